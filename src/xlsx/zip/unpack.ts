import CRC32 from 'crc-32';
import { inflateAtOnce } from '../../platform/deflate.ts';
import type { Packed } from './packed.ts';

/** What is left of a limit that all files share. Unpacking stops once it is below zero. */
export interface Room {
  bytes: number;
}

const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0);
/** A browser inflates all that it is given at once, and that can be a thousand times as much. */
const SLICE = 16 * 1024;

/** Undefined if the bytes are damaged, or are not of the size and checksum that they claim. */
export async function unpack(packed: Packed, room: Room): Promise<Uint8Array | undefined> {
  const { deflated, size, crc } = packed;
  const bytes = deflated ? inflateAtOnce(packed.bytes, size) : packed.bytes;
  if (!bytes) return inflate(packed, room).catch(() => undefined);
  room.bytes -= bytes.length;
  return bytes.length === size && CRC32.buf(bytes) >>> 0 === crc ? bytes : undefined;
}

/** A header may lie. What outgrows it is only counted, to tell a damaged file from a huge one. */
async function inflate(packed: Packed, room: Room): Promise<Uint8Array | undefined> {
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
    room.bytes -= piece.length;
    if (room.bytes < 0) return void (await reader.cancel());
  }
  return filled === bytes.length ? bytes : undefined;
}

/** As gzip, so that the platform checks the checksum too. */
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
