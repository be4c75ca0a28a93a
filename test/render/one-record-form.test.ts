import { validationErrors } from '../support/validator.ts';
import type { CellSpec } from './build-template.ts';
import { table, TABLE_PARTS } from './parts.ts';
import { fill, LINES, ORDER, SECOND_ORDER } from './support.ts';

const BOTH = [ORDER, SECOND_ORDER];

test('all its sheets are repeated record by record, and each record reads its own', async () => {
  const { sheets, names, problems, bytes } = await fill(
    {
      sheets: {
        表紙: [['$(客)', '=SUM(内訳!B3)', '=SUM(数量)', '=SUM(Lines[数])', '=SUM(内訳:控!B1)']],
        内訳: { rows: LINES, after: TABLE_PARTS, parts: [table('A1:B4', ['品', '数'])] },
        控: [['=表紙!A1', 100]],
      },
      names: { 数量: '内訳!$B$2:$B$4' },
    },
    BOTH,
  );
  expect(problems).toEqual([]);
  expect(sheets.map(({ name }) => name)).toEqual([
    '表紙',
    '内訳',
    '控',
    '表紙 (2)',
    '内訳 (2)',
    '控 (2)',
  ]);
  expect(sheets[0]!.rows).toEqual([['架空商事', 7, 7, 7, 100]]);
  expect(sheets[3]!.rows).toEqual([['見本工業', 8, 8, 8, 100]]);
  expect(sheets[5]!.rows).toEqual([['見本工業', 100]]);
  expect(names['数量@3']).toBe("'内訳 (2)'!$B$2:$B$2");
  expect(validationErrors(bytes)).toEqual([]);
});

test('a sheet is named after its record', async () => {
  const { sheets } = await fill({ sheets: { '$(客)': [['請求書']] } }, BOTH);
  expect(sheets.map(({ name }) => name)).toEqual(['架空商事', '見本工業']);
});

test.each<[string, number, CellSpec[][]]>([
  ['a field', 2, [['$(客)']]],
  ['a field in an expression', 2, [['${SUM(明細.数)}']]],
  ['a Wagby placeholder', 2, [['${a_p.客}']]],
  ['only a condition', 2, [['$WHEN(客 != "")', '有', '$END']]],
  [
    'the chunks of a table',
    2,
    [['$FOREACH(明細)(chunk 2)'], ['$FOREACH', '$(品)', '$END'], ['$END']],
  ],
  ['the records', 1, [['$(客)'], ['$FOREACH', '$(客)', '$END']]],
  ['the records in a table', 1, [['$FOREACH(明細)'], ['$FOREACH', '$(客)', '$END'], ['$END']]],
  ['$items', 1, [['$(客)', '${COUNT($items)}']]],
  ['the rows of $items', 1, [['$FOREACH($items.明細)', '$(品)', '$END']]],
  ['the $items of a chunk', 2, [['$FOREACH(明細)(chunk 2)', '${COUNT($items)}', '$END']]],
  ['a Wagby list', 1, [['$(客)'], ['${a_lp.#.客}']]],
  ['nothing', 1, [['US$(approx.)']]],
  ['only the number of records', 1, [['${resultsize}', '${username}']]],
])('a template that reads %s gives %d sheets for two records', async (_, count, rows) => {
  expect((await fill(rows, BOTH)).sheets).toHaveLength(count);
});

test('beside a # sheet, another sheet stays single', async () => {
  const { sheets } = await fill({ sheets: { 表紙: [['$(客)']], '#控': [['控']] } }, BOTH);
  expect(sheets.map(({ name }) => name)).toEqual(['表紙', '控', '控 (2)']);
});
