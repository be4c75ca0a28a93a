import { GifReader } from 'omggif';
import { concatenate, viewOf } from '../../util/bytes.ts';
import { readBmp } from './bmp.ts';
import { blankPixels, fromPixels, type Image, imageOf, MOST_PIXELS, type Pixels } from './image.ts';
import { pngPixels, readPng } from './png.ts';
import { readTiff } from './tiff.ts';

/** Returns undefined for anything but a sound JPEG, PNG, GIF, BMP or TIFF. */
export async function readImage(file: Uint8Array): Promise<Image | undefined> {
  const start = String.fromCharCode(...file.subarray(0, 4));
  try {
    let image: Image | undefined;
    if (start.startsWith('\xff\xd8')) image = readJpeg(file);
    if (start === '\x89PNG') image = await readPng(file);
    if (start === 'GIF8') image = await readGif(file);
    if (start.startsWith('BM')) image = await imageOf(readBmp(file));
    if (start === 'II*\0' || start === 'MM\0*') image = await imageOf(readTiff(file));
    return image && image.width > 0 && image.height > 0 ? image : undefined;
  } catch {
    // The decoders throw errors of all kinds on a damaged file. The caller names the picture.
    return undefined;
  }
}

/**
 * Returns undefined for a JPEG, and for a picture that is too large or whose pixels are damaged.
 */
export function pixelsOf({ file, mediaType, width, height }: Image): Pixels | undefined {
  if (mediaType === 'image/jpeg' || width * height > MOST_PIXELS) return undefined;
  try {
    return mediaType === 'image/gif' ? gifPixels(file) : pngPixels(file);
  } catch {
    return undefined;
  }
}

async function readGif(file: Uint8Array): Promise<Image> {
  const { width, height, rgba } = gifPixels(file);
  return { file, mediaType: 'image/gif', width, height, ...(await fromPixels(rgba)) };
}

function gifPixels(file: Uint8Array): Pixels {
  const reader = new GifReader(file);
  const pixels = blankPixels(reader.width, reader.height);
  reader.decodeAndBlitFrameRGBA(0, pixels.rgba);
  return pixels;
}

const EXIF = 0xe1;
const ADOBE = 0xee;
const START_OF_SCAN = 0xda;
/** PDF readers decode only baseline, extended and progressive frames. */
const FRAMES = [0xc0, 0xc1, 0xc2];

/**
 * A PDF takes JPEG data as it is. Only the EXIF block goes: Excel and PDF readers ignore its
 * rotation while a browser obeys it, and it may say where a photo was taken.
 */
function readJpeg(bytes: Uint8Array): Image | undefined {
  const view = viewOf(bytes);
  const kept = [bytes.subarray(0, 2)];
  let frame: number | undefined;
  let adobe = false;
  let at = 2;
  while (view.getUint8(at + 1) !== START_OF_SCAN) {
    const marker = view.getUint8(at + 1);
    if (view.getUint8(at) !== 0xff || marker === 0xff) {
      at++;
      continue;
    }
    const end = at + 2 + view.getUint16(at + 2);
    if (FRAMES.includes(marker)) frame = at;
    if (marker === ADOBE) adobe = true;
    if (marker !== EXIF) kept.push(bytes.subarray(at, end));
    at = end;
  }
  if (frame === undefined || view.getUint8(frame + 4) !== 8) return undefined;
  const data = concatenate([...kept, bytes.subarray(at)]);
  const channels = view.getUint8(frame + 9);
  return {
    file: data,
    mediaType: 'image/jpeg',
    width: view.getUint16(frame + 7),
    height: view.getUint16(frame + 5),
    samples: { encoding: 'jpeg', channels, bits: 8, inverted: adobe && channels === 4, data },
  };
}
