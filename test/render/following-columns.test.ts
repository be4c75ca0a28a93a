import { validationErrors } from '../support/validator.ts';
import { type BookSpec, type CellSpec, NS, type SheetSpec } from './build-template.ts';
import {
  anchor,
  chart,
  comments,
  drawing,
  frame,
  shape,
  table,
  TABLE_PARTS,
  vml,
} from './parts.ts';
import { EMPTY_ORDER, fill, ORDER } from './support.ts';

/** Column B becomes B to D, and every row moves up by one. */
const ACROSS: CellSpec[][] = [
  [null, '$FORCOL(明細)'],
  ['品', '$(品)', '計'],
  ['数', '$(数)', '=SUM(B3)'],
];

async function valid(
  sheet: Partial<SheetSpec>,
  records: object = ORDER,
  names?: BookSpec['names'],
) {
  const output = await fill({ sheets: { S: { rows: ACROSS, ...sheet } }, names }, records);
  expect([...output.problems, ...validationErrors(output.bytes)]).toEqual([]);
  return output;
}

/** From the left edge of one column to that of another, counted from 1, in row 3. */
const between = (from: number, to: number, content: string) =>
  anchor(3, 4, content).replace(
    /<xdr:col>5<(.*)<xdr:col>6</,
    `<xdr:col>${from - 1}<$1<xdr:col>${to - 1}<`,
  );

const DRAWING = '<drawing r:id="rId1"/>';

test('widths, panes, filters, links, breaks, print areas and titles', async () => {
  const { sheet, names } = await valid(
    {
      before: `<sheetViews><sheetView workbookViewId="0"><pane xSplit="2" topLeftCell="C1" state="frozen"/><selection activeCell="C3" sqref="C3"/></sheetView></sheetViews><cols><col min="2" max="2" width="5" outlineLevel="1"/><col min="3" max="16384" width="7"/></cols>`,
      after: `<autoFilter ref="A2:C3"><filterColumn colId="2"/></autoFilter><hyperlinks><hyperlink ref="B2" location="S!B3"/></hyperlinks><colBreaks count="1"><brk id="3" man="1"/></colBreaks>`,
    },
    ORDER,
    {
      '_xlnm.Print_Area@0': 'S!$A$1:$C$3',
      '_xlnm.Print_Titles@0': 'S!$A:$B,S!$2:$2',
      左: 'S!XFD$3',
    },
  );
  expect(sheet.all('col').map(({ attribs }) => Object.values(attribs).join())).toEqual([
    '2,4,5,1',
    '5,16384,7',
  ]);
  expect(sheet.all('pane')[0]!.attribs).toMatchObject({ xSplit: '2', topLeftCell: 'E1' });
  expect(sheet.attributes('selection', 'activeCell')).toEqual(['E2']);
  expect([
    sheet.attributes('autoFilter', 'ref'),
    sheet.attributes('filterColumn', 'colId'),
  ]).toEqual([['A1:E2'], ['4']]);
  expect(sheet.all('hyperlink').map(({ attribs }) => `${attribs.ref} ${attribs.location}`)).toEqual(
    ['B1 S!B2', 'C1 S!C2', 'D1 S!D2'],
  );
  expect(sheet.attributes('brk', 'id')).toEqual(['5']);
  expect(Object.values(names)).toEqual(['S!$A$1:$E$2', 'S!$A:$B,S!$1:$1', 'S!XFD$2']);
});

test('(page n) breaks between columns, and a sheet fitted to one page gets more', async () => {
  const { sheet } = await valid({
    rows: [[null, '$FORCOL(明細)(page 2)'], ...ACROSS.slice(1)],
    before: '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
  });
  expect([sheet.attributes('brk', 'id'), sheet.attributes('pageSetup', 'fitToWidth')]).toEqual([
    ['3'],
    ['2'],
  ]);
});

test('one rule serves all the copies of a column', async () => {
  const { sheet } = await valid({
    after: `<conditionalFormatting sqref="B2:B3"><cfRule type="expression" priority="1"><formula>B$3&gt;C$3/2</formula></cfRule></conditionalFormatting><dataValidations><dataValidation type="list" sqref="C2"><formula1>$B$2</formula1></dataValidation></dataValidations>`,
  });
  expect([sheet.attributes('conditionalFormatting', 'sqref'), sheet.texts('formula')]).toEqual([
    ['B1:D2'],
    ['B$2>$E$2/2'],
  ]);
  expect([sheet.attributes('dataValidation', 'sqref'), sheet.texts('formula1')]).toEqual([
    ['E1'],
    ['$B$1:$D$1'],
  ]);
});

test('a note repeats with its cell, and so does its box', async () => {
  const box =
    '<x:ClientData ObjectType="Note"><x:Anchor>2, 9, 2, 0, 4, 9, 5, 0</x:Anchor><x:Row>2</x:Row><x:Column>1</x:Column></x:ClientData>';
  const { sheet } = await valid({
    after: '<legacyDrawing r:id="rId2"/>',
    parts: [comments('C2', 'B3'), vml(box)],
  });
  expect(sheet.linked('comments')[0]!.attributes('comment', 'ref')).toEqual([
    'E1',
    'B2',
    'C2',
    'D2',
  ]);
  const boxes = sheet.linked('vmlDrawing')[0]!;
  expect([boxes.texts('Column'), boxes.texts('Anchor')[2]]).toEqual([
    ['1', '2', '3'],
    '4, 9, 1, 0, 6, 9, 4, 0',
  ]);
});

test('a shape in the loop repeats, one round it stretches, and one beyond it moves', async () => {
  const shapes = [
    between(2, 3, shape(['$(品)'])),
    between(1, 4, shape([], { id: 3 })),
    between(3, 5, shape([], { id: 4 })),
  ];
  const part = (await valid({ after: DRAWING, parts: [drawing(shapes)] })).sheet.linked(
    'drawing',
  )[0]!;
  expect(part.texts('t')).toEqual(['机', '棚', '箱']);
  expect(part.texts('col').join(' ')).toBe('1 2 2 3 3 4 0 5 4 6');
  expect(new Set(part.attributes('cNvPr', 'id')).size).toBe(5);
});

test('a code is drawn in each copy of its cell', async () => {
  const { sheet } = await valid({
    rows: [...ACROSS, [null, '$QR(品)', '$LINK(${"https://example.com/"})']],
  });
  expect(sheet.linked('drawing')[0]!.texts('col')).toEqual(['1', '2', '3']);
  expect(sheet.attributes('hyperlink', 'ref')).toEqual(['E3']);
});

describe("a chart's series", () => {
  const CROSS = [
    [null, '$FORCOL(明細)(..1)'],
    [null, '$(品)'],
    ['$FOREACH(${SEQUENCE(3)})'],
    ['$($item)', '${$item * 数}'],
    ['$END'],
  ];
  const series = async (rows: CellSpec[][], categories: string, values: string) => {
    const parts = [drawing([anchor(8, 9, frame())], [chart('題', categories, values)])];
    const part = (await valid({ rows, after: DRAWING, parts })).sheet
      .linked('drawing')[0]!
      .linked('chart')[0]!;
    return [part.texts('f').join(' '), part.texts('v').join(' ')];
  };

  test('grows along a row', async () => {
    expect(await series(ACROSS, 'S!$B$2', 'S!$B$3')).toEqual([
      'S!$B$1:$D$1 S!$B$2:$D$2',
      '机 棚 箱 1 2 4',
    ]);
  });

  test.each([
    ['S!$A$4', 'S!$A$2:$A$4 S!$B$2:$B$4 S!$A$2:$A$4 S!$C$2:$C$4'],
    ['S!$B$2', 'S!$B$1:$C$1 S!$B$2:$C$2 S!$B$1:$C$1 S!$B$3:$C$3 S!$B$1:$C$1 S!$B$4:$C$4'],
  ])(
    'over a cross-tab runs as its categories %s do, and repeats the other way',
    async (categories, expected) => {
      expect((await series(CROSS, categories, 'S!$B$4'))[0]).toBe(expected);
    },
  );
});

test('a sparkline takes in all the copies, or repeats with its own', async () => {
  const line = (data: string, cell: string) =>
    `<x14:sparkline><xm:f>${data}</xm:f><xm:sqref>${cell}</xm:sqref></x14:sparkline>`;
  const { sheet } = await valid({
    after: `<extLst><ext uri="{05C60535-1F16-4fd2-B633-F4F36F0B64E0}" ${NS.x14}><x14:sparklineGroups><x14:sparklineGroup><x14:sparklines>${line('S!B3:B3', 'D3')}${line('S!B2:B3', 'B4')}</x14:sparklines></x14:sparklineGroup></x14:sparklineGroups></ext></extLst>`,
  });
  expect(sheet.texts('sparkline')).toEqual(['S!B2:D2F2', 'S!B1:B2B3', 'S!C1:C2C3', 'S!D1:D2D3']);
});

describe('a table', () => {
  const tabled = async (header: string, records: object) => {
    const rows = [
      [null, '$FORCOL(明細)'],
      ['品', header, '計'],
      ['数', '$(数)', `=SUM(Lines[[#This Row],[${header}]])`],
      [],
      [null, `=SUM(Lines[${header}])*10`, '=SUM(Lines[計])+COUNT(B3)*0', `=SUM(Lines[${header}])`],
    ];
    const output = await valid(
      { rows, after: TABLE_PARTS, parts: [table('A2:C3', ['品', header, '計'])] },
      records,
    );
    const part = output.sheet.linked('table')[0]!;
    expect(part.attributes('tableColumn', 'name')).toEqual(output.rows[0]);
    expect(new Set(part.attributes('tableColumn', 'id')).size).toBe(output.rows[0]!.length);
    return [part.attributes('table', 'ref')[0], ...output.rows];
  };

  test.each([
    ['$(品)', ['机', '棚', '箱']],
    ['数量', ['数量', '数量2', '数量3']],
  ])('gains a column for each copy of %s', async (header, names) => {
    expect(await tabled(header, ORDER)).toEqual([
      'A1:E2',
      ['品', ...names, '計'],
      ['数', 1, 2, 4, 7],
      [],
      [null, 10, 20, 40, 7, 7],
    ]);
  });

  test("names an empty loop's hidden column", async () => {
    expect(await tabled('数量', EMPTY_ORDER)).toEqual([
      'A1:C2',
      ['品', 'Column2', '計'],
      ['数', null, 0],
      [],
      [null, null, 0, 0],
    ]);
  });
});
