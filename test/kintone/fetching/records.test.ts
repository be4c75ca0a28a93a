import { idOf } from '../../../src/data/records.ts';
import { countRecords, fetchRecords } from '../../../src/kintone/fetching/records.ts';
import { causeOf, fields, NUMBER, start, TEXT, times, until } from '../support.ts';

const appOf = (count: number) => ({
  apps: [
    {
      id: 1,
      properties: { 順: NUMBER, 名: TEXT },
      records: times(count, (id) => fields({ 順: String((id * 7919) % 10_007), 名: `n${id}` })),
    },
  ],
});
const byQuery = (query: string) => ({ appId: '1', selection: { query }, fields: ['順'] });
/** A limit that leaves records out is read through a cursor. */
const allButOne = (count: number) => byQuery(`limit ${count - 1}`);

test('by ids: in their order, once each, without those that are gone', async () => {
  const { kintone, connection } = await start(appOf(1200));
  const ids = times(1100, (index) => String(((index * 13) % 1200) + 1));
  const selection = { ids: [...ids, '9999', ids[0]!] };
  const records = await fetchRecords(connection, { appId: '1', selection, fields: ['名'] });
  expect(records.map(idOf)).toEqual(ids);
  expect(Object.keys(records[0]!).sort()).toEqual(['$id', '名']);
  expect(kintone.requests()).toHaveLength(3);
});

test('text that is no id never reaches a query', async () => {
  const { kintone, connection } = await start(appOf(1));
  const selection = { ids: ['1") or $id > ("0'] };
  expect((await causeOf(fetchRecords(connection, { appId: '1', selection }))).code).toBe(
    'invalid-id',
  );
  expect(kintone.requests()).toEqual([]);
});

test('by query: past 10,000, in order, with progress', async () => {
  const { kintone, connection } = await start(appOf(10_006));
  const onProgress = jest.fn();
  const records = await fetchRecords(connection, {
    ...byQuery('順 > 2 order by 順 asc'),
    onProgress,
  });
  expect(records.map(({ 順 }) => Number(順?.value))).toEqual(times(10_004, (index) => index + 2));
  expect(onProgress).toHaveBeenLastCalledWith(10_004, 10_004);
  expect(await countRecords(connection, '1', '順 > 2 order by 順 asc limit 20 offset 20')).toBe(
    10_004,
  );
  expect(kintone.domain.cursors.size).toBe(0);
});

test.each([
  ['order by $id asc limit 500', 1, 500, 0],
  ['order by $id asc limit 20 offset 40', 41, 20, 0],
  ['order by $id asc offset 1000', 1001, 300, 0],
  ['order by $id asc limit 600 offset 100', 101, 600, 1],
  ['$id > 5000', 0, 0, 0],
])('%s', async (query, first, count, cursors) => {
  const { kintone, connection } = await start(appOf(1300));
  const records = await fetchRecords(connection, byQuery(query));
  expect(records.map(idOf)).toEqual(times(count, (index) => String(first + index - 1)));
  expect(kintone.requests('POST records/cursor')).toHaveLength(cursors);
  expect(kintone.domain.cursors.size).toBe(0);
});

test('more fields than a URL may name', async () => {
  const codes = times(120, (index) => `f${index}`);
  const properties = Object.fromEntries(codes.map((code) => [code, TEXT]));
  const { connection } = await start({
    apps: [{ id: 1, properties, records: [fields({ f120: 'last' })] }],
  });
  const [record] = await fetchRecords(connection, { ...byQuery(''), fields: codes });
  expect(record?.f120?.value).toBe('last');
});

describe('the cursor is released', () => {
  test('after a lost page', async () => {
    const { kintone, connection } = await start(appOf(1600));
    kintone.inject('GET records/cursor', 'lost-reply', { skip: 1 });
    await fetchRecords(connection, allButOne(1600));
    await until(() => kintone.domain.cursors.size === 0);
    expect(kintone.requests('DELETE records/cursor')).toHaveLength(1);
  });

  test.each(['POST records/cursor', 'GET records/cursor'])(
    'on a cancel during %s',
    async (pattern) => {
      const { kintone, connection } = await start(appOf(1600));
      const { reached, release } = kintone.hold(pattern);
      const stop = new AbortController();
      const fetching = fetchRecords(connection.withSignal(stop.signal), allButOne(1600));
      await reached;
      stop.abort('stop');
      await expect(fetching).rejects.toBe('stop');
      release();
      await until(() => kintone.requests('DELETE records/cursor')[0]?.status === 200);
      expect(kintone.domain.cursors.size).toBe(0);
    },
  );
});

test('a busy kintone loses no page of a cursor', async () => {
  const { kintone, connection } = await start(appOf(1100));
  kintone.inject('GET records/cursor', 'too-many-requests', { skip: 1, times: 2 });
  expect(new Set((await fetchRecords(connection, allButOne(1100))).map(idOf)).size).toBe(1099);
});

test("when the domain's cursors are all taken, it says so", async () => {
  const { kintone, connection } = await start(appOf(502));
  for (let count = 0; count < 10; count++) await kintone.client().record.createCursor({ app: 1 });
  expect((await causeOf(fetchRecords(connection, allButOne(502)))).code).toBe('too-many-cursors');
});

describe.each(['drop', 'cut-off', 'applied-then-503', 'resent'] as const)('%s', (fault) => {
  const inOrder = times(1600, String).sort(
    (a, b) => ((+a * 7919) % 10_007) - ((+b * 7919) % 10_007),
  );

  test.each([
    ['the first page', 'GET records/cursor', { skip: 0 }, ''],
    ['three pages', 'GET records/cursor', { skip: 1, times: 3 }, ''],
    ['the last page', 'GET records/cursor', { skip: 3 }, ''],
    ['a page before the limit', 'GET records/cursor', { skip: 1 }, 'limit 900 offset 50'],
    ['the opening of the cursor', 'POST records/cursor', {}, ''],
  ])('at %s loses no record, and repeats none', async (_, pattern, when, paging) => {
    const { kintone, connection } = await start(appOf(1600));
    kintone.inject(pattern, fault, when);
    const records = await fetchRecords(
      connection,
      byQuery(`order by 順 asc ${paging || 'offset 1'}`),
    );
    expect(kintone.requests(pattern)).not.toEqual([]);
    expect(records.map(idOf)).toEqual(paging ? inOrder.slice(50, 950) : inOrder.slice(1));
    expect(records.filter((record) => !record.順)).toEqual([]);
  });
});

test.each([
  ['applied-then-503', 'kintone is busy'],
  ['resent', 'Only 1000 of the 2000 records arrived'],
] as const)('a list that never comes whole is refused (%s)', async (fault, reason) => {
  const { kintone, connection } = await start(appOf(2000));
  kintone.inject('GET records/cursor', fault, { times: Infinity });
  expect((await causeOf(fetchRecords(connection, byQuery('offset 1')))).reason.en).toContain(
    reason,
  );
});
