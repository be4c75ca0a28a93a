import {
  isCutShort,
  isPicture,
  type Picture,
  readPicture,
  uprightSize,
} from '../../xlsx/picture.ts';

/** In pixels. */
export interface PixelSize {
  readonly width: number;
  readonly height: number;
}

/** The platform's decoder and encoder. The engine has none of its own. */
export interface PictureCodec {
  /** Gives undefined, or rejects, if the platform cannot decode the file. */
  open(bytes: Uint8Array): Promise<OpenPicture | undefined>;
}

/** A picture turned upright, in sRGB, without the file's EXIF data. */
export interface OpenPicture extends PixelSize {
  /** Red, green, blue and alpha of the whole picture, squeezed to that size. */
  pixels(size: PixelSize): Promise<Uint8Array | Uint8ClampedArray>;
  /** `quality` is from 0 to 1, and only a JPEG has one. */
  encode(size: PixelSize, format: 'jpeg' | 'png', quality: number): Promise<Uint8Array>;
  close(): void;
}

export interface Scaling {
  readonly codec?: PictureCodec;
  /** Pictures that Excel can show stay as they are. Others are still converted, at their full size. */
  readonly keepOriginals?: boolean;
}

const SCREEN_DPI = 96;
/** What Excel's own "Compress Pictures" calls print quality. */
const PHOTO_DPI = 220;
/** The edges of lines and letters show at a resolution where a photo's do not. */
const LINE_ART_DPI = 440;
/** A seal is shown small, and would be blurred at any of those resolutions. */
const SHORTEST_LONG_SIDE = 400;
/** A file this small, or a reduction this slight, is not worth compressing a second time. */
const [SMALL_FILE, SLIGHT_SCALE] = [100_000, 0.85];
const QUALITY = 0.85;
const SAMPLE: PixelSize = { width: 128, height: 128 };
/** A picture counts as line art if at least this share of it has one colour. */
const LINE_ART_SHARE = 0.7;

/**
 * Prepares a picture file for the workbook, where it is shown no larger than `room`. Returns
 * undefined if the file is no picture, or if neither Excel nor the platform can read it.
 */
export async function scalePicture(
  bytes: Uint8Array,
  room: PixelSize,
  { codec, keepOriginals }: Scaling,
): Promise<Picture | undefined> {
  const original = readPicture(bytes);
  if (original && isCutShort(original)) return undefined;
  if (!codec || (!original && !isPicture(bytes))) return original;
  if (original) {
    const isSmall = bytes.length <= SMALL_FILE;
    if (keepOriginals || isSmall || scaleFor(uprightSize(original), room, PHOTO_DPI) > SLIGHT_SCALE)
      return original;
  }
  let picture: OpenPicture | undefined;
  try {
    picture = await codec.open(bytes);
    const redrawn = picture && (await redraw(picture, original, keepOriginals ? undefined : room));
    return redrawn && (!original || redrawn.bytes.length < bytes.length) ? redrawn : original;
  } catch {
    // Decoders fail in many ways. The caller reports a picture that is left with nothing to show.
    return original;
  } finally {
    picture?.close();
  }
}

async function redraw(
  picture: OpenPicture,
  original: Picture | undefined,
  room: PixelSize | undefined,
): Promise<Picture | undefined> {
  const { isLineArt, isTransparent } = examine(await picture.pixels(SAMPLE));
  if (isLineArt && (original?.format === 'png' || original?.format === 'gif')) return undefined;
  const scale = room ? scaleFor(picture, room, isLineArt ? LINE_ART_DPI : PHOTO_DPI) : 1;
  if (original?.format === 'jpeg' && scale > SLIGHT_SCALE) return undefined;
  const size = {
    width: Math.max(1, Math.round(picture.width * scale)),
    height: Math.max(1, Math.round(picture.height * scale)),
  };
  const isLossless = isTransparent || (isLineArt && original?.format !== 'jpeg');
  const redrawn = readPicture(await picture.encode(size, isLossless ? 'png' : 'jpeg', QUALITY));
  // It takes the room that the original would have taken.
  return redrawn && { ...redrawn, width: picture.width, height: picture.height };
}

function scaleFor(picture: PixelSize, room: PixelSize, dpi: number): number {
  const shown = Math.min(room.width / picture.width, room.height / picture.height);
  const least = SHORTEST_LONG_SIDE / Math.max(picture.width, picture.height);
  return Math.min(1, Math.max(least, (shown * dpi) / SCREEN_DPI));
}

function examine(rgba: ArrayLike<number>): { isLineArt: boolean; isTransparent: boolean } {
  const counts = new Map<number, number>();
  let isTransparent = false;
  for (let at = 0; at < rgba.length; at += 4) {
    const alpha = rgba[at + 3] ?? 255;
    isTransparent ||= alpha < 255;
    const coarse = (channel: number): number => (rgba[at + channel] ?? 0) >> 5;
    const colour = alpha < 16 ? -1 : (coarse(0) << 6) | (coarse(1) << 3) | coarse(2);
    counts.set(colour, (counts.get(colour) ?? 0) + 1);
  }
  const background = Math.max(...counts.values());
  return { isLineArt: background >= (rgba.length / 4) * LINE_ART_SHARE, isTransparent };
}
