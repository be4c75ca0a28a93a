import CRC32 from 'crc-32';
import { decode, type DecodedPng } from 'fast-png';
import { viewOf } from '../../util/bytes.ts';
import { concatenate } from '../../util/bytes.ts';
import { fromPixels, type Image, MOST_PIXELS, type Pixels } from './image.ts';

const SIGNATURE_LENGTH = 8;
/** A PDF takes the rows of these colour types as they are. The value is the number of channels. */
const OPAQUE_CHANNELS: Readonly<Record<number, number>> = { 0: 1, 2: 3 };

export async function readPng(file: Uint8Array): Promise<Image | undefined> {
  const view = viewOf(file);
  const [width, height, bits] = [view.getUint32(16), view.getUint32(20), view.getUint8(24)];
  const channels = OPAQUE_CHANNELS[view.getUint8(25)];
  const interlaced = view.getUint8(28) !== 0;
  const chunks = readChunks(file);
  const rows = chunks.filter(({ type }) => type === 'IDAT').map(({ data }) => data);
  if (rows.length === 0) return undefined;
  const picture = { file, mediaType: 'image/png', width, height } as const;
  if (channels && !interlaced && bits <= 8 && !chunks.some(({ type }) => type === 'tRNS')) {
    return {
      ...picture,
      samples: { encoding: 'png-rows', channels, bits, data: concatenate(rows) },
    };
  }
  if (width * height > MOST_PIXELS) return undefined;
  return { ...picture, ...(await fromPixels(pngPixels(file).rgba)) };
}

export function pngPixels(file: Uint8Array): Pixels {
  const png = decode(file);
  return { width: png.width, height: png.height, rgba: toRgba(png) };
}

/** Throws if the file stops short of its last chunk, or its pixels are damaged. */
function readChunks(file: Uint8Array): { type: string; data: Uint8Array }[] {
  const view = viewOf(file);
  const chunks = [];
  for (let at = SIGNATURE_LENGTH; chunks.at(-1)?.type !== 'IEND';) {
    const end = at + 8 + view.getUint32(at);
    const type: string = String.fromCharCode(...file.subarray(at + 4, at + 8));
    if (type === 'IDAT' && CRC32.buf(file.subarray(at + 4, end)) !== view.getInt32(end)) {
      throw new RangeError('Damaged PNG data');
    }
    chunks.push({ type, data: file.subarray(at + 8, end) });
    at = end + 4;
  }
  return chunks;
}

function toRgba(png: DecodedPng): Uint8Array {
  const { width, height, channels, depth, data, palette, transparency } = png;
  if (channels === 4 && depth === 8) return data as Uint8Array;
  const most = 2 ** depth - 1;
  const rowLength = depth < 8 ? Math.ceil((width * depth) / 8) : width * channels;
  const sample = (row: number, index: number): number => {
    if (depth >= 8) return data[row * rowLength + index] ?? 0;
    const bit = index * depth;
    return ((data[row * rowLength + (bit >> 3)] ?? 0) >> (8 - depth - (bit & 7))) & most;
  };
  const colours = channels >= 3 ? 3 : 1;
  const rgba = new Uint8Array(width * height * 4).fill(255);
  for (let row = 0, out = 0; row < height; row++) {
    for (let at = 0; at < width * channels; at += channels, out += 4) {
      if (palette && channels === 1) {
        rgba.set(palette[sample(row, at)] ?? [0, 0, 0], out);
        continue;
      }
      let keyedOut = transparency !== undefined;
      for (let channel = 0; channel < 3; channel++) {
        const value = sample(row, at + (channel % colours));
        rgba[out + channel] = (value * 255) / most;
        keyedOut &&= value === transparency?.[channel % colours];
      }
      if (channels > colours) rgba[out + 3] = (sample(row, at + colours) * 255) / most;
      else if (keyedOut) rgba[out + 3] = 0;
    }
  }
  return rgba;
}
