import { type FormFields, idOf, type KintoneRecord } from '../../data/records.ts';
import { invalidId, recordsIncomplete } from '../../messages/kintone.ts';
import { Refusal } from '../../problems/errors.ts';
import { inChunks } from '../../util/chunks.ts';
import type { Connection } from '../connection/connection.ts';
import { sideBySide } from '../connection/side-by-side.ts';
import { allOf, isAnyOf, parseQuery } from '../query.ts';
import { type CursorReading, readCursor } from './cursor.ts';
import { fetchInIdOrder, fetchSorted } from './long-list.ts';
import {
  fetchCountedPage,
  fetchPage,
  idsOnly,
  MOST_OFFSET,
  PAGE_SIZE,
  type Search,
} from './search.ts';

/** Selects records by id, in the order given, or by a query, whose `limit` may be of any size. */
export type Selection = { readonly ids: readonly string[] } | { readonly query: string };

export interface RecordsParams {
  readonly appId: string;
  readonly selection: Selection;
  /**
   * `$id` is always included, and a sorted list also has `$revision`. The default is every field.
   */
  readonly fields?: Iterable<string>;
  /** Tells whether a query sorts by the record number, which is the quickest order to fetch. */
  readonly form?: FormFields;
  readonly onProgress?: (done: number, total: number) => void;
  /**
   * Receives records as they arrive, in no order. Every object in the result passes through here,
   * and so may some that are later dropped. `total` is the expected size of the result.
   */
  readonly onPage?: (records: readonly KintoneRecord[], total: number) => void;
}

/** kintone accepts at most this many field codes in a URL. */
const MOST_FIELDS = 100;
const RETRIES_OF_A_LIST = 4;

export async function countRecords(
  connection: Connection,
  appId: string,
  query: string,
): Promise<number> {
  const { condition } = parseQuery(query);
  const search = { connection, appId, fields: ['$id'], condition, orderBy: '', limit: 1 };
  return (await fetchCountedPage(search)).total;
}

export async function fetchRecord(
  connection: Connection,
  appId: string,
  recordId: string,
): Promise<KintoneRecord> {
  const { record } = await connection.request({ appId, recordId }, (client) =>
    client.record.getRecord({ app: appId, id: recordId }),
  );
  return record;
}

/**
 * A record that is deleted, or that the user may not view, is not in the result. While others edit,
 * each record that matches throughout comes once, sorted by the values that it came with.
 */
export function fetchRecords(
  connection: Connection,
  params: RecordsParams,
): Promise<KintoneRecord[]> {
  const { appId, selection, onProgress } = params;
  if ('query' in selection) return fetchByQuery(connection, params, selection.query);
  const fields = fieldsToAskFor(params.fields, ['$id']);
  const ids = [...new Set(selection.ids)];
  const onPage: Search['onPage'] = (page) => params.onPage?.(page, ids.length);
  const search = { connection, appId, fields, condition: '', orderBy: '', onPage };
  return fetchByIds(search, ids, (count) => onProgress?.(count, ids.length));
}

/** Returns the ids, among those given, whose records match the condition. */
export async function idsMatching(
  connection: Connection,
  appId: string,
  ids: readonly string[],
  condition: string,
): Promise<Set<string>> {
  const found = await fetchByIds(
    { connection, appId, fields: ['$id'], condition, orderBy: '' },
    ids,
  );
  return new Set(found.map(idOf));
}

async function fetchByIds(
  search: Search,
  ids: readonly string[],
  onCount?: (count: number) => void,
): Promise<KintoneRecord[]> {
  const invalid = ids.find((id) => !/^[1-9]\d*$/.test(id));
  if (invalid !== undefined) throw new Refusal(invalidId(invalid));

  const records: KintoneRecord[] = [];
  const pages = sideBySide(inChunks(ids, PAGE_SIZE), async (chunk) => {
    const condition = allOf(search.condition, isAnyOf('$id', chunk));
    const page = await fetchPage({ ...search, condition, orderBy: '' });
    const found = new Map(page.map((record) => [idOf(record), record]));
    return chunk.map((id) => found.get(id)).filter((record) => record !== undefined);
  });
  for await (const page of pages) {
    records.push(...page);
    onCount?.(records.length);
  }
  return records;
}

async function fetchByQuery(
  connection: Connection,
  { appId, fields, form, onProgress, onPage }: RecordsParams,
  text: string,
): Promise<KintoneRecord[]> {
  const query = parseQuery(text);
  const { limit = Infinity, offset = 0 } = query;
  const orderBy = query.orderBy || '$id desc';
  const idOrder = idOrderOf(orderBy, form);
  const codes = fieldsToAskFor(fields, idOrder ? ['$id'] : ['$id', '$revision']);
  const asked = { connection, appId, fields: codes, condition: query.condition, orderBy };

  const first = await fetchCountedPage({ ...asked, limit, offset });
  const total = Math.max(0, Math.min(limit, first.total - offset));
  onPage?.(first.records, total);
  if (first.records.length >= total) return first.records;

  const search: Search = { ...asked, onPage: (page) => onPage?.(page, total) };
  const onCount = (count: number): void => onProgress?.(Math.min(count, total), total);
  // A limit or an offset picks records by their position at one moment, and only a cursor holds
  // that moment.
  if (total < first.total) return fetchByCursor(search, offset, offset + limit, onCount);
  if (idOrder) return fetchInIdOrder(search, idOrder === 'asc', first, onCount);
  return (await fetchSorted(search, first, onCount)) ?? fetchByCursor(search, 0, limit, onCount);
}

function fieldsToAskFor(
  wanted: Iterable<string> | undefined,
  always: readonly string[],
): string[] | undefined {
  const codes = wanted && [...new Set([...always, ...wanted])];
  return codes && codes.length <= MOST_FIELDS ? codes : undefined;
}

/** Returns the direction if the query sorts by id or by record number, which is the same order. */
function idOrderOf(orderBy: string, form: FormFields = {}): 'asc' | 'desc' | undefined {
  const [, code = '', direction = ''] = /^([^\s,]+)\s+(asc|desc)\s*(?:,|$)/i.exec(orderBy) ?? [];
  if (code !== '$id' && form[code]?.type !== 'RECORD_NUMBER') return undefined;
  return direction.toLowerCase() === 'asc' ? 'asc' : 'desc';
}

/** The records from `start` up to `end`, a page at a time. */
async function fetchByCursor(
  search: Search,
  start: number,
  end: number,
  onCount: (count: number) => void,
): Promise<KintoneRecord[]> {
  onCount(0);
  const reading = await readCursor(search, end, (count) => onCount(Math.max(0, count - start)));
  if (reading.isWhole || (await isWholeUpTo(search, reading, end)))
    return reading.records.slice(start, end);

  // What did arrive is kept. A list of the ids alone tells what is missing, and where it goes.
  const ids = (await listIds(search)).slice(start, end);
  const found = new Map(reading.records.map((record) => [idOf(record), record]));
  const missing = ids.filter((id) => !found.has(id));
  const onFetched = (count: number): void => onCount(ids.length - missing.length + count);
  const fetched = await fetchByIds({ ...search, condition: '' }, missing, onFetched);
  for (const record of fetched) found.set(idOf(record), record);
  return ids.map((id) => found.get(id)).filter((record) => record !== undefined);
}

/**
 * A reading that stopped early cannot be checked against the total. A lost page would shift its
 * last record, so that record's position is checked.
 */
async function isWholeUpTo(
  search: Search,
  { records }: CursorReading,
  end: number,
): Promise<boolean> {
  const last = records[end - 1];
  if (!last || end - 1 > MOST_OFFSET) return false;
  const probe = await fetchPage({ ...idsOnly(search), limit: 1, offset: end - 1 });
  return probe.map(idOf).includes(idOf(last));
}

async function listIds(search: Search): Promise<string[]> {
  for (let retries = 0; ; retries++) {
    await search.connection.backOff(retries);
    const reading = await readCursor(idsOnly(search));
    if (reading.isWhole) return reading.records.map(idOf);
    if (retries < RETRIES_OF_A_LIST) continue;
    throw reading.failure ?? new Refusal(recordsIncomplete(reading.records.length, reading.total));
  }
}
