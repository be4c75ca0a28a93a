import JSZip from 'jszip';
import pLimit from 'p-limit';
import type { Cause } from '../../problems/cause.ts';
import { Refusal } from '../../problems/errors.ts';
import * as causes from '../causes.ts';
import { LARGEST_FILE, LARGEST_UNPACKED } from '../limits.ts';
import type { Packed } from './packed.ts';
import { type Room, unpack } from './unpack.ts';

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
export type Origin = 'template' | 'output';

export async function readZip(bytes: Uint8Array, origin: Origin = 'template'): Promise<ZipEntry[]> {
  const isLimited = origin === 'template';
  if (isLimited && bytes.length > LARGEST_FILE) throw new Refusal(causes.fileTooLarge);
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

async function readEntry(file: LoadedFile, room: Room): Promise<ZipEntry> {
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
