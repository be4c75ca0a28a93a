import type { CellSpec, SheetSpec } from './build-template.ts';
import { fill, LINES, ORDER, SECOND_ORDER } from './support.ts';

const spill = (ref: string, formula: string): CellSpec => ({
  attributes: 'cm="1"',
  xml: `<f t="array" ref="${ref}">${formula}</f><v>0</v>`,
});

const beside = (T: SheetSpec | CellSpec[][], records: object = ORDER) =>
  fill({ sheets: { T, S: LINES } }, records);

test('an array grows with the loop, and so do those that read it', async () => {
  const { rows, sheet, problems } = await beside([
    [spill('A1', '_xlfn.UNIQUE(S!A3:A3)'), spill('B1', 'SUMIF(S!A3,_xlfn.ANCHORARRAY(A1),S!C3)')],
    [null, null, '=SUM(B1:B9)'],
  ]);
  expect([rows, problems]).toEqual([
    [
      ['机', 100],
      ['棚', 200, 600],
      ['箱', 300],
    ],
    [],
  ]);
  expect(sheet.attributes('f', 'ref').filter(Boolean)).toEqual(['A1:A3', 'B1:B3']);
});

test("one grows to the right, in its columns' format", async () => {
  const before = '<cols><col min="2" max="9" style="3" width="9"/></cols>';
  const { rows, sheet } = await beside({ rows: [[spill('A1', 'TRANSPOSE(S!B3:B3)')]], before });
  expect([rows, sheet.attributes('c', 's')]).toEqual([[[1, 2, 4]], [undefined, '3', '3']]);
});

test("one that shrinks leaves none of the template's results", async () => {
  const { rows, sheet } = await beside([[spill('A1:A3', 'S!B2:B4*2')], [9], [9]], SECOND_ORDER);
  expect([rows, sheet.attributes('f', 'ref')]).toEqual([[[16], [], []], ['A1']]);
});

test.each([
  ['a value', { rows: [[spill('A1', 'S!B3:B3')], [], ['以上']] }],
  ['a formula', { rows: [[spill('A1', 'S!B3:B3')], ['=1']] }],
  [
    'a merge',
    {
      rows: [[spill('A1', 'S!B3:B3')]],
      after: '<mergeCells><mergeCell ref="A3:B3"/></mergeCells>',
    },
  ],
])('%s in the way is a problem', async (_, sheet) => {
  const { cells, problems } = await beside(sheet);
  expect([cells.A1, problems]).toEqual([undefined, ['A1 spill-blocked']]);
});
