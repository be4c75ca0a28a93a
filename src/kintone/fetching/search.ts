import type { KintoneRecord } from '../../data/records.ts';
import type { Connection } from '../connection/connection.ts';
import { type Query, stringifyQuery } from '../query.ts';

/** The most records that kintone sends in one reply. */
export const PAGE_SIZE = 500;
export const MOST_OFFSET = 10_000;

/** Which records of which app are wanted, in what order, and with which fields. */
export interface Search extends Query {
  readonly connection: Connection;
  readonly appId: string;
  /** Undefined asks for every field. */
  readonly fields: string[] | undefined;
  /** Receives the records of each reply as it arrives. */
  readonly onPage?: (records: readonly KintoneRecord[]) => void;
}

export interface CountedPage {
  readonly records: KintoneRecord[];
  /** How many records match the condition, whatever the limit and the offset. */
  readonly total: number;
}

export function idsOnly(search: Search): Search {
  return { ...search, fields: ['$id'], onPage: undefined };
}

export async function fetchPage(search: Search): Promise<KintoneRecord[]> {
  return (await requestPage(search, undefined)).records;
}

/** Counting is extra work for kintone, so it is requested only where it is needed. */
export function fetchCountedPage(search: Search): Promise<CountedPage> {
  return requestPage(search, true);
}

async function requestPage(search: Search, totalCount: true | undefined): Promise<CountedPage> {
  const { connection, appId, fields, limit = PAGE_SIZE } = search;
  const query = stringifyQuery({ ...search, limit: Math.min(limit, PAGE_SIZE) });
  const reply = await connection.request({ appId }, (client) =>
    client.record.getRecords({ app: appId, query, fields, totalCount }),
  );
  search.onPage?.(reply.records);
  return { records: reply.records, total: Number(reply.totalCount) };
}
