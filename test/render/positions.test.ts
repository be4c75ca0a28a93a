import type { CellSpec } from './build-template.ts';
import { EMPTY_ORDER, fill, LINES, ORDER, resultBelow, SECOND_ORDER } from './support.ts';

const LET = (text: string) => `=_xlfn.LET(${text.replace(/\b[xy]\b/g, '_xlpm.$&')})`;

describe('in a body of two rows', () => {
  const rows = [['$FOREACH(明細)'], ['$(品)', '$(数)', 10], ['-', '$(価)', 99], ['$END']];

  test.each([
    ['=INDEX(B2,2)', 2],
    ['=INDEX(B3:B3,3)', 300],
    ['=INDEX(A2:B2,3,2)', 4],
    ['=INDEX(B2,4)', '#REF!'],
    ['=INDEX(B2,1+1.5)', 2],
    ['=INDEX(B2,COUNTA(A2))', 4],
    ['=INDEX(B3,ROWS(B3))', 300],
    ['=INDEX(B2*C2,3)', 40],
    ['=INDEX(B2:B3,4)', 200],
    ['=INDEX(B3,MATCH("棚",A2,0))', 200],
    ['=INDEX(B2,MATCH("c",{"a","b","c"},0))', 4],
    ['=INDEX(B3,MATCH(1,INDEX((A2="箱")*(B2>1),0),0))', 300],
    ['=SUM(INDEX(A2:C2,0,2))', 7],
    ['=SUM(INDEX(A2:C2,,3))', 30],
    ['=SUMIF(A2,"<>机",INDEX(A2:C2,0,2))', 6],
    ['=INDEX(INDEX(A2:C2,0,2),3)', 4],
    ['=SUM(B2:INDEX(B2,2))', 'cannot-count-rows'],
    ['=OFFSET(B2,1,0)', 100],
    ['=OFFSET(B2,MATCH("箱",A2,0)-1,0)', 4],
    ['=OFFSET(B2,(COUNTA(A2)-1)*2,0)', 4],
    ['=SUM(OFFSET(A2:A2,0,1))', 7],
    ['=SUM(OFFSET(A2,0,1))', 1],
    ['=SUM(OFFSET(B2:B2,1,0))', 600],
    ['=OFFSET(B2,COUNTA(A2)-1,0)', 'cannot-count-rows'],
    ['=SUM(OFFSET(B2,0,0,COUNTA(A2)))', 'cannot-count-rows'],
    [LET('x,B2:B2,SUM(x)'), 7],
    [LET('x,B2,SUM(x)+x'), 8],
    [LET('x,B2:B2*C2:C2,y,x+1,SUMPRODUCT(y)'), 73],
    [LET('x,B2:B2,SUM(x)+_xlfn.LET(x,5,x)'), 12],
    [LET('x,B2:B2,SUM(x)+_xlfn.LAMBDA(x,x*2)(3)'), 13],
    [LET('x,B3,y,MATCH("箱",A2,0),INDEX(x,y)'), 300],
    [LET('x,B2:B2,SUM(_xlfn.UNIQUE(x))'), 'cannot-aggregate'],
    ['=AND(B2:B2<5)', true],
    ['=OR(B2>1,B3>100)', false],
    ['=SUM(_xlfn.VSTACK(B2:B2,C2:C2))', 37],
    ['=SUM(_xlfn.TAKE(B2:B2,2))', 'cannot-aggregate'],
  ])('%s gives %j', async (formula, expected) => {
    expect(await resultBelow(rows, formula)).toBe(expected);
  });

  test('a MATCH in another cell or in a name still finds its row', async () => {
    const S = [...rows, ['=MATCH("箱",A2,0)', '=A5', '=INDEX(B3,B5)', '=INDEX(B2,位置)']];
    const { rows: shown } = await fill({ sheets: { S }, names: { 位置: 'MATCH("棚",S!$A$2,0)' } });
    expect(shown.at(-1)!.slice(2)).toEqual([300, 2]);
  });

  test('the formula stays short for any number of copies', async () => {
    const 明細 = Array.from({ length: 3000 }, (_, index) => ({ 品: '紙', 数: index, 価: 0 }));
    const { formulas, rows: shown } = await fill([...rows, [2999, '=INDEX(B2,A5)']], { 明細 });
    expect([formulas.B6001, shown.at(-1)![1]]).toEqual([
      'INDEX(B1:B5999,(INT(A6001)-1)*2+1)',
      2998,
    ]);
  });

  test("the workbook's own functions cannot take some rows", async () => {
    const names = { 合計: '_xlfn.LAMBDA(_xlpm.x,SUM(_xlpm.x))' };
    const { problems } = await fill({ sheets: { S: [...rows, ['=合計(B2:B2)']] }, names });
    expect(problems).toEqual(['A5 cannot-aggregate']);
  });
});

describe('over the subtotals of nested loops', () => {
  const rows: CellSpec[][] = [['$FOREACH'], ...LINES.slice(1), ['小計', '=SUM(B3)'], ['$END']];
  const orders = [ORDER, EMPTY_ORDER, SECOND_ORDER];

  test.each([
    ['=INDEX(B5,3)', 8],
    ['=INDEX(B5,COUNT(B5))', 8],
    ['=INDEX(B5,1+0)', 7],
    ['=INDEX(A3,4)', '紙'],
    ['=INDEX(A3,COUNTA(A3))', '紙'],
    ['=INDEX(B3,MATCH("紙",A3,0))', 8],
  ])('%s gives %j', async (formula, expected) => {
    expect(await resultBelow(rows, formula, orders)).toBe(expected);
  });

  test.each([
    ['=INDEX(A5,MATCH(MAX(B5),B5,0))', '小計'],
    ['=_xlfn.XLOOKUP(LARGE(B5,1),B5,A5)', '小計'],
    ['=INDEX(C3,MATCH(MAX(B3),B3,0))', 400],
  ])('%s is not misled by an equal number in another row', async (formula, expected) => {
    const eight = { 明細: [...ORDER.明細, { 品: '筆', 数: 1, 価: 9 }] };
    const orders = expected === 400 ? [eight, SECOND_ORDER] : [ORDER, SECOND_ORDER];
    expect(await resultBelow(rows, formula, orders)).toBe(expected);
  });

  test('a searched range starts and ends at an item', async () => {
    const orders = [EMPTY_ORDER, ORDER, EMPTY_ORDER];
    expect(await resultBelow(rows, '=LOOKUP(9E+99,B3)', orders)).toBe(4);
    expect(await resultBelow(rows, '=INDEX(A3,1)&""', [EMPTY_ORDER, EMPTY_ORDER])).toBe('');
  });

  test('past 254 rows too', async () => {
    const many = [...Array(100).fill(ORDER), SECOND_ORDER];
    expect(await resultBelow(rows, '=INDEX(A3,300+1)', many)).toBe('紙');
  });
});

test.each([
  ['=OFFSET(B4,-1,0)', 4],
  ['=OFFSET(B2,1,0)', 1],
  ['=SUM(B3:OFFSET(B4,-1,0))', 7],
  ['=ROW(B4)-ROW(B2)-1', 3],
  ['=MAX(ROW(B4)-ROW(B2)-1,0)', 3],
  ['=SUM(OFFSET(B2,1,0))', 1],
  ['=SUMPRODUCT((B3>1)*(ROW(B3:B3)-ROW(B2)))', 5],
  ['=SUMPRODUCT((B3>1)*(ROW(B3:B3)-ROW($B$3)+1))', 5],
])('a marker row is the row beside the copies in %s', async (formula, expected) => {
  expect(await resultBelow(LINES, formula)).toBe(expected);
});

test('LET over a whole loop stays as it was written', async () => {
  const formula = LET('x,B2:B4,SUM(x)/ROWS(x)');
  expect((await fill([...LINES, [formula]])).formulas.A5).toBe(formula.slice(1));
});

describe('of a loop that starts the sheet', () => {
  const rows = LINES.slice(1);

  test.each([
    ['=ROW(B3)-ROW(B1)-1', 3],
    ['=OFFSET(B1,2,0)', 2],
    ['=SUM(OFFSET($B$1,1,0,2))', 3],
  ])('%s gives %j', async (formula, expected) => {
    expect(await resultBelow(rows, formula)).toBe(expected);
  });

  test('the rows are numbered from 1', async () => {
    const { rows } = await fill([['$FOREACH(明細)'], ['=ROW()-ROW($A$1)'], ['$END']]);
    expect(rows).toEqual([[1], [2], [3]]);
  });
});

test.each(['=ROW(B4)-ROW(B2)-1', '=ROW()-ROW(B2)-1'])(
  '%s counts no row of an empty loop',
  async (formula) => {
    expect(await resultBelow(LINES, formula, EMPTY_ORDER)).toBe(0);
  },
);
