import { fill } from '../render/support.ts';
import { field } from '../support/records.ts';
import { cells } from './support.ts';

const VALUES = {
  件名: '見積',
  請求番号: 'A-1',
  済: 'true',
  日時: field('DATETIME', '2026-04-05T16:00:00Z'),
  明細: [{ 品名: '机' }],
};

describe('a space after the dollar sign', () => {
  cells(VALUES, [
    ['$ (件名)', '見積'],
    ['＄　（件名）様', '見積様'],
    ['No. $ {件名 & "書"}', 'No. 見積書'],
    ['$ STR (件名)', '見積'],
    ['$ (請求番合)', '!unknown-field'],
    ['$ (thousands)', '$ (thousands)'],
    ['$ (thousands) US$(approx.)', '$ (thousands) US$(approx.)'],
    ['US$ (   )', 'US$ (   )'],
    ['$ {a b}', '$ {a b}'],
    ['$ (see note', '$ (see note'],
  ]);
});

describe('a Japanese comma', () => {
  cells(VALUES, [
    ['$()$DATE、UTC(日時)', '2026-04-05 16:00'],
    ['$IF、はい、いいえ(件名)', 'いいえ'],
    ['$IF,はい、済み,いいえ(済)', 'はい、済み'],
  ]);
});

describe('after plain text', () => {
  cells(
    VALUES,
    [
      ['No. $(請求番合)', '!unknown-field'],
      ['No. $(タイトル)', '!unknown-field'],
      ['No. $(品名)', '!unknown-field'],
      ['No. $($no)', '!outside-loop'],
      ['No. $(件名', '!unclosed'],
      ['No. $(件名 $(請求番号)', '!unclosed'],
      ['No. $(${1 +})', '!expression-syntax'],
      ['No. $(DATE,Mars(日時))', '!unknown-time-zone'],
      ["US$(buyer's) or seller's", "US$(buyer's) or seller's"],
    ],
    { fields: { 件名: { type: 'SINGLE_LINE_TEXT', label: 'タイトル' } } },
  );
});

test.each([
  ['$FOREACH(表)(sort 区、数 desc)(0～1)', [3, 1]],
  ['$FOREACH(表)(sort 数 降順)(1〜)', [2, 1]],
  ['$ FOREACH(表)（…１）', [1, 2]],
  ['$FOREACH(表)(sort IF(区 == "、"、0、数) desc)(0。。0)', [3]],
])('%s', async (marker, expected) => {
  const 表 = [
    { 区: 'A', 数: 1 },
    { 区: 'B', 数: 2 },
    { 区: 'A', 数: 3 },
  ];
  const { rows, problems } = await fill([[marker], ['$(数)'], ['$ END']], { 表 });
  expect([rows.flat(), problems]).toEqual([expected, []]);
});

describe('more than 15 digits', () => {
  const number = (text: string) => field('NUMBER', text);
  cells(
    {
      a: field('CALC', '333333.3333333333'),
      b: number('0.1234567890123455'),
      c: number('1234567890123456.00'),
      d: '1,000,000,000,000.0049',
    },
    [
      ['$(a)', 333333.333333333],
      ['$(b)', 0.123456789012346],
      ['$(c)', '1234567890123456.00'],
      ['$NUM(d)', 1000000000000],
    ],
  );
});

test.each([
  'https://example.com/a\nhttps://example.com/b',
  'https://example.com/a\r\nmemo',
  'https://example.com/a https://example.com/b',
  field('CHECK_BOX', ['https://example.com/a', 'https://example.com/b']),
])('$LINK of %j is plain text', async (url) => {
  const output = await fill([['$LINK(url)'], ['$LINK(one)']], {
    url,
    one: 'https://example.com/\n',
  });
  expect(output.cells.A1).toMatch(/^https:\/\/example.com\/a/);
  expect(output.sheet.attributes('hyperlink', 'ref')).toEqual(['A2']);
});
