import { tooManyCells } from '../../messages/xlsx.ts';
import { Refusal } from '../../problems/errors.ts';
import type { ZipEntry } from '../../zip/read-zip.ts';
import { MOST_TAGS } from '../limits.ts';

const XML = /\.(xml|rels|vml)$/i;
/** Large parts that are passed on as they are. */
const NEVER_READ = /pivotCacheRecords|externalLink|calcChain/i;
const LESS_THAN = 0x3c;

/** Call it before any part is parsed, since that is where the memory would run out. */
export function refuseTooManyTags(entries: readonly ZipEntry[]): void {
  const read = entries.filter(({ path }) => XML.test(path) && !NEVER_READ.test(path));
  if (read.reduce((size, { bytes }) => size + bytes.length, 0) <= MOST_TAGS) return;
  let count = 0;
  for (const { bytes } of read) {
    for (let at = -1; (at = bytes.indexOf(LESS_THAN, at + 1)) >= 0;)
      if (++count > MOST_TAGS) throw new Refusal(tooManyCells);
  }
}
