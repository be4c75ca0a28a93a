import { KintoneRestAPIClient } from '@kintone/rest-api-client';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { idOf, type KintoneRecord } from '../../src/data/records.ts';
import { connect } from '../../src/kintone/connection/connection.ts';
import { fetchRecords } from '../../src/kintone/fetching/records.ts';
import {
  count,
  judge,
  milliseconds,
  printHeads,
  printRow,
  times,
  type Verdict,
} from '../report.ts';
import type { Message, Started, TrafficReport } from '../trial/slow-kintone.ts';
import { COLUMNS } from '../work/work.ts';

const SIZE = 10_000;
const REQUEST_MS = 200;
const FIELDS = ['$id', ...COLUMNS.map(({ code }) => code)];
const SORT_FIELD = '顧客名';
const SORTED = `order by ${SORT_FIELD} asc`;

type Records = readonly KintoneRecord[];

interface Fetched extends TrafficReport {
  readonly records: Records;
  readonly time: number;
}

/** Times the product against one cursor, on a mock kintone that takes 200 ms over each request. */
export async function fetching(): Promise<Verdict[]> {
  const script = new URL('../trial/slow-kintone.ts', import.meta.url);
  const kintone = fork(script, [SIZE, REQUEST_MS].map(String));
  const send = (message: Message): boolean => kintone.send(message);
  const [started] = (await once(kintone, 'message')) as [Started];
  const login = { ...started, proxy: false as const };

  async function timed(fetch: () => Promise<Records>): Promise<Fetched> {
    const start = performance.now();
    const records = await fetch();
    const time = performance.now() - start;
    send('report');
    const [report] = (await once(kintone, 'message')) as [TrafficReport];
    return { records, time, ...report };
  }
  const byProduct = (query: string): Promise<Fetched> =>
    timed(() => fetchRecords(connect(login), { appId: '1', selection: { query }, fields: FIELDS }));
  /** A short run is the more easily disturbed. */
  async function middleOfThree(query: string): Promise<Fetched> {
    const runs = [await byProduct(query), await byProduct(query), await byProduct(query)];
    return runs.sort((a, b) => a.time - b.time)[1] as Fetched;
  }
  const { record: client } = new KintoneRestAPIClient(login);
  const byCursor = (query: string): Promise<Fetched> =>
    timed(() => client.getAllRecordsWithCursor({ app: 1, query, fields: FIELDS }));

  try {
    // The first runs also compile the mock kintone and the client, and so are not counted.
    await byCursor('$id <= 2000');
    const { records } = await byProduct(SORTED);
    printHeads([`${count(SIZE)} records`, 'One cursor', 'Requests', 'Sashikomi', 'Requests']);
    const verdicts = [
      ...compare('in the default order', await middleOfThree(''), await byCursor('')),
      ...compare('sorted by a field', await middleOfThree(SORTED), await byCursor(SORTED)),
    ];
    // The worst that one edit can do: the last record moves into a page that has been read.
    const value = String(records[700]?.[SORT_FIELD]?.value);
    const id = idOf(records.at(-1) as KintoneRecord);
    setTimeout(() => send({ id, code: SORT_FIELD, value }), 3 * REQUEST_MS);
    const edited = await byProduct(SORTED);
    return [...verdicts, ...compare('sorted, as one moves up', edited, await byCursor(SORTED))];
  } finally {
    kintone.disconnect();
  }
}

function compare(view: string, ours: Fetched, cursor: Fetched): Verdict[] {
  const figures = [cursor, ours].flatMap((each) => [milliseconds(each.time), count(each.requests)]);
  printRow([view, ...figures]);
  const ids = ours.records.map(idOf);
  const misplaced = cursor.records.filter((record, index) => idOf(record) !== ids[index]);
  const { atMost, exactly } = judge(`${count(SIZE)} records fetched ${view}`);
  return [
    atMost('time against one cursor', ours.time / cursor.time, 1 / 3, times),
    atMost('requests at once', ours.mostAtOnce, 5, count),
    exactly('records', ids.length, SIZE, count),
    exactly("records that differ from the cursor's", misplaced.length, 0, count),
  ];
}
