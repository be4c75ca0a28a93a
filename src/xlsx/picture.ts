import { imageMeta } from 'image-meta';
import { concatenate } from '../util/bytes.ts';

export interface Picture {
  readonly bytes: Uint8Array;
  readonly format: 'png' | 'jpeg' | 'gif' | 'bmp';
  /**
   * The size is in pixels, before any turn. A photo that was scaled down keeps the size that it
   * had.
   */
  readonly width: number;
  readonly height: number;
  /**
   * The camera asks for the picture to be mirrored from left to right first, and then turned
   * clockwise.
   */
  readonly mirrored: boolean;
  readonly turn: 0 | 90 | 180 | 270;
}

const FORMATS: Readonly<Record<string, Picture['format']>> = {
  png: 'png',
  jpg: 'jpeg',
  gif: 'gif',
  bmp: 'bmp',
};

/** The index is the EXIF orientation, from 1 to 8. */
const TURNS = [0, 0, 0, 180, 180, 270, 90, 90, 270] as const;
const MIRRORED = [2, 4, 5, 7];

/** Returns undefined for anything but a PNG, JPEG, GIF or BMP, whatever the file's name says. */
export function readPicture(bytes: Uint8Array): Picture | undefined {
  try {
    const { type = '', width, height, orientation = 1 } = imageMeta(bytes);
    const format = FORMATS[type];
    if (!format || !width || !height) return undefined;
    return {
      bytes: format === 'jpeg' && orientation > 1 ? withoutExif(bytes) : bytes,
      format,
      width: Math.abs(width),
      height: Math.abs(height),
      mirrored: MIRRORED.includes(orientation),
      turn: TURNS[orientation] ?? 0,
    };
  } catch {
    return undefined;
  }
}

/** Gives the size as it is seen, after any turn. */
export function uprightSize({ width, height, turn }: Picture): { width: number; height: number } {
  return turn % 180 ? { width: height, height: width } : { width, height };
}

/** Whether it is a picture of any kind, HEIC and WebP among them. */
export function isPicture(bytes: Uint8Array): boolean {
  try {
    return imageMeta(bytes).type !== undefined;
  } catch {
    return false;
  }
}

/** Whether a JPEG or a PNG lacks its closing mark, as after a broken upload. Phones put more after it. */
export function isCutShort({ bytes, format }: Picture): boolean {
  const lastAt = (mark: readonly number[]): number =>
    bytes.findLastIndex((_, at) => mark.every((byte, offset) => bytes[at + offset] === byte));
  if (format === 'png') return lastAt([0x49, 0x45, 0x4e, 0x44]) < 0;
  // A thumbnail in the header has a closing mark of its own.
  return format === 'jpeg' && lastAt([0xff, 0xd9]) < splitJpeg(bytes).scanAt;
}

/** We turn the picture's frame. A reader that also obeyed the EXIF tag would turn it twice. */
function withoutExif(jpeg: Uint8Array): Uint8Array {
  const APP1 = 0xe1;
  const { headers, scanAt } = splitJpeg(jpeg);
  const kept = headers.filter((header) => header[1] !== APP1);
  return concatenate([jpeg.subarray(0, 2), ...kept, jpeg.subarray(scanAt)]);
}

function splitJpeg(jpeg: Uint8Array): { headers: Uint8Array[]; scanAt: number } {
  const START_OF_SCAN = 0xda;
  const view = new DataView(jpeg.buffer, jpeg.byteOffset, jpeg.length);
  const headers: Uint8Array[] = [];
  let at = 2;
  while (jpeg[at] === 0xff && jpeg[at + 1] !== START_OF_SCAN && at + 4 <= jpeg.length) {
    const end = at + 2 + view.getUint16(at + 2);
    headers.push(jpeg.subarray(at, end));
    at = end;
  }
  return { headers, scanAt: at };
}
