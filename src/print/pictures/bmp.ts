import { viewOf } from '../../util/bytes.ts';
import { blankPixels, MOST_PIXELS, type Pixels } from './image.ts';

const FILE_HEADER = 14;
/** The header of OS/2 and Windows 2, with short sizes and colours of three bytes. */
const CORE_HEADER = 12;
const INFO_HEADER = 40;
const [PLAIN, RUNS_OF_8, RUNS_OF_4, MASKED] = [0, 1, 2, 3];

interface Header {
  readonly width: number;
  /** It is negative if the top row comes first. */
  readonly height: number;
  readonly depth: number;
  readonly compression: number;
  readonly palette: readonly (readonly number[])[];
  /** These pick red, green, blue and alpha out of a pixel. */
  readonly masks: readonly number[];
  /** This includes the masks and the palette. */
  readonly length: number;
}

export function readBmp(file: Uint8Array): Pixels {
  return readDib(file.subarray(FILE_HEADER), file.subarray(viewOf(file).getUint32(10, true)));
}

export interface DibOptions {
  readonly mostPixels?: number;
  /** The fourth byte of a pixel is its alpha, though no mask says so. */
  readonly hasAlpha?: boolean;
}

/**
 * Reads a Windows device-independent bitmap. If `bits` is not given, they follow the header. Throws
 * if it is damaged.
 */
export function readDib(
  info: Uint8Array,
  bits: Uint8Array | undefined,
  { mostPixels = MOST_PIXELS, hasAlpha = false }: DibOptions = {},
): Pixels {
  const header = readHeader(info, hasAlpha);
  const { width, height, depth, compression, palette, masks } = header;
  const data = bits ?? info.subarray(header.length);
  const isInRuns = compression === RUNS_OF_8 || compression === RUNS_OF_4;
  const stride = Math.ceil((width * depth) / 32) * 4;
  const isKnown = [1, 2, 4, 8, 16, 24, 32].includes(depth) && compression <= MASKED;
  if (!isKnown || (!isInRuns && data.length < stride * Math.abs(height) - 3))
    throw new RangeError('Damaged bitmap');
  const pixels = blankPixels(width, Math.abs(height), mostPixels);
  const { rgba } = pixels;
  const startOf = (row: number): number => (height < 0 ? row : height - 1 - row) * width * 4;
  const putIndex = (row: number, column: number, index: number): void => {
    if (column < width && row < pixels.height)
      rgba.set(palette[index] ?? [0, 0, 0, 255], startOf(row) + column * 4);
  };
  if (isInRuns) {
    readRuns(data, compression === RUNS_OF_4, putIndex);
    return pixels;
  }
  for (let row = 0; row < pixels.height; row++) {
    for (let column = 0, out = startOf(row); column < width; column++, out += 4) {
      const at = row * stride + ((column * depth) >> 3);
      if (depth <= 8) {
        const shift = 8 - depth - ((column * depth) & 7);
        putIndex(row, column, ((data[at] ?? 0) >> shift) & (2 ** depth - 1));
        continue;
      }
      let value = 0;
      for (let byte = 0; byte * 8 < depth; byte++) value |= (data[at + byte] ?? 0) << (byte * 8);
      for (let channel = 0; channel < 4; channel++) {
        const mask = masks[channel] ?? 0;
        rgba[out + channel] = mask ? Math.round((((value & mask) >>> 0) * 255) / mask) : 255;
      }
    }
  }
  return pixels;
}

function readHeader(info: Uint8Array, hasAlpha: boolean): Header {
  const view = viewOf(info);
  const size = view.getUint32(0, true);
  const isCore = size === CORE_HEADER;
  const depth = view.getUint16(isCore ? 10 : 14, true);
  const compression = isCore ? PLAIN : view.getUint32(16, true);
  const stated = isCore ? 0 : view.getUint32(32, true);
  const colours = Math.min(256, stated || (depth <= 8 ? 2 ** depth : 0));
  const start = size + (compression === MASKED && size === INFO_HEADER ? 12 : 0);
  const step = isCore ? 3 : 4;
  const palette = Array.from({ length: colours }, (_, index) => [
    ...[2, 1, 0].map((channel) => info[start + index * step + channel] ?? 0),
    255,
  ]);
  const masks =
    compression === MASKED
      ? (size >= 56 ? [40, 44, 48, 52] : [40, 44, 48]).map((at) => view.getUint32(at, true))
      : depth === 16
        ? [0x7c00, 0x3e0, 0x1f]
        : [0xff0000, 0xff00, 0xff];
  if (hasAlpha && depth === 32) masks[3] = 0xff000000;
  return {
    width: isCore ? view.getUint16(4, true) : view.getInt32(4, true),
    height: isCore ? view.getUint16(6, true) : view.getInt32(8, true),
    depth,
    compression,
    palette,
    masks,
    length: start + colours * step,
  };
}

/**
 * A run is a count and a value. After a count of zero, 0 starts a row, 1 ends the picture, 2 jumps,
 * and any other value counts the literal values that follow.
 */
function readRuns(
  data: Uint8Array,
  inHalves: boolean,
  put: (row: number, column: number, index: number) => void,
): void {
  const view = viewOf(data);
  const indexIn = (byte: number, place: number): number =>
    inHalves ? (place % 2 ? byte & 15 : byte >> 4) : byte;
  let [at, row, column] = [0, 0, 0];
  while (at < data.length) {
    const [count, value] = [view.getUint8(at++), view.getUint8(at++)];
    for (let place = 0; place < count; place++) put(row, column++, indexIn(value, place));
    if (count > 0) continue;
    if (value === 1) return;
    if (value === 0) [row, column] = [row + 1, 0];
    else if (value === 2) [column, row] = [column + view.getUint8(at++), row + view.getUint8(at++)];
    else {
      for (let place = 0; place < value; place++)
        put(row, column++, indexIn(view.getUint8(at + (inHalves ? place >> 1 : place)), place));
      at += Math.ceil(value / (inHalves ? 4 : 2)) * 2;
    }
  }
}
