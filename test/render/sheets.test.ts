import { validationErrors } from '../support/validator.ts';
import { type BookSpec, NS, type PartSpec } from './build-template.ts';
import * as parts from './parts.ts';
import { fill, LINES, ORDER, SECOND_ORDER } from './support.ts';

const ORDERS = [ORDER, SECOND_ORDER];

test.each([
  [
    ['a/b', 'A／B'],
    ['a_b', 'A_B (2)'],
  ],
  [
    ['あ'.repeat(40), 'あ'.repeat(40)],
    ['あ'.repeat(31), `${'あ'.repeat(27)} (2)`],
  ],
  [[`${'a'.repeat(30)}𠮷`], ['a'.repeat(30)]],
  [
    ['', "'x'", 'a\nb'],
    ['Sheet', '_x_', 'a b'],
  ],
  [
    ['History', '履歴', '表紙'],
    ['History (2)', '履歴 (2)', '表紙 (2)'],
  ],
])('sheets for %j are called %j', async (values, expected) => {
  const { sheets } = await fill(
    { sheets: { '#$(名)': [], 表紙: [] } },
    values.map((名) => ({ 名 })),
  );
  expect(sheets.map(({ name }) => name)).toEqual([...expected, '表紙']);
});

test('with no records, a # sheet is there once, blank', async () => {
  const { sheets, problems } = await fill(
    { sheets: { '#請求': [['$(客)', 'No.$($no)', 'x']] } },
    [],
  );
  expect([sheets.map(({ name, rows }) => [name, rows]), problems]).toEqual([
    [['請求', [[null, 'No.', 'x']]]],
    [],
  ]);
});

test("a reference means the same record's copy between # sheets, and the first from elsewhere", async () => {
  const sheets = {
    表紙: [["='#$(客)'!A1", '=合計']],
    '#$(客)': [['$($no)'], ...LINES.slice(1), ['=SUM(B3)']],
    '#控': [["='#$(客)'!A5", '=合計']],
  };
  const { book } = await fill({ sheets, names: { 合計: "'#$(客)'!$A$5" } }, [
    ORDER,
    { ...SECOND_ORDER, 客: "O'Neil" },
  ]);
  expect(book.sheets.map(({ name, rows }) => [name, rows.at(-1)])).toEqual([
    ['表紙', [1, 7]],
    ['架空商事', [7]],
    ["O'Neil", [8]],
    ['控', [7, 7]],
    ['控 (2)', [8, 8]],
  ]);
  expect(book.sheets[4]!.formulas.A1).toBe("'O''Neil'!A3");
});

test('a span of sheets finds the cell on every copy, wherever it went', async () => {
  const sheets = {
    計: [['=SUM(始:終!A5)', '=SUM(始:終!D1)']],
    始: [],
    '#注': [[null, null, null, 1], ...LINES.slice(1), ['=SUM(B3)']],
    終: [],
  };
  const { rows, formulas } = await fill({ sheets }, ORDERS);
  expect([rows, formulas.B1]).toEqual([[[15, 2]], "SUM('始:終'!D1)"]);
});

test('a copy has its own parts, names and identity', async () => {
  const sheet = {
    rows: [...LINES, ['=SUM(Lines[数])']],
    before:
      '<sheetPr codeName="Sheet1"/><sheetViews><sheetView tabSelected="1" workbookViewId="0"/></sheetViews>',
    after: `<drawing r:id="rId2"/><legacyDrawing r:id="rId3"/>${parts.TABLE_PARTS}`,
    parts: [
      parts.table('A1:B4', ['品', '数']),
      parts.drawing(
        [parts.anchor(6, 9, parts.frame())],
        [parts.chart('$(客)', "'#注'!$A$3", "'#注'!$B$3")],
      ),
      parts.vml(parts.note(1)),
      parts.comments('A1'),
    ],
  };
  const names = { '_xlnm.Print_Area@0': "'#注'!$A$1:$C$5", '_xlnm.Print_Area@1': '末!$A$1' };
  const before = '<bookViews><workbookView activeTab="1"/></bookViews>';
  const { book, bytes } = await fill({ sheets: { '#注': sheet, 末: [] }, names, before }, ORDERS);
  const [first, second] = book.sheets.map((each) => each.sheet);

  expect(validationErrors(bytes)).toEqual([]);
  expect(book.names).toEqual({
    '_xlnm.Print_Area@0': "'注'!$A$1:$C$5",
    '_xlnm.Print_Area@1': "'注 (2)'!$A$1:$C$3",
    '_xlnm.Print_Area@2': '末!$A$1',
  });
  expect(book.workbook.attributes('workbookView', 'activeTab')).toEqual(['2']);
  expect(book.workbook.attributes('sheet', 'sheetId')).toEqual(['1', '3', '2']);
  expect(second!.xml).not.toMatch(/codeName|tabSelected/);
  expect(book.sheets[1]).toMatchObject({ formulas: { A3: 'SUM(Lines_2[数])' }, cells: { A3: 8 } });
  expect(second!.linked('drawing')[0]!.linked('chart')[0]!.texts('f')).toEqual([
    "'注 (2)'!$A$2",
    "'注 (2)'!$B$2",
  ]);
  expect(
    [first, second].flatMap((each) => each!.linked('vmlDrawing')[0]!.attributes('idmap', 'data')),
  ).toEqual(['1', '2']);
  expect(second!.linked('comments')[0]!.path).not.toBe(first!.linked('comments')[0]!.path);
});

/** The pivot reads the sheet `#注`, and stands with its slicer on the first sheet. */
function fillWithPivot(sheetsWith: (parts: PartSpec[]) => BookSpec['sheets']) {
  const X14 = 'xmlns="http://schemas.microsoft.com/office/spreadsheetml/2009/9/main"';
  const microsoft = (kind: string, xml: string): PartSpec => ({
    kind,
    xml,
    type: `http://schemas.microsoft.com/office/2007/relationships/${kind}`,
    contentType: `application/vnd.ms-excel.${kind}+xml`,
  });
  const cache = {
    kind: 'pivotCacheDefinition',
    path: 'xl/pivotCache/definition1.xml',
    xml: `<pivotCacheDefinition ${NS.main}><cacheSource type="worksheet"><worksheetSource ref="A1:B4" sheet="#注"/></cacheSource><cacheFields/></pivotCacheDefinition>`,
  };
  const pivot = {
    kind: 'pivotTable',
    xml: `<pivotTableDefinition ${NS.main} name="P" cacheId="5" dataCaption="v"><location ref="A7:B9" firstHeaderRow="1" firstDataRow="1" firstDataCol="1"/></pivotTableDefinition>`,
    parts: [cache],
  };
  const slicer = microsoft(
    'slicer',
    `<slicers ${X14}><slicer name="品" cache="Slicer_1" rowHeight="1"/></slicers>`,
  );
  const sheets = sheetsWith([pivot, slicer]);
  const count = Object.keys(sheets).length;
  return fill(
    {
      sheets,
      names: { Slicer_1: '#N/A' },
      after: `<pivotCaches><pivotCache cacheId="5" r:id="rId${count + 1}"/></pivotCaches><extLst><ext uri="s" ${NS.x14}><x14:slicerCaches><x14:slicerCache r:id="rId${count + 2}"/></x14:slicerCaches></ext></extLst>`,
      parts: [
        cache,
        microsoft(
          'slicerCache',
          `<slicerCacheDefinition ${X14} name="Slicer_1" sourceName="品"><pivotTables><pivotTable tabId="1" name="P"/></pivotTables></slicerCacheDefinition>`,
        ),
      ],
    },
    ORDERS,
  );
}

test('a pivot reads the copy with its own record, in whatever order the sheets are', async () => {
  const { book, problems } = await fillWithPivot((parts) => ({
    '#(sort 客 desc)$(客)': { rows: [['$(客)']], parts },
    '#注': LINES,
  }));
  const sources = book.sheets
    .slice(0, 2)
    .map(({ name, sheet }) => [
      name,
      sheet.linked('pivotTable')[0]!.linked('pivotCacheDefinition')[0]!.all('worksheetSource')[0]!
        .attribs,
    ]);
  expect(sources).toEqual([
    ['見本工業', { sheet: '注 (2)', ref: 'A1:B2' }],
    ['架空商事', { sheet: '注', ref: 'A1:B4' }],
  ]);
  expect(
    book.workbook
      .attributes('slicerCache', 'r:id')
      .flatMap((id) => book.workbook.byId(id).attributes('pivotTable', 'tabId')),
  ).toEqual(book.workbook.attributes('sheet', 'sheetId').slice(0, 2));
  expect(problems).toEqual([]);
});

test("a copy's pivot and slicer work on that copy's rows", async () => {
  const { book } = await fillWithPivot((parts) => ({ '#注': { rows: LINES, parts } }));
  const pivots = book.sheets.map(({ sheet }) => sheet.linked('pivotTable')[0]!);
  const caches = pivots.map((each) => each.linked('pivotCacheDefinition')[0]!);
  expect(pivots.flatMap((each) => each.attributes('location', 'ref'))).toEqual(['A7:B9', 'A5:B7']);
  expect(caches.map((each) => each.all('worksheetSource')[0]!.attribs)).toEqual([
    { sheet: '注', ref: 'A1:B4' },
    { sheet: '注 (2)', ref: 'A1:B2' },
  ]);
  expect(caches[0]!.attributes('pivotCacheDefinition', 'missingItemsLimit')).toEqual(['0']);
  expect(
    caches.flatMap((each) => each.attributes('pivotCacheDefinition', 'refreshOnLoad')),
  ).toEqual(['1', '1']);
  expect(book.workbook.attributes('pivotCache', 'cacheId')).toEqual(
    pivots.flatMap((each) => each.attributes('pivotTableDefinition', 'cacheId')),
  );

  expect(book.sheets[1]!.sheet.linked('slicer')[0]!.all('slicer')[0]!.attribs).toMatchObject({
    name: '品_2',
    cache: 'Slicer_1_2',
  });
  expect(
    book.workbook
      .attributes('slicerCache', 'r:id')
      .flatMap((id) => book.workbook.byId(id).attributes('pivotTable', 'tabId')),
  ).toEqual(['1', '2']);
  expect(Object.keys(book.names)).toEqual(['Slicer_1', 'Slicer_1_2']);
});

test('SHEET counts the copies of a sheet', async () => {
  const sheets = {
    '#伝票': [['=_xlfn.SHEET()']],
    集計: [["=_xlfn.SHEET()-_xlfn.SHEET('#伝票'!A1)"]],
  };
  const { book } = await fill({ sheets }, [{}, {}]);
  expect(book.sheets.map(({ cells }) => cells.A1)).toEqual([1, 2, 2]);
});

describe('INDIRECT to the sheet of each record', () => {
  const list = (target: string) =>
    fill(
      {
        sheets: {
          一覧: [['$FOREACH'], ['$(客)', `=INDIRECT("'"&A2&"'!${target}")`], ['$END']],
          '#$(客)': [...LINES, ['計', '=SUM(B3)']],
        },
        names: { 合計: "'#$(客)'!$B$5" },
      },
      [ORDER, SECOND_ORDER],
    );

  test.each([
    ['合計', [7, 8], []],
    ['B1', ['数', '数'], []],
    ['$B$5', ['#N/A', '#N/A'], ['B2 address-is-text']],
  ])('!%s gives %j', async (target, values, expected) => {
    const { rows, problems } = await list(target);
    expect([rows.map((row) => row[1]), problems]).toEqual([values, expected]);
  });
});
