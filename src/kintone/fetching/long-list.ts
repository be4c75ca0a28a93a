/**
 * Fetches a list of several pages side by side, while colleagues edit, add and delete records.
 *
 * Pages are asked for by offset, and every such change shifts the offsets. So each page overlaps
 * the one before it, and the two are joined at a record that both hold unchanged. Whatever has
 * shifted, no record that kept its place in the order can then fall between them.
 */
import { idOf, type KintoneRecord } from '../../data/records.ts';
import { isRefusal } from '../../problems/errors.ts';
import { sideBySide } from '../connection/side-by-side.ts';
import { allOf } from '../query.ts';
import { findMissedIds, placeMissed, versionOf } from './missed-records.ts';
import {
  type CountedPage,
  fetchCountedPage,
  fetchPage,
  MOST_OFFSET,
  PAGE_SIZE,
  type Search,
} from './search.ts';

/** Two pages can still be joined if fewer records than this leave the list between their requests. */
const OVERLAP = 20;
const STRIDE = PAGE_SIZE - OVERLAP;

/** How kintone, or a proxy, might refuse a query that names thousands of ids. */
const QUERY_TOO_LONG = ['bad-query', 'request-refused', 'server-error'];

type OnCount = (count: number) => void;

/**
 * A list in the order of ids, of any length. No record can move in that order, so wherever the
 * offsets run out or two pages cannot be joined, the list goes on from its last id.
 */
export async function fetchInIdOrder(
  search: Search,
  isAscending: boolean,
  first: CountedPage,
  onCount: OnCount,
): Promise<KintoneRecord[]> {
  const records: KintoneRecord[] = [];
  for (let rest = search, start = first; ; start = await fetchCountedPage(rest)) {
    const ending = await joinPages(rest, start, records, idOf, onCount);
    const last = records.at(-1);
    if (ending === 'whole' || !last) return records;
    const afterLast = `$id ${isAscending ? '>' : '<'} ${idOf(last)}`;
    rest = { ...search, condition: allOf(search.condition, afterLast) };
  }
}

/**
 * A list in any order, with `$revision` among its fields. An edit can move a record from a page
 * that is yet to be read to one that has been, so kintone is then asked what was missed.
 *
 * Undefined if the list is too long for offsets or changes too much, and so needs a cursor.
 */
export async function fetchSorted(
  search: Search,
  first: CountedPage,
  onCount: OnCount,
): Promise<KintoneRecord[] | undefined> {
  if (first.total > MOST_OFFSET) return undefined;
  const joined: KintoneRecord[] = [];
  if ((await joinPages(search, first, joined, versionOf, onCount)) === 'broken') return undefined;
  const records = withoutOlderVersions(joined);
  try {
    return await placeMissed(search, records, await findMissedIds(search, records));
  } catch (error) {
    if (isRefusal(error, ...QUERY_TOO_LONG)) return undefined;
    throw error;
  }
}

/** Adds the first page to `records`, and then the pages that offsets can reach. */
async function joinPages(
  search: Search,
  first: CountedPage,
  records: KintoneRecord[],
  identify: (record: KintoneRecord) => string,
  onCount: OnCount,
): Promise<'whole' | 'unfinished' | 'broken'> {
  records.push(...first.records);
  onCount(records.length);
  if (first.records.length >= first.total) return 'whole';

  // Only a page that is not full shows that the list has ended.
  const offsets: number[] = [];
  const lastOffset = Math.min(first.total - OVERLAP, MOST_OFFSET);
  for (let offset = STRIDE; offset <= lastOffset; offset += STRIDE) offsets.push(offset);

  for await (const page of sideBySide(offsets, (offset) => fetchPage({ ...search, offset }))) {
    if (!joinPage(records, page, identify)) return 'broken';
    onCount(records.length);
    if (page.length < PAGE_SIZE) return 'whole';
  }
  return 'unfinished';
}

/** From the last record that both hold, the page replaces the list's end. False if they share none. */
function joinPage(
  records: KintoneRecord[],
  page: readonly KintoneRecord[],
  identify: (record: KintoneRecord) => string,
): boolean {
  const inPage = new Map(page.map((record, index) => [identify(record), index]));
  for (let index = records.length - 1; index >= Math.max(0, records.length - PAGE_SIZE); index--) {
    const shared = inPage.get(identify(records[index] as KintoneRecord));
    if (shared === undefined) continue;
    records.splice(index, Infinity, ...page.slice(shared));
    return true;
  }
  return false;
}

/** A record that an edit moved further down the list was read twice. */
function withoutOlderVersions(records: readonly KintoneRecord[]): KintoneRecord[] {
  const revisionOf = (record: KintoneRecord): number => Number(record.$revision?.value);
  const newest = new Map<string, KintoneRecord>();
  for (const record of records) {
    const other = newest.get(idOf(record));
    if (!other || revisionOf(record) > revisionOf(other)) newest.set(idOf(record), record);
  }
  return records.filter((record) => newest.get(idOf(record)) === record);
}
