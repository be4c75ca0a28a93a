import { unzlibSync } from 'fflate';
import { viewOf } from '../../util/bytes.ts';
import { blankPixels, type Pixels } from './image.ts';

const TAGS = {
  width: 256,
  height: 257,
  depth: 258,
  compression: 259,
  colours: 262,
  offsets: 273,
  channels: 277,
  stripRows: 278,
  lengths: 279,
  planes: 284,
  predictor: 317,
  palette: 320,
  extra: 338,
} as const;
const [WHITE_IS_ZERO, RGB, PALETTE] = [0, 2, 3];
const PREMULTIPLIED = 1;

type Unpack = (data: Uint8Array, out: Uint8Array) => unknown;

const UNPACKERS: Readonly<Record<number, Unpack>> = {
  1: (data, out) => out.set(data.subarray(0, out.length)),
  5: unpackLzw,
  8: (data, out) => unzlibSync(data, { out }),
  32773: unpackBits,
};

/**
 * Reads a baseline TIFF in strips, as a Mac pastes it. Throws if it is damaged, or of another kind.
 */
export function readTiff(file: Uint8Array): Pixels {
  const tag = tagReader(file);
  const one = (name: keyof typeof TAGS, usual = 0): number => tag(name)[0] ?? usual;
  const [depth, channels, colours] = [one('depth', 1), one('channels', 1), one('colours')];
  const unpack = UNPACKERS[one('compression', 1)];
  const inks = colours === RGB ? 3 : 1;
  const isKnown = [1, 4, 8].includes(depth) && colours <= PALETTE && one('planes', 1) === 1;
  if (!unpack || !isKnown || channels < inks || channels > 4) throw new RangeError('Unknown TIFF');
  const pixels = blankPixels(one('width'), one('height'));
  const { width, height, rgba } = pixels;
  const stride = Math.ceil((width * channels * depth) / 8);
  const data = new Uint8Array(stride * height);
  const stripLength = stride * Math.min(height, one('stripRows') || height);
  const [offsets, lengths] = [tag('offsets'), tag('lengths')];
  for (let strip = 0; strip * stripLength < data.length; strip++) {
    const [start = NaN, length = NaN] = [offsets[strip], lengths[strip]];
    const out = data.subarray(strip * stripLength, (strip + 1) * stripLength);
    // Uncompressed, a strip is as long as its rows. None of the methods packs 4,096 bytes into one.
    const least = one('compression', 1) === 1 ? out.length : out.length / 4096;
    if (!(length >= least && start + length <= file.length)) throw new RangeError('Damaged TIFF');
    unpack(file.subarray(start, start + length), out);
  }
  if (one('predictor') === 2) {
    for (let at = 0; at < data.length; at++)
      if (at % stride >= channels) data[at] = (data[at] ?? 0) + (data[at - channels] ?? 0);
  }

  const [most, palette, extra] = [2 ** depth - 1, tag('palette'), one('extra')];
  for (let pixel = 0; pixel < width * height; pixel++) {
    const sample = (channel: number): number => {
      const bit = ((pixel % width) * channels + channel) * depth;
      const byte = data[Math.floor(pixel / width) * stride + (bit >> 3)] ?? 0;
      return (byte >> (8 - depth - (bit & 7))) & most;
    };
    const alpha = extra && channels > inks ? sample(inks) / most : 1;
    rgba[pixel * 4 + 3] = Math.round(alpha * 255);
    for (let channel = 0; channel < 3; channel++) {
      const value = sample(channel % inks);
      let share = colours === WHITE_IS_ZERO ? 1 - value / most : value / most;
      if (colours === PALETTE) share = (palette[channel * (most + 1) + value] ?? 0) / 0xffff;
      if (extra === PREMULTIPLIED) share = Math.min(1, share / alpha);
      rgba[pixel * 4 + channel] = Math.round(share * 255);
    }
  }
  return pixels;
}

/** Gives the values of the first page's tags. */
function tagReader(file: Uint8Array): (name: keyof typeof TAGS) => number[] {
  const view = viewOf(file);
  const little = file[0] === 0x49;
  const directory = view.getUint32(4, little);
  const entries = new Map<number, number>();
  for (let index = 0; index < view.getUint16(directory, little); index++) {
    const at = directory + 2 + index * 12;
    entries.set(view.getUint16(at, little), at);
  }
  return (name) => {
    const at = entries.get(TAGS[name]);
    if (at === undefined) return [];
    const size = view.getUint16(at + 2, little) === 3 ? 2 : 4;
    const length = view.getUint32(at + 4, little);
    if (length * size > file.length) throw new RangeError('Damaged TIFF');
    const start = length * size <= 4 ? at + 8 : view.getUint32(at + 8, little);
    return Array.from({ length }, (_, index) =>
      view[size === 2 ? 'getUint16' : 'getUint32'](start + index * size, little),
    );
  };
}

function unpackBits(data: Uint8Array, out: Uint8Array): void {
  const view = viewOf(data);
  for (let at = 0, done = 0; done < out.length;) {
    const count = view.getInt8(at++);
    if (count >= 0) for (let left = count; left >= 0; left--) out[done++] = view.getUint8(at++);
    else if (count > -128) out.fill(view.getUint8(at++), done, (done += 1 - count));
  }
}

const [CLEAR, END, FIRST_PHRASE, MOST_CODE_BITS] = [256, 257, 258, 12];

/**
 * Each phrase is one that was just written and the byte after it, so it is kept as a place in
 * `out`.
 */
function unpackLzw(data: Uint8Array, out: Uint8Array): void {
  let starts: number[] = [];
  for (let bit = 0, done = 0; done < out.length;) {
    const size = Math.min(MOST_CODE_BITS, 32 - Math.clz32(FIRST_PHRASE + starts.length));
    let code = 0;
    for (const end = bit + size; bit < end; bit++)
      code = (code << 1) | (((data[bit >> 3] ?? 0) >> (7 - (bit & 7))) & 1);
    if (code === END || bit > data.length * 8) throw new RangeError('Damaged TIFF');
    if (code === CLEAR) {
      starts = [];
      continue;
    }
    starts.push(done);
    if (code < CLEAR) {
      out[done++] = code;
      continue;
    }
    const [from, last] = [starts[code - FIRST_PHRASE], starts[code - FIRST_PHRASE + 1]];
    if (from === undefined || last === undefined) throw new RangeError('Damaged TIFF');
    for (let at = from; at <= last; at++) out[done++] = out[at] ?? 0;
  }
}
