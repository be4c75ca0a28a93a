import * as messages from '../../messages/xlsx.ts';
import type { Cause } from '../../problems/cause.ts';
import { Refusal } from '../../problems/errors.ts';
import { ZipError } from '../../zip/directory.ts';
import { readZip, type ZipEntry } from '../../zip/read-zip.ts';
import { LARGEST_FILE, LARGEST_UNPACKED, MOST_TAGS } from '../limits.ts';

/** The limits on size guard against templates. A workbook that we made ourselves has none. */
export type WorkbookOrigin = 'template' | 'output';

const XML = /\.(xml|rels|vml)$/i;
/** Large parts that are passed on as they are. */
const NEVER_READ = /pivotCacheRecords|externalLink|calcChain/i;
const LESS_THAN = 0x3c;

/** Unzips a workbook. Throws a Refusal that says what is wrong with the file. */
export async function readParts(file: Uint8Array, origin: WorkbookOrigin): Promise<ZipEntry[]> {
  const isLimited = origin === 'template';
  if (isLimited && file.length > LARGEST_FILE) throw new Refusal(messages.templateTooLarge);
  if (file[0] !== 0x50 || file[1] !== 0x4b) throw new Refusal(whyNoZip(file));
  try {
    if (!isLimited) return await readZip(file);
    // A compiled template must not change when the caller reuses its buffer, so it gets a copy.
    const entries = await readZip(new Uint8Array(file), LARGEST_UNPACKED);
    refuseTooManyTags(entries);
    return entries;
  } catch (error) {
    throw error instanceof ZipError ? new Refusal(whyUnreadable(error)) : error;
  }
}

/** Both .xls and an encrypted .xlsx are compound files; the names of their streams differ. */
function whyNoZip(bytes: Uint8Array): Cause {
  if (bytes[0] !== 0xd0 || bytes[1] !== 0xcf) return messages.notAWorkbook;
  const text = new TextDecoder('utf-16le').decode(bytes);
  if (text.includes('EncryptedPackage')) return messages.hasPassword;
  return /Workbook|Book\0/.test(text) ? messages.oldFormat : messages.notAWorkbook;
}

function whyUnreadable({ fault, path }: ZipError): Cause {
  if (fault === 'encrypted') return messages.hasPassword;
  if (fault === 'too-large') return messages.unpacksTooLarge;
  return path === undefined ? messages.cutShort : messages.damagedPart(path);
}

/** This comes before any part is parsed, since that is where the memory would run out. */
function refuseTooManyTags(entries: readonly ZipEntry[]): void {
  const read = entries.filter(({ path }) => XML.test(path) && !NEVER_READ.test(path));
  if (read.reduce((size, { bytes }) => size + bytes.length, 0) <= MOST_TAGS) return;
  let count = 0;
  for (const { bytes } of read) {
    for (let at = -1; (at = bytes.indexOf(LESS_THAN, at + 1)) >= 0;)
      if (++count > MOST_TAGS) throw new Refusal(messages.tooManyCells);
  }
}
