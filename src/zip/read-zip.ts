import CRC32 from 'crc-32';
import JSZip from 'jszip';
import pLimit from 'p-limit';
import * as causes from '../messages/xlsx.ts';
import { inflateAtOnce } from '../platform/deflate.ts';
import type { Cause } from '../problems/cause.ts';
import { Refusal } from '../problems/errors.ts';
import { LARGEST_FILE, LARGEST_UNPACKED } from '../xlsx/limits.ts';
import type { Packed } from './packed.ts';

export interface ZipEntry {
  readonly path: string;
  readonly bytes: Uint8Array;
  /** As it was in the zip, so that an unchanged part is not deflated again. */
  readonly packed: Packed;
}

/** What JSZip has but does not declare. It is the only way to know a size before unpacking. */
interface LoadedFile extends JSZip.JSZipObject {
  readonly _data: {
    readonly uncompressedSize?: number;
    readonly crc32?: number;
    readonly compression?: { readonly magic: string };
    readonly compressedContent?: Uint8Array;
  };
}

const STORED = '\0\0';
const AT_A_TIME = 8;

/** Who made a file. The limits on size guard against templates; what we made ourselves has none. */
export type WorkbookOrigin = 'template' | 'output';

export async function readZip(
  bytes: Uint8Array,
  origin: WorkbookOrigin = 'template',
): Promise<ZipEntry[]> {
  const isLimited = origin === 'template';
  if (isLimited && bytes.length > LARGEST_FILE) throw new Refusal(causes.templateTooLarge);
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) throw new Refusal(whyNoZip(bytes));
  // The copy is ours: a compiled template must not change when the caller reuses its buffer.
  const zip = await JSZip.loadAsync(isLimited ? new Uint8Array(bytes) : bytes).catch(
    (error: Error) => {
      throw new Refusal(/encrypted/i.test(error.message) ? causes.hasPassword : causes.cutShort);
    },
  );
  const files = (Object.values(zip.files) as LoadedFile[]).filter((file) => !file.dir);
  const room = { bytes: isLimited ? LARGEST_UNPACKED : Number.MAX_SAFE_INTEGER };
  if (files.reduce((total, file) => total + declaredSize(file), 0) > room.bytes) {
    throw new Refusal(causes.unpacksTooLarge);
  }
  return pLimit(AT_A_TIME).map(files, (file) => readEntry(file, room));
}

function declaredSize(file: LoadedFile): number {
  const size = file._data.uncompressedSize ?? 0;
  // JSZip reads sizes as signed 32-bit numbers.
  return size < 0 ? Infinity : size;
}

async function readEntry(file: LoadedFile, room: Allowance): Promise<ZipEntry> {
  const { crc32 = 0, compression, compressedContent = new Uint8Array() } = file._data;
  const deflated = compression !== undefined && compression.magic !== STORED;
  const packed = { bytes: compressedContent, deflated, crc: crc32 >>> 0, size: declaredSize(file) };
  const bytes = await unpack(packed, room);
  if (room.bytes < 0) throw new Refusal(causes.unpacksTooLarge);
  if (!bytes) throw new Refusal(causes.damagedPart(file.name));
  return { path: file.name.replaceAll('\\', '/').replace(/^\//, ''), bytes, packed };
}

/** Both .xls and an encrypted .xlsx are compound files; the names of their streams differ. */
function whyNoZip(bytes: Uint8Array): Cause {
  if (bytes[0] !== 0xd0 || bytes[1] !== 0xcf) return causes.notAWorkbook;
  const text = new TextDecoder('utf-16le').decode(bytes);
  if (text.includes('EncryptedPackage')) return causes.hasPassword;
  return /Workbook|Book\0/.test(text) ? causes.oldFormat : causes.notAWorkbook;
}

/** What is left of a limit that all files share. Unpacking stops once it is below zero. */
export interface Allowance {
  bytes: number;
}

const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0);
/** A browser inflates all that it is given at once, and that can be a thousand times as much. */
const SLICE = 16 * 1024;

/**
 * Returns undefined if the bytes are damaged, or lack the size and checksum that the zip states.
 */
export async function unpack(packed: Packed, room: Allowance): Promise<Uint8Array | undefined> {
  const { deflated, size, crc } = packed;
  const bytes = deflated ? inflateAtOnce(packed.bytes, size) : packed.bytes;
  if (!bytes) return inflate(packed, room).catch(() => undefined);
  room.bytes -= bytes.length;
  return bytes.length === size && CRC32.buf(bytes) >>> 0 === crc ? bytes : undefined;
}

/**
 * The stated size may be wrong. Bytes beyond it are only counted, to tell a damaged file from a
 * huge one.
 */
async function inflate(packed: Packed, room: Allowance): Promise<Uint8Array | undefined> {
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
