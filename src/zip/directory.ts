import type { Packed } from './packed.ts';

// A zip lists its files at its end. The zip libraries that are small enough for the plugin do not
// hand out a file's checksum and deflated bytes, which are needed to pass it on unchanged.

/** A file as the zip holds it. Its bytes are a view of the zip's own. */
export interface PackedFile {
  readonly path: string;
  readonly packed: Packed;
}

/** The zip cannot be read. `path` is given where just one of its files is at fault. */
export class ZipError extends Error {
  readonly fault: 'damaged' | 'encrypted' | 'too-large';
  readonly path: string | undefined;

  constructor(fault: ZipError['fault'], path?: string) {
    super(`${path ?? 'The zip'}: ${fault}`);
    this.fault = fault;
    this.path = path;
  }
}

const SIGNATURE = {
  file: 0x04034b50,
  listing: 0x02014b50,
  end: 0x06054b50,
  end64: 0x06064b50,
  locator: 0x07064b50,
};
/** These are the sizes of the records without their names, extra fields and comments. */
const SIZE = { file: 30, listing: 46, end: 22, end64: 56, locator: 20 };
const [STORED, DEFLATED] = [0, 8];
const ENCRYPTED_FLAG = 1;
const FOLDER_ATTRIBUTE = 0x10;
/** A size or an offset with this value is really in a record of the 64-bit extensions. */
const IN_ZIP64 = 0xffffffff;
const ZIP64_FIELD = 1;

/** Lists the files without unpacking any. Of two with one path, the later counts. Throws a ZipError. */
export function readDirectory(zip: Uint8Array): PackedFile[] {
  const { reader, start, size, count } = findDirectory(new Reader(zip));
  const files = new Map<string, PackedFile>();
  let [at, listed] = [start, 0];
  for (; reader.long(at) === SIGNATURE.listing; listed++) {
    const extraAt = at + SIZE.listing + reader.short(at + 28);
    const path = tidyPath(new TextDecoder().decode(reader.bytes(at + SIZE.listing, extraAt)));
    const isFolder = path.endsWith('/') || (reader.long(at + 38) & FOLDER_ATTRIBUTE) !== 0;
    if (!isFolder) files.set(path, { path, packed: readPacked(reader, at, extraAt) });
    at = extraAt + reader.short(at + 30) + reader.short(at + 32);
  }
  // A list that breaks off would lose files silently. One wrong figure alone is no proof of that.
  if (listed === 0 ? size > 0 : listed < count && at !== start + size)
    throw new ZipError('damaged');
  return [...files.values()];
}

/** Gives the unpacked size of each file, by its path. The map is empty for a bad zip. */
export function listZip(zip: Uint8Array): Map<string, number> {
  try {
    return new Map(readDirectory(zip).map(({ path, packed }) => [path, packed.size]));
  } catch (error) {
    if (error instanceof ZipError) return new Map();
    throw error;
  }
}

/** The list of files, as the records at the zip's end describe it. */
interface Directory {
  /** It starts at the place from which the zip counts its offsets. */
  readonly reader: Reader;
  readonly start: number;
  readonly size: number;
  readonly count: number;
}

function findDirectory(whole: Reader): Directory {
  // A comment of any length may follow the last record.
  let end = whole.length - SIZE.end;
  while (whole.long(end) !== SIGNATURE.end) end--;
  const end64 = findEnd64(whole, end - SIZE.locator);
  const [count, size, start] =
    end64 === undefined
      ? [whole.short(end + 10), whole.long(end + 12), whole.long(end + 16)]
      : [whole.wide(end64 + 32), whole.wide(end64 + 40), whole.wide(end64 + 48)];
  // Bytes that were put before a finished zip are not counted in its offsets.
  const prefix = (end64 ?? end) - size - start;
  const hasPrefix = prefix > 0 && whole.long(prefix + start) === SIGNATURE.listing;
  const reader = hasPrefix ? new Reader(whole.bytes(prefix, whole.length)) : whole;
  return { reader, start, size, count };
}

/** The place of the 64-bit end record, if there is one. A prefix would make its stated place wrong. */
function findEnd64(reader: Reader, locator: number): number | undefined {
  if (locator < 0 || reader.long(locator) !== SIGNATURE.locator) return undefined;
  const usual = locator - SIZE.end64;
  return reader.long(usual) === SIGNATURE.end64 ? usual : reader.wide(locator + 8);
}

function readPacked(reader: Reader, at: number, extraAt: number): Packed {
  if (reader.short(at + 8) & ENCRYPTED_FLAG) throw new ZipError('encrypted');
  // The 64-bit field has just those of these three that did not fit, in this order.
  let wideAt: number | undefined;
  const [size, packedSize, header] = [24, 20, 42].map((offset) => {
    const value = reader.long(at + offset);
    if (value !== IN_ZIP64) return value;
    wideAt = wideAt === undefined ? findZip64(reader, extraAt, reader.short(at + 30)) : wideAt + 8;
    return reader.wide(wideAt);
  }) as [number, number, number];
  const method = reader.short(at + 10);
  if (reader.long(header) !== SIGNATURE.file || (method !== STORED && method !== DEFLATED))
    throw new ZipError('damaged');
  const start = header + SIZE.file + reader.short(header + 26) + reader.short(header + 28);
  const bytes = reader.bytes(start, start + packedSize);
  // Some programs call an empty file deflated, and store no bytes for it.
  const deflated = method === DEFLATED && packedSize > 0;
  return { bytes, deflated, crc: reader.long(at + 16), size };
}

function findZip64(reader: Reader, start: number, length: number): number {
  for (let at = start; at < start + length; at += 4 + reader.short(at + 2))
    if (reader.short(at) === ZIP64_FIELD) return at + 4;
  throw new ZipError('damaged');
}

/** Programs write paths with backslashes, with a leading slash, or with `.` and `..` in them. */
function tidyPath(written: string): string {
  const kept: string[] = [];
  for (const name of written.split(/[\\/]/)) {
    if (name === '..') kept.pop();
    else if (name !== '' && name !== '.') kept.push(name);
  }
  return kept.join('/') + (/[\\/]$/.test(written) ? '/' : '');
}

/** Reads little-endian numbers. A place outside the zip shows that it is damaged. */
class Reader {
  readonly length: number;
  private readonly zip: Uint8Array;

  constructor(zip: Uint8Array) {
    this.zip = zip;
    this.length = zip.length;
  }

  bytes(start: number, end: number): Uint8Array {
    if (end > this.length) throw new ZipError('damaged');
    return this.zip.subarray(start, end);
  }

  short(at: number): number {
    if (at < 0 || at + 2 > this.length) throw new ZipError('damaged');
    return (this.zip[at] as number) + (this.zip[at + 1] as number) * 2 ** 8;
  }

  long(at: number): number {
    return this.short(at) + this.short(at + 2) * 2 ** 16;
  }

  wide(at: number): number {
    return this.long(at) + this.long(at + 4) * 2 ** 32;
  }
}
