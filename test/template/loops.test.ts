import { EMPTY_ORDER, fill, ORDER, SECOND_ORDER } from '../render/support.ts';
import { field, record } from '../support/records.ts';

/** The rows that a column of cells becomes, joined for reading at a glance. */
async function column(cells: string[], records: object | object[] = ORDER, more = {}) {
  const { rows, problems } = await fill(
    cells.map((cell) => cell.split('|')),
    records,
    more,
  );
  return [...rows.map((row) => row.join('|')), ...problems.map((problem) => `!${problem}`)].join(
    ' ',
  );
}

const SALES = {
  明細: [
    { 区: 'B', 数: 10 },
    { 区: 'A', 数: 9 },
    { 区: 'B', 数: 2 },
    { 区: 'A', 数: 9.5 },
    { 区: 'C', 数: 2 },
  ],
};

test.each([
  ['(1..2)', 'A9 B2'],
  ['(３．．)', 'A9.5 C2'],
  ['(..0)', 'B10'],
  ['(9..)', ''],
  ['(where 数 > 9)', 'B10 A9.5'],
  ['(sort 数)', 'B2 C2 A9 A9.5 B10'],
  ['(sort 区 desc, 数)', 'C2 B2 B10 A9 A9.5'],
  ['(sort IF(区 == "C", 0, 1))(..1)', 'C2 B10'],
  ['(..1)(sort 数)', 'A9 B10'],
  ['(group 区)', 'B10 A9 C2'],
  ['(group 区)(sort $key)', 'A9 B10 C2'],
  ['（ＷＨＥＲＥ　数 == 2）', 'B2 C2'],
  ['(wher 数 > 1)', '!A1 unknown-option'],
  ['(pad 0)', '!A1 bad-option'],
  ['(chunk 1, 3)', 'B10 A9 C2'],
  ['（ＣＨＵＮＫ　１、３）', 'B10 A9 C2'],
  ['(chunk 1, 2, 3)', '!A1 bad-option'],
  ['(chunk 1,000)', '!A1 bad-option'],
  ['(chunk automatic)', '!A1 bad-option'],
  ['(fixed width)', '!A1 bad-option'],
  ['(keep togther)', '!A1 bad-option'],
  ['(where 個 > 1)', '!A1 unknown-field'],
])('$FOREACH(明細)%s', async (options, expected) => {
  expect(await column([`$FOREACH(明細)${options}`, '$(区)$(数)', '$END'], SALES)).toBe(expected);
});

test('a long sort is stable', async () => {
  const rows = Array.from({ length: 3000 }, (_, index) => ({ 鍵: (index * 7) % 5, 番: index }));
  const sorted = rows.toSorted((a, b) => a.鍵 - b.鍵).map((row) => row.番);
  expect(await column(['$FOREACH(表)(sort 鍵)', '$(番)', '$END'], { 表: rows })).toBe(
    sorted.join(' '),
  );
});

test('groups give their key, and a bare loop runs over their items', async () => {
  const cells = [
    '$FOREACH(明細)(group 区)',
    '$($key)$($no)/$($count)',
    '$foreach',
    '$(数)',
    '$END',
    '$END',
  ];
  expect(await column(cells, SALES)).toBe('B1/3 10 2 A2/3 9 9.5 C3/3 2');
});

test('numbers run on across chunks, and padding is blank but for fixed cells', async () => {
  const cells = [
    '$FOREACH(明細)(chunk 2)',
    '$FOREACH(pad 2)',
    '$($no)|$(客)様|円|$',
    '$END',
    '$END',
  ];
  expect(await column(cells)).toBe('1|架空商事様|円|$ 2|架空商事様|円|$ 3|架空商事様|円|$ ||円|$');
});

test.each([
  ['(pad 6, 1)', 6],
  ['(pad 4, 1)', 5],
  ['(pad 4, 3)', 7],
  ['(pad 2, 3)', 5],
])('five items and %s make %d passes', async (option, passes) => {
  const shown = await column([`$FOREACH(明細)${option}`, '-', '$END'], SALES);
  expect(shown).toBe(Array(passes).fill('-').join(' '));
});

test('(pad chunk) fills each chunk to its own size', async () => {
  const cells = ['$FOREACH(明細)(chunk 1, 3)', '頁', '$FOREACH(pad chunk)', '$($no)|-', '$END'];
  expect(await column([...cells, '$END'], SALES)).toBe('頁 1|- 頁 2|- 3|- 4|- 頁 5|- |- |-');
});

test('an empty list is padded to one full size', async () => {
  expect(await column(['$FOREACH(明細)(pad 2)', '$(品)|-', '$END'], EMPTY_ORDER)).toBe('|- |-');
});

test('loops nest and follow one another', async () => {
  const cells = [
    '$FOREACH',
    '$(客)',
    '$FOREACH(明細)',
    '$(品)',
    '$END|$FOREACH(明細)(..0)',
    '$(数)',
    '$END|$END',
    '以上',
  ];
  expect(await column(cells, [ORDER, EMPTY_ORDER, SECOND_ORDER])).toBe(
    '架空商事 机 棚 箱 1 空白物産 見本工業 紙 8 以上',
  );
});

test('a row with other content is part of the body', async () => {
  expect(await column(['$FOREACH(明細)|$(品)|$END'])).toBe('|机 |棚 |箱');
});

test('$ is the current line or choice', async () => {
  const values = { 行: field('MULTI_LINE_TEXT', 'a\n\nb\n'), 色: field('CHECK_BOX', ['赤']) };
  expect(await column(['$FOREACH(行)|$|$END', '$FOREACH(色)|＄|$END'], values)).toBe('|a  |b |赤');
});

test('names are looked up outwards, and $(..) skips a level', async () => {
  const values = {
    名: '親',
    客: '外',
    子: field('REFERENCE_TABLE', [record({ 名: '子', 表: [{ 名: '孫' }] })]),
  };
  const cells = ['$FOREACH(子)|$FOREACH(表)', '$(名)|$(..)(名)|$(..)(..)(名)|$(客)', '$END|$END'];
  expect(await column(cells, values)).toBe('孫|子|親|外');
});

test("a record that lacks a field never shows another record's", async () => {
  const related = field('REFERENCE_TABLE', [record({})], {
    fields: { 客: { type: 'SINGLE_LINE_TEXT' } },
  });
  expect(await column(['$FOREACH', '[$(客)]', '$END'], [ORDER, {}])).toBe('[架空商事] []');
  expect(await column(['$FOREACH(子)', '[$(客)]', '$END'], { ...ORDER, 子: related })).toBe('[]');
});

test('$WHEN keeps its rows only if its condition holds', async () => {
  expect(
    await column(['$FOREACH(明細)', '$WHEN(数 > 1 && 品 != ")")', '$($no)$(品)', '$END', '$END']),
  ).toBe('2棚 3箱');
});

test('a row with # for a subscript repeats by itself, to the end of its longest list', async () => {
  const values = { ...ORDER, 色: field('CHECK_BOX', ['赤']) };
  expect(await column(['${a_p.色.#}|${a_p.明細.#.品}'], values)).toBe('赤|机 |棚 |箱');
  expect(await column(['${a_lp.客.#}', '以上'], [ORDER, SECOND_ORDER])).toBe(
    '架空商事 見本工業 以上',
  );
});

test('JSON can be repeated and reached into, and what it lacks is blank', async () => {
  const values = { 設定: field('JSON', { 一覧: [{ 名: 'a', 型: { 長: 3 } }, { 名: 'b' }] }) };
  expect(await column(['$FOREACH(設定)(一覧)', '$(名)${型.長}$(無)', '$END'], values)).toBe('a3 b');
});

test.each([
  [['$FOREACH(明細)', 'x'], 'x !A1 unpaired-marker'],
  [['x', '$END'], 'x !A2 unpaired-marker'],
  [['$FOREACH(ない)', '$(品)', '$END'], '!A1 unknown-field'],
  [['$($no)'], ' !A1 outside-loop'],
  [['$FOREACH(明細)(..0)|x|$END|$WHEN(1)|$END'], '|x !D1 loops-share-a-row'],
])('%j is a problem', async (cells, expected) => {
  expect(await column(cells)).toBe(expected);
});

test.each([
  [ORDER, '架空商事 1机 2棚 架空商事 3箱 '],
  [EMPTY_ORDER, '空白物産  '],
])('padding before chunks gives whole forms, even with no items', async (order, expected) => {
  const form = [
    '$FOREACH(明細)(pad 2)(chunk 2)',
    '$(客)',
    '$FOREACH',
    '$($no)$(品)',
    '$END',
    '$END',
  ];
  expect(await column(form, order)).toBe(expected);
});

test.each([
  ['(chunk 2)', '1: 1 2 2: 3 1: 4 5'],
  ['(group 区)', '1: 1 2 2: 1 1: 1 2: 1'],
])('inside a chunk, %s counts its own passes from 1', async (option, expected) => {
  const inner = [`$FOREACH${option}`, '$($no):', '$FOREACH', '$($no)', '$END', '$END'];
  expect(await column(['$FOREACH(明細)(chunk 3)', ...inner, '$END'], SALES)).toBe(expected);
});

test("a related record never shows its parent's id", async () => {
  const related = (values: object) => ({
    $id: field('__ID__', '7'),
    関連: field('REFERENCE_TABLE', [record(values)]),
  });
  const cells = ['$FOREACH(関連)', '$(名):$($id):$(..)($id)', '$END', '$(関連)(0)($id)'];
  expect(await column(cells, related({ 名: 'a' }))).toBe('a::7 ');
  expect(await column(cells, related({ 名: 'a', $id: field('__ID__', '9') }))).toBe('a:9:7 9');
});

test("on a # sheet, $(..) never leads to another sheet's record", async () => {
  const { sheets } = await fill({ sheets: { '#S': [['$(..)(客)']] } }, [ORDER, SECOND_ORDER]);
  expect(sheets.map(({ cells }) => cells.A1)).toEqual(['架空商事', '見本工業']);
});

test("a long table's total is each record's own on every row", async () => {
  const order = (数: number) => ({ 明細: Array(60).fill({ 数, 価: 10 }) });
  const cells = [
    '$FOREACH',
    '$FOREACH(明細)(..1)',
    '${SUM(明細.数)}|${MAX(明細.価)}',
    '$END',
    '$END',
  ];
  expect(await column(cells, [order(1), order(2)])).toBe('60|10 60|10 120|10 120|10');
});
