import { idOf, type KintoneRecord } from '../../../src/data/records.ts';
import type { Connection } from '../../../src/kintone/connection/connection.ts';
import { addLinkedRecords, fetchByKeys } from '../../../src/kintone/fetching/linked-records.ts';
import { fetchRecords } from '../../../src/kintone/fetching/records.ts';
import { createFormLoader, fetchForm } from '../../../src/kintone/forms.ts';
import { fields, NUMBER, start, TEXT, times } from '../support.ts';

const needs = (codes: string[], related = {}, lookups = {}): any => ({
  fields: new Set(codes),
  related: new Map(Object.entries(related)),
  lookups: new Map(Object.entries(lookups)),
});
const relatedBy = (field: string, relatedField: string, more = {}, app = '2') => ({
  type: 'REFERENCE_TABLE',
  referenceTable: {
    relatedApp: { app },
    condition: { field, relatedField },
    sort: '$id asc',
    ...more,
  },
});
const lookup = (app: string, relatedKeyField: string) => ({
  ...TEXT,
  lookup: { relatedApp: { app }, relatedKeyField },
});

async function link(connection: Connection, wanted: any) {
  const form = await fetchForm(connection, '1');
  const records = await fetchRecords(connection, {
    appId: '1',
    selection: { query: 'order by $id asc' },
  });
  const loadForm = createFormLoader(connection, { 1: form });
  return addLinkedRecords(connection, { appId: '1', form, needs: wanted, loadForm }, records);
}
const relatedIds = ({ records }: { records: readonly KintoneRecord[] }) =>
  records.map(({ 関連 }) => (関連?.value as KintoneRecord[]).map((each) => Number(idOf(each))));
const RELATED = needs([], { 関連: needs(['額']) });

function twoApps(ownType: object, own: string[], otherType: object, other: string[], more = {}) {
  return start({
    apps: [
      {
        id: 1,
        properties: { 鍵: ownType, 関連: relatedBy('鍵', '鍵', more) } as any,
        records: own.map((鍵) => fields({ 鍵 })),
      },
      {
        id: 2,
        properties: { 鍵: otherType, 額: NUMBER, 不要: TEXT } as any,
        records: other.map((鍵, index) => fields({ 鍵, 額: String(index + 1) })),
      },
    ],
  });
}

describe('related records', () => {
  test('of 500 records take three requests, for the needed fields only', async () => {
    const keys = times(500, (number) => `K${number}`);
    const { kintone, connection } = await twoApps(TEXT, keys, TEXT, [...keys, ...keys]);
    const linked = await link(connection, RELATED);
    expect(relatedIds(linked)).toEqual(times(500, (id) => [id, id + 500]));
    const asked = kintone.requests(({ api, params }) => api === 'records' && params.app === '2');
    expect(asked.map(({ params }) => params.fields)).toEqual(times(3, () => ['$id', '鍵', '額']));
    expect(linked.records[0]?.関連?.fields?.不要?.type).toBe(TEXT.type);
  });

  test("go past 500 for one record, with the field's own filter and order", async () => {
    const setting = { filterCond: '額 = 1 or 額 > 100', sort: '額 desc' };
    const { connection } = await twoApps(
      TEXT,
      ['a', 'b'],
      TEXT,
      ['c', ...times(799, () => 'a')],
      setting,
    );
    expect(relatedIds(await link(connection, RELATED))).toEqual([
      times(700, (index) => 801 - index),
      [],
    ]);
  });

  test.each([
    [
      'numbers however they are written',
      NUMBER,
      ['1.50', '0', '-0.5'],
      NUMBER,
      ['1.5', '0.0', '15', ''],
      [[1], [2], []],
    ],
    [
      'text against numbers',
      TEXT,
      ['007', '七', '', ' 8'],
      NUMBER,
      ['7', '8', ''],
      [[1], [], [], [2]],
    ],
    ['text with leading zeros', TEXT, ['007', '7'], TEXT, ['7', '007'], [[2], [1]]],
    ['an empty key with nothing', TEXT, ['', 'a'], TEXT, ['', 'a'], [[], [2]]],
    [
      'case and width as kintone does',
      TEXT,
      ['abc', 'ABC', 'ａｂｃ'],
      TEXT,
      ['ABC', 'abc'],
      [[2], [1], []],
    ],
    [
      'quotes as text',
      TEXT,
      ['" or $id > "0', 'a\\', '__proto__'],
      TEXT,
      ['a\\', 'x', '__proto__'],
      [[], [1], [3]],
    ],
  ])('match %s', async (_, ownType, own, otherType, other, expected) => {
    const { connection } = await twoApps(ownType, own, otherType, other);
    const linked = await link(connection, RELATED);
    expect([relatedIds(linked), linked.problems]).toEqual([expected, []]);
  });

  test('match record numbers that carry an app code, on either side', async () => {
    const { connection } = await start({
      apps: [
        {
          id: 1,
          code: 'INV',
          properties: {
            鍵: TEXT,
            関連: relatedBy('レコード番号', '親'),
            参照: relatedBy('鍵', 'レコード番号'),
          },
          records: [fields({ 鍵: 'PAY-2' }), fields({ 鍵: '1' })],
        },
        {
          id: 2,
          code: 'PAY',
          properties: { 親: NUMBER },
          records: [fields({ 親: '2' }), fields({ 親: '2' })],
        },
      ],
    });
    const linked = await link(connection, needs([], { 関連: needs([]), 参照: needs([]) }));
    expect(relatedIds(linked)).toEqual([[], [1, 2]]);
    expect(linked.records.map(({ 参照 }) => (参照?.value as KintoneRecord[]).map(idOf))).toEqual([
      ['2'],
      ['1'],
    ]);
  });

  test('in the same app leave out the record itself', async () => {
    const properties = { 鍵: TEXT, 関連: relatedBy('鍵', '鍵', {}, '1') };
    const records = ['a', 'a', 'b', 'a'].map((鍵) => fields({ 鍵 }));
    const { connection } = await start({ apps: [{ id: 1, properties, records }] });
    expect(relatedIds(await link(connection, RELATED))).toEqual([[2, 4], [1, 4], [], [1, 2]]);
  });

  test.each([
    { app: ['view'] },
    { app: ['view', 'add', 'admin'] },
    { viewFields: ['鍵'] },
  ] as const)('are blank, and said to be, under the denial %j', async (denial) => {
    const { kintone, connection } = await twoApps(TEXT, ['a'], TEXT, ['a']);
    kintone.deny(2, denial);
    const linked = await link(connection, RELATED);
    expect(relatedIds(linked)).toEqual([[]]);
    expect(linked.problems.map(({ code }) => code)).toEqual(['linked-app-hidden']);
  });

  test("so they are when the record's own key is hidden", async () => {
    const { kintone, connection } = await twoApps(TEXT, ['a'], TEXT, ['a']);
    kintone.deny(1, { viewFields: ['鍵'] });
    expect((await link(connection, RELATED)).problems.map(({ code }) => code)).toEqual([
      'linked-app-hidden',
    ]);
  });

  test('a key that cannot be sought is a problem, and the others are found', async () => {
    const { connection } = await twoApps(TEXT, ['a\tb', 'c'], TEXT, ['a\tb', 'c']);
    const linked = await link(connection, RELATED);
    expect(relatedIds(linked)).toEqual([[], [2]]);
    expect(linked.problems.map(({ code }) => code)).toEqual(['key-not-searchable']);
  });
});

test.each([
  [
    'case',
    (text: string) => text.toLowerCase(),
    ['abc', 'ABC', 'x'],
    ['Abc', 'x'],
    [['Abc'], ['Abc'], ['x']],
  ],
  [
    'voicing marks',
    (text: string) => text.normalize('NFD').replace(/\p{M}/gu, ''),
    ['ハ', 'x', 'y'],
    ['バ', 'y'],
    [['バ'], [], ['y']],
  ],
])('if kintone ignores %s, its matches are kept', async (_, fold, keys, stored, expected) => {
  const getRecords = async ({ query }: { query: string }) => {
    const asked: string[] = JSON.parse(`[${/\((.*)\)/.exec(query)![1]}]`);
    const records = stored
      .filter((key) => asked.map(fold).includes(fold(key)))
      .map((鍵) => fields({ 鍵 }));
    return { records, totalCount: records.length };
  };
  const connection: any = { request: (_: unknown, send: any) => send({ record: { getRecords } }) };
  const found = await fetchByKeys(
    connection,
    { appId: '2', keyField: '鍵', keyProperty: TEXT, fields: [] },
    new Set(keys),
  );
  expect(keys.map((key) => found.get(key)!.map(({ 鍵 }) => 鍵?.value))).toEqual(expected);
});

describe('lookup sources', () => {
  const rows = (...codes: string[]) => codes.map((商品) => ({ value: fields({ 商品 }) }));
  const apps = [
    {
      id: 1,
      properties: { 明細: { type: 'SUBTABLE', fields: { 商品: lookup('2', 'コード') } } },
      records: [
        fields({ 明細: rows('P2', '', 'P1') }),
        fields({ 明細: rows('gone', 'twin', 'P2') }),
      ],
    },
    {
      id: 2,
      properties: { コード: TEXT, 仕入先: lookup('3', '名') },
      records: [
        ['P1', '甲'],
        ['P2', '乙'],
        ['twin', '甲'],
        ['twin', '乙'],
      ].map(([コード, 仕入先]) => fields({ コード, 仕入先 })),
    },
    {
      id: 3,
      properties: { 名: TEXT, 県: TEXT },
      records: [fields({ 名: '甲', 県: '青森' }), fields({ 名: '乙', 県: '大分' })],
    },
  ];

  test("of a table's column, and their own in turn, take one request an app", async () => {
    const { kintone, connection } = await start({ apps });
    const wanted = needs(['明細'], {}, { 商品: needs(['仕入先'], {}, { 仕入先: needs(['県']) }) });
    const { records, problems } = await link(connection, wanted);
    const prefectures = records.map(({ 明細 }) =>
      (明細?.value as any[]).map(({ value }) => value.商品.record?.仕入先.record.県.value),
    );
    expect(prefectures).toEqual([
      ['大分', undefined, '青森'],
      [undefined, undefined, '大分'],
    ]);
    expect(problems).toMatchObject([
      { code: 'lookup-ambiguous', reason: { en: expect.stringContaining('"twin"') } },
    ]);
    expect(kintone.requests('records').map(({ params }) => params.app)).toEqual(['1', '2', '3']);
  });
});
