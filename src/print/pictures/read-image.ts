import { GifReader } from 'omggif';
import { readBmp } from './bmp.ts';
import { blankPixels, fromPixels, type Image, imageOf, MOST_PIXELS, type Pixels } from './image.ts';
import { readJpeg } from './jpeg.ts';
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
