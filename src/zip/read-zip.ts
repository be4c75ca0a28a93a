import CRC32 from 'crc-32';
import pLimit from 'p-limit';
import { inflateAtOnce } from '../platform/deflate.ts';
import { type PackedFile, readDirectory, ZipError } from './directory.ts';
import type { Packed } from './packed.ts';

/** It keeps its packed form too, so that an unchanged file need not be deflated again. */
export interface ZipEntry extends PackedFile {
  readonly bytes: Uint8Array;
}

const AT_A_TIME = 8;

/** Unpacks every file, up to that many bytes in all. Throws a ZipError. */
export async function readZip(zip: Uint8Array, mostBytes = Infinity): Promise<ZipEntry[]> {
  const files = readDirectory(zip);
  if (files.reduce((total, { packed }) => total + packed.size, 0) > mostBytes)
    throw new ZipError('too-large');
  const allowance = { bytes: mostBytes };
  return pLimit(AT_A_TIME).map(files, async (file) => {
    const bytes = await unpack(file.packed, allowance);
    if (allowance.bytes < 0) throw new ZipError('too-large');
    if (!bytes) throw new ZipError('damaged', file.path);
    return { ...file, bytes };
  });
}

/** What is left of a limit that all files share. Unpacking stops once it is below zero. */
interface Allowance {
  bytes: number;
}

const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0);
/** A browser inflates all that it is given at once, and that can be a thousand times as much. */
const SLICE = 16 * 1024;

/**
 * Returns undefined if the bytes are damaged, or lack the size and checksum that the zip states.
 */
export async function unpack(
  packed: Packed,
  allowance: Allowance,
): Promise<Uint8Array | undefined> {
  const { deflated, size, crc } = packed;
  const bytes = deflated ? inflateAtOnce(packed.bytes, size) : packed.bytes;
  if (!bytes) return inflate(packed, allowance).catch(() => undefined);
  allowance.bytes -= bytes.length;
  return bytes.length === size && CRC32.buf(bytes) >>> 0 === crc ? bytes : undefined;
}

/**
 * The stated size may be wrong. Bytes beyond it are only counted, to tell a damaged file from a
 * huge one.
 */
async function inflate(packed: Packed, allowance: Allowance): Promise<Uint8Array | undefined> {
  const stream = new DecompressionStream('gzip');
  // Whatever stops the writing stops the reading too, and is met there.
  writeAsGzip(packed, stream.writable.getWriter()).catch(() => undefined);
  const reader = stream.readable.getReader();
  const bytes = new Uint8Array(packed.size);
  let filled = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    const piece = next.value;
    if (filled + piece.length <= bytes.length) bytes.set(piece, filled);
    filled += piece.length;
    allowance.bytes -= piece.length;
    if (allowance.bytes < 0) return void (await reader.cancel());
  }
  return filled === bytes.length ? bytes : undefined;
}

/** The bytes are wrapped as gzip, so that the platform checks the checksum too. */
async function writeAsGzip(
  { bytes, crc, size }: Packed,
  writer: WritableStreamDefaultWriter<BufferSource>,
): Promise<void> {
  const trailer = new DataView(new ArrayBuffer(8));
  trailer.setUint32(0, crc, true);
  trailer.setUint32(4, size, true);
  await writer.write(GZIP_HEADER);
  for (let start = 0; start < bytes.length; start += SLICE)
    await writer.write(bytes.subarray(start, start + SLICE) as Uint8Array<ArrayBuffer>);
  await writer.write(new Uint8Array(trailer.buffer));
  await writer.close();
}
