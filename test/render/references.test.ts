import type { CellSpec } from './build-template.ts';
import { EMPTY_ORDER, fill, LINES, ORDER, SECOND_ORDER } from './support.ts';

const ORDERS = [ORDER, EMPTY_ORDER, SECOND_ORDER];

describe('from outside a loop', () => {
  test.each([
    ['SUM(B2:B4)', 'SUM(B2:B4)', 7],
    ['SUM(B3)', 'SUM(B2:B4)', 7],
    ['SUM($B$3:$C$3)', 'SUM($B$2:$C$4)', 607],
    ['SUM(B1:B3)', 'SUM(B1:B4)', 7],
    ['SUM(3:3)', 'SUM(2:4)', 607],
    ['SUM(B:B)', 'SUM(B:B)', 7],
    ['B3*2', 'B2*2', 2],
    ['IF(B3>0,SUM(C3),0)', 'IF(B2>0,SUM(C2:C4),0)', 600],
    ['SUMIF(A3,A3,C3)', 'SUMIF(A2:A4,A2,C2:C4)', 100],
    ['SUMPRODUCT(B3*C3)', 'SUMPRODUCT(B2:B4*C2:C4)', 1700],
    ['SUM(ROUND(B3*C3,0))', 'SUM(ROUND(B2:B4*C2:C4,0))', 1700],
    ['VLOOKUP("箱",A3:C3,3,0)', 'VLOOKUP("箱",A2:C4,3,0)', 300],
    ['INDEX(A3,2)', 'INDEX(A2:A4,2)', '棚'],
    ['SUM(B2:OFFSET(B5,-1,0))', 'SUM(B2:OFFSET(B5,-1,0))', 7],
    ['"B3"&A1', '"B3"&A1', 'B3品'],
    ['B4+1', 'B1048576+1', 1],
  ])('=%s becomes =%s', async (written, formula, value) => {
    const { formulas, cells, problems } = await fill([...LINES, [null, null, null, `=${written}`]]);
    expect([formulas.D5, cells.D5, problems]).toEqual([formula, value, []]);
  });

  test('a cell below the loop is followed, with or without $', async () => {
    const { formulas } = await fill([['=A5+$A$5'], ...LINES.slice(1), [5]], SECOND_ORDER);
    expect(formulas.A1).toBe('A3+$A$3');
  });

  test('an operand of an aggregate makes an array formula', async () => {
    const { sheet } = await fill([...LINES, ['=SUM(B3*C3)']]);
    expect(sheet.all('f')[0]!.attribs).toEqual({ t: 'array', ref: 'A5' });
  });

  test('other sheets and names follow too', async () => {
    const sheets = { 集計: [['=SUM(S!B3)', '=SUM(数量)', '=数量', '=SUM(範囲)']], S: LINES };
    const { rows, names } = await fill({ sheets, names: { 数量: 'S!$B$3', 範囲: 'S!$C$2:$C$4' } });
    expect(rows).toEqual([[7, 7, 1, 600]]);
    expect(names).toEqual({ 数量: 'S!$B$2', 範囲: 'S!$C$2:$C$4' });
  });
});

describe('from a body', () => {
  const body = async (formula: string, names = {}) => {
    const rows = [
      [10, null, null, 1000],
      ['$FOREACH(明細)'],
      ['$(品)', '$(数)', '$(価)', `=${formula}`],
      ['$END'],
    ];
    return (await fill({ sheets: { S: rows }, names })).rows.slice(1).map((row) => row[3]);
  };

  test.each([
    ['B3*C3', [100, 400, 1200]],
    ['B3*A1', [10, 20, 40]],
    ['SUM(B3:C3)', [101, 202, 304]],
    ['D2+B3', [1001, 1003, 1007]],
    ['SUM(B$3:B3)', [1, 3, 7]],
    ['SUM(B3:B$3)', [7, 6, 4]],
    ['SUM(B$3:B$3)', [7, 7, 7]],
    ['B$3', [1, 1, 1]],
    ['SUM(B2:B4)', [7, 7, 7]],
    ['SUM(B$1:B3)', [1, 3, 7]],
    ['MAX(D$2:D2)+1', [1, 2, 3]],
    ['N(B4)', [2, 4, 0]],
    ['ROW()-ROW($A$2)', [1, 2, 3]],
    ['ROW($A$4)-ROW()', [3, 2, 1]],
    ['D$2+B3', [1001, 1002, 1004]],
    ['SUM(A$2:D$2)', [1010, 1010, 1010]],
    ['N(B$4)', [0, 0, 0]],
    ['SUM(B3:B$4)', [7, 6, 4]],
    ['SUM(B4:B$4)', [6, 4, 0]],
    ['MAX(0,C3-B3*100)', [0, 0, 0]],
    ['RANK(B3,B$3:B$3)', [3, 2, 1]],
  ])('=%s gives %j', async (formula, expected) => expect(await body(formula)).toEqual(expected));

  test('a name for a cell of the body means the same copy', async () => {
    expect(await body('数量*2', { 数量: 'S!$B$3' })).toEqual([2, 4, 8]);
  });

  test('a $ on another row of the body means the same copy', async () => {
    const { formulas } = await fill([['$FOREACH(明細)'], ['$(数)'], ['=$A$2'], ['$END']]);
    expect(formulas).toEqual({ A2: '$A$1', A4: '$A$3', A6: '$A$5' });
  });

  test('shared formulas are spelt out, and arrays stay arrays', async () => {
    const shared: CellSpec[] = [
      { xml: '<f t="shared" si="0" ref="B2:C2">A2*2</f>' },
      { xml: '<f t="shared" si="0"/>' },
    ];
    const array: CellSpec[] = [
      { xml: '<f t="array" ref="D2:E2">B2:C2+1</f><v>9</v>' },
      { xml: '<v>9</v>' },
    ];
    const { rows, sheet } = await fill([
      ['$FOREACH(明細)(1..)'],
      ['$(数)', ...shared, ...array],
      ['$END'],
    ]);
    expect(rows).toEqual([
      [2, 4, 8, 5, 9],
      [4, 8, 16, 9, 17],
    ]);
    expect(sheet.attributes('f', 'ref').filter(Boolean)).toEqual(['D1:E1', 'D2:E2']);
    expect(sheet.xml).not.toContain('shared');
  });
});

describe('to only some rows of a body', () => {
  const report = (total: string, records: object[] = ORDERS) =>
    fill(
      [
        ['$FOREACH'],
        ['$FOREACH(明細)'],
        ['$(品)', '$(数)', '$(価)'],
        ['$END'],
        ['小計', '=SUM(B2:B4)'],
        ['$END'],
        [null, null, null, `=${total}`],
      ],
      records,
    );

  test.each([
    ['SUM(B5)', 'SUM(B4,B6,B8)', 15],
    ['SUM(B3)', 'SUM(B1:B3,B7)', 15],
    ['SUM(C3)', 'SUM(C1:C7)', 1000],
    ['MAX(B5,1)+COUNT(B5)', 'MAX(B4,B6,B8,1)+COUNT(B4,B6,B8)', 11],
    ['LARGE(B5,2)', 'LARGE((B4,B6,B8),2)', 7],
    ['COUNTIF(B5,">0")', '(COUNTIF(B4,">0")+COUNTIF(B6,">0")+COUNTIF(B8,">0"))', 2],
    ['SUMIF(A3,"<>机",C3)', 'SUMIF(A1:A7,"<>机",C1:C7)', 900],
    ['SUMPRODUCT(B3,C3)', '(SUMPRODUCT(B1:B3,C1:C3)+SUMPRODUCT(B5,C5)+SUMPRODUCT(B7,C7))', 4900],
  ])('=%s becomes =%s', async (written, formula, value) => {
    const { formulas, cells, problems } = await report(written);
    expect([formulas.D9, cells.D9, problems]).toEqual([formula, value, []]);
  });

  test('past 255 arguments they become a union', async () => {
    const { formulas, cells } = await report('SUM(B5)', Array(300).fill(SECOND_ORDER));
    expect(formulas.D601).toMatch(/^SUM\(\(B2,B4,.*,B600\)\)$/);
    expect(cells.D601).toBe(2400);
  });

  test('past the length of a formula they go into hidden names', async () => {
    const totals = ['SUM(B5)', 'LARGE(B5,2000)', 'COUNTIF(B5,8)', 'SUM(B5*2)'];
    const orders = [ORDER, ...Array(1999).fill(SECOND_ORDER)];
    const { cells, problems, workbook } = await report(totals.join('&" "&'), orders);
    expect([cells.D4003, problems]).toEqual(['15999 7 1999 31998', []]);
    expect(new Set(workbook.attributes('definedName', 'hidden'))).toEqual(new Set(['1']));
    expect(Math.max(...workbook.texts('definedName').map(({ length }) => length))).toBeLessThan(
      8192,
    );
  });

  test('what a name cannot hold is a problem and #N/A, never a wrong number', async () => {
    const { cells, problems } = await report('COUNTIF(B5,ROW())', Array(2000).fill(SECOND_ORDER));
    expect([cells.D4001, problems]).toEqual(['#N/A', ['D7 formula-too-long']]);
  });

  test('so is a function that cannot take them', async () => {
    expect((await report('AVERAGEIF(B5,">0")')).problems).toEqual(['D7 cannot-aggregate']);
  });

  test('a running total skips the other rows of each copy', async () => {
    const { cells } = await fill([
      ['$FOREACH(明細)'],
      ['$(数)', '=SUM(A$2:A2)'],
      ['$(価)'],
      ['$END'],
    ]);
    expect([cells.B1, cells.B3, cells.B5]).toEqual([1, 3, 7]);
  });

  test('a long running total adds its own cell to the total above', async () => {
    const 明細 = Array.from({ length: 1_000 }, (_, index) => ({ 数: index + 1, 価: 0.5 }));
    const body = [['$(数)', '=SUM(A$2:A2)'], ['$(価)']];
    const { cells, formulas, problems } = await fill([['$FOREACH(明細)'], ...body, ['$END']], {
      明細,
    });
    expect(problems).toEqual([]);
    expect(明細.map((_, index) => cells[`B${2 * index + 1}`])).toEqual(
      明細.map(({ 数 }) => (数 * (数 + 1)) / 2),
    );
    expect(formulas.B1999).toBe('SUM(B1997,A1999)');
  });

  test('a long running total starts again in each group', async () => {
    const 明細 = Array.from({ length: 120 }, (_, index) => ({
      数: 1,
      価: 7,
      組: Math.floor(index / 60),
    }));
    const inner = [
      ['$FOREACH($items)'],
      ['$(数)', '=SUM(A$3:A3)', '=SUM(A$3:A$3)'],
      ['$(価)'],
      ['$END'],
    ];
    const { cells } = await fill([['$FOREACH(明細)(group 組)'], ...inner, ['$END']], { 明細 });
    expect([cells.B119, cells.B121, cells.B239]).toEqual([60, 1, 60]);
    expect([cells.C119, cells.C121, cells.C239]).toEqual([60, 60, 60]);
  });
});

describe('with no items', () => {
  test('sums are 0, over one hidden row', async () => {
    const { rows, formulas, sheet } = await fill(
      [...LINES, ['=SUM(B3)', '=COUNT(B2:B4)', '=B3']],
      EMPTY_ORDER,
    );
    expect(rows).toEqual([
      ['品', '数'],
      [0, 0, 0],
    ]);
    expect(formulas.A3).toBe('SUM(B2)');
    expect(sheet.attributes('row', 'hidden')).toEqual([undefined, '1', undefined]);
  });

  test('no row is kept if nothing refers to it', async () => {
    expect((await fill([...LINES, ['以上']], EMPTY_ORDER)).cells.A2).toBe('以上');
  });

  test('rows that $WHEN removes count as blank', async () => {
    const { rows } = await fill([[5], ['$WHEN(1 > 2)'], [7], ['$END'], ['=A1-A3']]);
    expect(rows).toEqual([[5], [5]]);
  });
});

describe('stored results', () => {
  const unknown = (formula: string): CellSpec => ({ xml: `<f>${formula}</f><v>42</v>` });

  test('what cannot be computed keeps its result only if nothing that it reads has changed', async () => {
    const { cells, workbook } = await fill([
      [1, '$(客)', unknown('MYSTERY(A1)'), unknown('MYSTERY(B1)'), '=D1+1'],
    ]);
    expect([cells.C1, cells.D1, cells.E1]).toEqual([42, undefined, undefined]);
    expect(workbook.attributes('calcPr', 'fullCalcOnLoad')).toEqual(['1']);
  });

  test('a long running balance overflows no stack', async () => {
    const rows = [[0], ['$FOREACH(表)'], ['=A2+1'], ['$END']];
    expect((await fill(rows, { 表: Array(20_000).fill({}) })).cells.A20001).toBe(20_000);
  });
});
