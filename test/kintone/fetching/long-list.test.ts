import fc from 'fast-check';
import { setMaxListeners } from 'node:events';
import { invalidInput } from '../../../demo/domain/errors.ts';
import { idOf } from '../../../src/data/records.ts';
import { fetchByKeys } from '../../../src/kintone/fetching/linked-records.ts';
import { fetchRecords } from '../../../src/kintone/fetching/records.ts';
import { fetchForm } from '../../../src/kintone/forms.ts';
import { causeOf, fields, NUMBER, start, TEXT, times } from '../support.ts';

/** In kintone's order, which is not that of their characters. */
const GRADES = ['松', '竹', '梅'];
const GRADE = {
  type: 'DROP_DOWN',
  options: Object.fromEntries(GRADES.map((label, index) => [label, { label, index: `${index}` }])),
};
const valuesFor = (number: number) =>
  fields({ 点: String((number * 7919) % 211), 級: GRADES[number % 3], 名: `n${number % 700}` });

async function withRecords(count: number) {
  const app = { id: 1, properties: { 点: NUMBER, 級: GRADE, 名: TEXT } };
  const { kintone, connection } = await start({
    apps: [{ ...app, records: times(count, valuesFor) }],
  });
  const form = await fetchForm(connection, '1');
  kintone.clearRequests();
  const fetch = (query: string, more = {}, through = connection) =>
    fetchRecords(through, {
      appId: '1',
      selection: { query },
      fields: ['点', '級'],
      form,
      ...more,
    });
  const stored = (): any[] => [...kintone.app(1).records.values()];
  const cursors = () => kintone.requests('POST records/cursor').length;
  return { kintone, connection, form, fetch, stored, cursors };
}

const id = (record: any) => Number(record.$id.value);
const points = (record: any) => Number(record.点.value);
const grade = (record: any) => GRADES.indexOf(record.級.value);

const ORDERS: Record<string, (a: any, b: any) => number> = {
  '': (a, b) => id(b) - id(a),
  'order by $id asc': (a, b) => id(a) - id(b),
  'order by 級 asc': (a, b) => grade(a) - grade(b) || id(b) - id(a),
  'order by 点 desc, 級 asc': (a, b) =>
    points(b) - points(a) || grade(a) - grade(b) || id(b) - id(a),
};
const SORTED = 'order by 点 desc, 級 asc';

test.each([
  [1, 1, 1],
  [500, 1, 1],
  [501, 2, 3],
  [979, 2, 3],
  [980, 3, 4],
  [2000, 5, 6],
  [10_000, 21, 26],
])('%i records take %i requests by id, and %i sorted', async (count, byId, sorted) => {
  const { kintone, fetch, stored } = await withRecords(count);
  for (const [order, requests] of [['', byId] as const, [SORTED, sorted] as const]) {
    kintone.clearRequests();
    const onProgress = jest.fn();
    const records = await fetch(order, { onProgress });
    expect(records.map(id)).toEqual(stored().sort(ORDERS[order]).map(id));
    expect(kintone.requests().map(({ api }) => api)).toEqual(times(requests, () => 'records'));
    if (count > 500) expect(onProgress).toHaveBeenLastCalledWith(count, count);
  }
});

test('in the order of record numbers, a list goes past the last offset without a cursor', async () => {
  const { form, fetch, cursors } = await withRecords(11_000);
  const code = Object.keys(form).find((each) => form[each]?.type === 'RECORD_NUMBER');
  expect((await fetch(`order by ${code} asc`)).map(id)).toEqual(times(11_000, Number));
  expect(cursors()).toBe(0);
});

test('five pages are on their way at once, and a cancel stops the rest', async () => {
  const { kintone, connection, fetch } = await withRecords(4000);
  let waiting = 0;
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const wait = () => new Promise(() => void (++waiting === 5 && stop.abort('stop')));
  kintone.inject('GET records', wait, { skip: 1, times: Infinity });
  await expect(fetch('', {}, connection.withSignal(stop.signal))).rejects.toBe('stop');
  expect(kintone.requests()).toHaveLength(6);
});

test.each(['too-many-requests', 'drop', 'cut-off', 'applied-then-503', 'resent'] as const)(
  'pages that meet with %s are not lost',
  async (fault) => {
    const { kintone, fetch, stored, cursors } = await withRecords(1600);
    kintone.inject('GET records', fault, { skip: 1, times: 2 });
    expect((await fetch(SORTED)).map(id)).toEqual(stored().sort(ORDERS[SORTED]).map(id));
    expect(cursors()).toBe(0);
  },
);

test('a page that never comes refuses the list', async () => {
  const { kintone, fetch } = await withRecords(1600);
  const isThirdPage = ({ params }: any) => params.query.endsWith('offset 960');
  kintone.inject(isThirdPage, 'maintenance', { times: Infinity });
  expect((await causeOf(fetch(''))).code).toBe('busy');
});

test('a record that moves up the list is found, although every count stays the same', async () => {
  const { kintone, fetch, stored, cursors } = await withRecords(1600);
  const inOrder = stored().sort(ORDERS[SORTED]).map(id);
  const change = () => {
    kintone.editRecord(1, inOrder[1200]!, fields({ 点: '209.5' }));
    kintone.deleteRecord(1, inOrder[100]!);
    kintone.addRecord(1, fields({ 点: '1', 級: '松' }));
  };
  kintone.inject('GET records', change, { skip: 1 });
  const fetched = (await fetch(SORTED)).map(id).filter((each) => each !== inOrder[100]);
  expect(fetched).toEqual(stored().sort(ORDERS[SORTED]).map(id));
  expect(cursors()).toBe(0);
});

test('if kintone will not take so many ids in a query, a cursor reads the list', async () => {
  const { kintone, fetch, stored, cursors } = await withRecords(600);
  kintone.inject(
    ({ params }: any) => params.query?.includes('not in'),
    () => Promise.reject(invalidInput('query', '長すぎます。', 'Too long.')),
  );
  expect((await fetch(SORTED)).map(id)).toEqual(stored().sort(ORDERS[SORTED]).map(id));
  expect(cursors()).toBe(1);
});

test('batches of keys go side by side, and come back in order', async () => {
  const { kintone, connection } = await withRecords(700);
  // The first batch is answered only once the last has been asked for.
  const first = kintone.hold(({ params }: any) => params.query.includes('"n0"'));
  kintone.inject(({ params }: any) => params.query.includes('"n699"'), first.release);
  const keys = times(700, (number) => `n${number - 1}`);
  const search = { appId: '1', keyField: '名', keyProperty: TEXT as any, fields: [] };
  const found = await fetchByKeys(connection, search, new Set(keys));
  expect([...found].map(([key, [record]]) => [key, record?.名?.value])).toEqual(
    keys.map((key) => [key, key]),
  );
});

describe.each(Object.keys(ORDERS))('while others edit, add and delete (%s)', (order) => {
  const CONDITION = '点 >= 30 or 級 in ("松")';
  const matches = (record: any) => points(record) >= 30 || grade(record) === 0;
  const change = fc.record({
    kind: fc.constantFrom('edit', 'edit', 'add', 'delete'),
    at: fc.noBias(fc.nat(100_000)),
    count: fc.oneof(
      { arbitrary: fc.constant(1), weight: 30 },
      { arbitrary: fc.constantFrom(15, 60, 600), weight: 1 },
    ),
  });
  const beforeEachRequest = fc.array(fc.array(change, { maxLength: 4 }), {
    minLength: 12,
    maxLength: 12,
  });

  test('no record is lost, doubled or out of order', async () => {
    let withoutCursor = 0;
    const size = fc.noBias(fc.integer({ min: 560, max: 3000 }));
    const property = fc.asyncProperty(size, beforeEachRequest, async (count, script) => {
      const { kintone, fetch, stored, cursors } = await withRecords(count);
      const throughout = new Set(stored().filter(matches).map(id));
      function carryOut({ kind, at, count }: any) {
        const all = stored();
        all
          .slice(at % all.length, (at % all.length) + Math.min(count, all.length - 1))
          .forEach((record, index) => {
            if (kind === 'add') return kintone.addRecord(1, valuesFor(at + index));
            if (kind === 'edit') kintone.editRecord(1, id(record), valuesFor(at + index));
            else kintone.deleteRecord(1, id(record));
            if (kind === 'delete' || !matches(record)) throughout.delete(id(record));
          });
      }
      for (const changes of script) kintone.inject('*', () => changes.forEach(carryOut));

      const handedOn = new Set();
      const onPage = (page: any[]) => page.forEach((record) => handedOn.add(record));
      const records = await fetch(`${CONDITION} ${order}`, { onPage });
      expect(records.filter((record) => !handedOn.has(record))).toEqual([]);
      const ids = new Set(records.map(idOf));
      expect(ids.size).toBe(records.length);
      expect([...throughout].filter((each) => !ids.has(String(each)))).toEqual([]);
      expect(records.filter((record) => !matches(record))).toEqual([]);
      expect(records.map(id)).toEqual(records.toSorted(ORDERS[order]).map(id));
      expect(kintone.mostRequestsAtOnce()).toBeLessThanOrEqual(5);
      if (cursors() === 0) withoutCursor++;
    });
    await fc.assert(property, { seed: 17 + order.length, numRuns: 12, endOnFailure: true });
    // Otherwise this would be a test of the cursor.
    expect(withoutCursor).toBeGreaterThan(4);
  });
});
