import { outputTooLarge } from '../messages/xlsx.ts';
import { Refusal } from '../problems/errors.ts';
import { concatenate } from '../util/bytes.ts';
import type { Packed } from './packed.ts';

/** A zip without the 64-bit extensions can be this large, as can each of its files. */
export const LARGEST_ZIP = 0xffffffff;
export const MOST_ZIP_ENTRIES = 0xffff;

const VERSION = 20;
const UTF8_NAMES = 0x0800;
const DEFLATE = 8;
/**
 * Every entry is dated 1 January 1980, as Excel dates its parts, so the same input gives the same
 * bytes.
 */
const DATE = 0x21;

/** JSZip cannot take entries that are deflated already, so we write the headers round them. */
export function writeZip(entries: readonly (readonly [string, Packed])[]): Uint8Array<ArrayBuffer> {
  const files: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let offset = 0;
  let directorySize = 0;
  for (const [path, { bytes, deflated, crc, size }] of entries) {
    const name = new TextEncoder().encode(path);
    const common = [VERSION, UTF8_NAMES, deflated ? DEFLATE : 0, 0, DATE];
    common.push(...long(crc), ...long(bytes.length), ...long(size), name.length, 0);
    const local = shorts([0x4b50, 0x0403, ...common]);
    const central = shorts([0x4b50, 0x0201, VERSION, ...common, 0, 0, 0, 0, 0, ...long(offset)]);
    files.push(local, name, bytes);
    directory.push(central, name);
    offset += local.length + name.length + bytes.length;
    directorySize += central.length + name.length;
    if (size > LARGEST_ZIP || offset > LARGEST_ZIP) throw new Refusal(outputTooLarge());
  }
  const count = entries.length;
  if (count >= MOST_ZIP_ENTRIES) throw new Refusal(outputTooLarge());
  const end = [0x4b50, 0x0605, 0, 0, count, count, ...long(directorySize), ...long(offset), 0];
  return concatenate([...files, ...directory, shorts(end)]);
}

function long(value: number): number[] {
  return [value & 0xffff, value >>> 16];
}

function shorts(values: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(values.length * 2);
  values.forEach((value, index) => {
    bytes[index * 2] = value & 0xff;
    bytes[index * 2 + 1] = value >> 8;
  });
  return bytes;
}
