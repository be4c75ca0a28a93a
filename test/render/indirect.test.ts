import { table, TABLE_PARTS } from './parts.ts';
import { fill, LINES, ORDER, resultBelow, SECOND_ORDER } from './support.ts';

describe('below a loop', () => {
  test.each([
    ['=SUM(INDIRECT("B3"))', 7],
    ['=SUM(INDIRECT("S!$B$2:$B$4"))', 7],
    ['=INDIRECT("B3")', 1],
    ['="INDIRECT(""B3"")"', 'INDIRECT("B3")'],
    ['=SUM(INDIRECT("B1:B"&ROW()-1))', 7],
    ['=SUM(B3:INDIRECT(ADDRESS(ROW()-1,2)))', 7],
    ['=INDIRECT("R[-1]C[1]",FALSE)', 4],
    ['=INDIRECT("B"&MATCH("棚",A:A,0))', 2],
    ['=SUMPRODUCT(ROW(INDIRECT("1:3")))', 6],
    ['=SUMPRODUCT(ROW(INDIRECT("1:"&LEN(A1)+3)))', 10],
    ['=SUM(INDIRECT("B3:B"&ROW()-1))', 'address-is-text'],
    ['=SUM(INDIRECT(ADDRESS(3,2)&":"&ADDRESS(ROW()-1,2)))', 'address-is-text'],
    ['=INDIRECT("B"&1+2)', 'address-is-text'],
    ['=INDIRECT(CONCATENATE("B",3))', 'address-is-text'],
    ['=INDIRECT("R3C2",FALSE)', 'address-is-text'],
    ['=INDIRECT("B"&MATCH("棚",A3:A3,0)+2)', 'address-is-text'],
  ])('%s gives %j', async (formula, expected) => {
    expect(await resultBelow(LINES, formula)).toBe(expected);
  });

  test('the address stays text', async () => {
    const { formulas } = await fill([...LINES, ['=SUM(INDIRECT("B3"))']]);
    expect(formulas.A5).toBe('SUM(INDIRECT("B2:B4"))');
  });

  test('a cell may hold a name, but not an address that moves', async () => {
    const S = [...LINES, ['数量', 'B3', '=SUM(INDIRECT(A5))', '=INDIRECT(B5)']];
    const { cells, problems } = await fill({ sheets: { S }, names: { 数量: 'S!$B$2:$B$4' } });
    expect([cells.C5, problems]).toEqual([7, ['D5 address-is-text']]);
  });
});

test('in a body, a typed address means the same copy', async () => {
  const { rows } = await fill([['$FOREACH(明細)'], ['$(数)', '=INDIRECT("A2")*2'], ['$END']]);
  expect(rows.map((row) => row[1])).toEqual([2, 4, 8]);
});

test("in a one-record form, a typed sheet is the same record's", async () => {
  const sheets = {
    S: [['=INDIRECT("T!A1")', '=INDIRECT("T!A"&ROW())']],
    T: [['=U!A1']],
    U: [['$(客)']],
  };
  const { sheets: made } = await fill({ sheets }, [ORDER, SECOND_ORDER]);
  expect(made[3]!.rows).toEqual([['見本工業', '見本工業']]);
});

test('where no row moves, any address may be built', async () => {
  expect(await resultBelow([['$(客)']], '=INDIRECT("A"&2-1)')).toBe('架空商事');
});

test("each copy of a sheet reads its own table, in a drop-down's list too", async () => {
  const list = `<dataValidations><dataValidation type="list" sqref="E1"><formula1>INDIRECT("Lines[品]")</formula1></dataValidation></dataValidations>`;
  const rows = [...LINES, [], ['=SUM(INDIRECT("Lines[数]"))', '=SUM(INDIRECT("Lines["&B1&"]"))']];
  const sheet = { rows, after: list + TABLE_PARTS, parts: [table('A1:B4', ['品', '数'])] };
  const { sheets, problems } = await fill({ sheets: { '#$(客)': sheet } }, [ORDER, SECOND_ORDER]);
  expect([sheets.map(({ rows }) => rows.at(-1)), problems]).toEqual([
    [
      [7, 7],
      [8, 8],
    ],
    [],
  ]);
  const [name] = sheets[1]!.sheet.linked('table')[0]!.attributes('table', 'name');
  expect(sheets[1]!.sheet.texts('formula1')).toEqual([`INDIRECT("${name}[品]")`]);
});
