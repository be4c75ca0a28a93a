import type { KintoneRecord } from '../data/records.ts';
import { Refusal } from '../problems/errors.ts';
import { invalidId, recordsIncomplete } from './causes.ts';
import type { Connection } from './connection.ts';
import { type CursorReading, PAGE_SIZE, readCursor } from './cursor.ts';
import { allOf, isAnyOf, parseQuery, type Query, stringifyQuery } from './query.ts';

/** Records in the order of their ids, or of a query, whose `limit` may be of any size. */
export type Selection = { readonly ids: readonly string[] } | { readonly query: string };

export interface RecordsParams {
  readonly appId: string;
  readonly selection: Selection;
  /** `$id` always comes too. All of them if left out. */
  readonly fields?: Iterable<string>;
  readonly onProgress?: (done: number, total: number) => void;
}

/** kintone takes no more in a URL. */
const MOST_FIELDS = 100;
const MOST_OFFSET = 10_000;
const RETRIES_OF_A_LIST = 4;

export function idOf(record: KintoneRecord): string {
  return String(record.$id?.value ?? '');
}

export async function countRecords(
  connection: Connection,
  appId: string,
  query: string,
): Promise<number> {
  const { condition } = parseQuery(query);
  const { totalCount } = await connection.request({ appId }, (client) =>
    client.record.getRecords({
      app: appId,
      query: stringifyQuery({ condition, orderBy: '', limit: 1 }),
      fields: ['$id'],
      totalCount: true,
    }),
  );
  return Number(totalCount);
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

/** A record that is deleted, or that the user may not view, is not among the result. */
export function fetchRecords(
  connection: Connection,
  params: RecordsParams,
): Promise<KintoneRecord[]> {
  const codes = params.fields && [...new Set(['$id', ...params.fields])];
  const fields = codes && codes.length <= MOST_FIELDS ? codes : undefined;
  return 'ids' in params.selection
    ? fetchByIds(connection, params, fields, [...new Set(params.selection.ids)])
    : fetchByQuery(connection, params, fields, params.selection.query);
}

/** Those of the ids whose records match the condition of a query. */
export async function idsMatching(
  connection: Connection,
  appId: string,
  ids: readonly string[],
  condition: string,
): Promise<Set<string>> {
  const found = await fetchByIds(connection, { appId }, ['$id'], ids, condition);
  return new Set(found.map(idOf));
}

async function fetchByIds(
  connection: Connection,
  { appId, onProgress }: Omit<RecordsParams, 'selection'>,
  fields: string[] | undefined,
  ids: readonly string[],
  condition?: string,
): Promise<KintoneRecord[]> {
  const invalid = ids.find((id) => !/^[1-9]\d*$/.test(id));
  if (invalid !== undefined) throw new Refusal(invalidId(invalid));

  const found = new Map<string, KintoneRecord>();
  for (let start = 0; start < ids.length; start += PAGE_SIZE) {
    const chunk = ids.slice(start, start + PAGE_SIZE);
    const query = `${allOf(condition, isAnyOf('$id', chunk))} limit ${PAGE_SIZE}`;
    const { records } = await connection.request({ appId }, (client) =>
      client.record.getRecords({ app: appId, query, fields }),
    );
    for (const record of records) found.set(idOf(record), record);
    onProgress?.(found.size, ids.length);
  }
  return ids.map((id) => found.get(id)).filter((record) => record !== undefined);
}

async function fetchByQuery(
  connection: Connection,
  { appId, onProgress }: RecordsParams,
  fields: string[] | undefined,
  text: string,
): Promise<KintoneRecord[]> {
  const { condition, orderBy, limit = Infinity, offset = 0 } = parseQuery(text);
  const whole = { condition, orderBy: orderBy || '$id desc' };
  const first = await connection.request({ appId }, (client) =>
    client.record.getRecords({
      app: appId,
      query: stringifyQuery({ ...whole, limit: Math.min(limit, PAGE_SIZE), offset }),
      fields,
      totalCount: true,
    }),
  );
  const total = Math.max(0, Math.min(limit, Number(first.totalCount) - offset));
  if (first.records.length >= total) return first.records;

  // Paging on by offset would skip or repeat records whenever a colleague adds or deletes one.
  const query = stringifyQuery(whole);
  const end = offset + limit;
  const onPage = (count: number): void =>
    onProgress?.(Math.max(0, Math.min(count - offset, total)), total);
  onPage(0);
  const reading = await readCursor(connection, { appId, query, fields, most: end, onPage });
  if (isWhole(reading) || (await isWholeUpTo(connection, appId, whole, reading, end)))
    return reading.records.slice(offset, end);

  // What did arrive is kept. A list of the ids alone tells what is missing, and where it goes.
  const ids = (await listIds(connection, appId, query)).slice(offset, end);
  const found = new Map(reading.records.map((record) => [idOf(record), record]));
  const missing = ids.filter((id) => !found.has(id));
  const onFetched = (count: number): void =>
    onProgress?.(ids.length - missing.length + count, ids.length);
  const fetched = await fetchByIds(connection, { appId, onProgress: onFetched }, fields, missing);
  for (const record of fetched) found.set(idOf(record), record);
  return ids.map((id) => found.get(id)).filter((record) => record !== undefined);
}

function isWhole({ records, total }: CursorReading): boolean {
  return records.length === total && new Set(records.map(idOf)).size === total;
}

/** A reading that stopped early has no total to meet, but a lost page would shift its last record. */
async function isWholeUpTo(
  connection: Connection,
  appId: string,
  whole: Query,
  { records }: CursorReading,
  end: number,
): Promise<boolean> {
  const last = records[end - 1];
  if (!last || end - 1 > MOST_OFFSET) return false;
  const query = stringifyQuery({ ...whole, limit: 1, offset: end - 1 });
  const probe = await connection.request({ appId }, (client) =>
    client.record.getRecords({ app: appId, query, fields: ['$id'] }),
  );
  return probe.records.map(idOf).includes(idOf(last));
}

async function listIds(connection: Connection, appId: string, query: string): Promise<string[]> {
  for (let retries = 0; ; retries++) {
    await connection.backOff(retries);
    const reading = await readCursor(connection, { appId, query, fields: ['$id'] });
    if (isWhole(reading)) return reading.records.map(idOf);
    if (retries < RETRIES_OF_A_LIST) continue;
    throw reading.failure ?? new Refusal(recordsIncomplete(reading.records.length, reading.total));
  }
}
