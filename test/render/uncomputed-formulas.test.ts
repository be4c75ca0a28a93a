import { compileWorkbook } from '../../src/render/template.ts';
import { inspect } from '../../src/template/inspect.ts';
import { buildTemplate } from './build-template.ts';
import { bookOf, fill, LINES } from './support.ts';

// At its real size this limit takes many seconds to reach.
jest.mock('../../src/calc/limits.ts', () => ({
  MOST_READS_OF_A_SHAPE: 5_000,
  ROWS_BEFORE_AN_INDEX: Infinity,
}));

const notesOf = ({ report }: any) => report.notes.map((note: any) => [note.cell, note.reason.en]);

test('a formula without a result is a note, the root cause first, and no problem', async () => {
  const output = await fill([...LINES, ['=B6&"!"'], [null, '=PHONETIC(A3)'], ['=SUM(B3)']]);
  expect(output.problems).toEqual([]);
  expect(output.book.sheets).toHaveLength(1);
  expect(notesOf(output)).toEqual([
    ['B6', expect.stringContaining('PHONETIC')],
    ['A5', expect.stringContaining('depends on')],
  ]);
});

test('a formula that keeps its stored result needs no note', async () => {
  const kept = { attributes: 't="str"', xml: '<f>PHONETIC(A1)</f><v>シナ</v>' };
  expect(notesOf(await fill([...LINES, [kept]]))).toEqual([]);
});

test('the copies that are too heavy to compute share one note', async () => {
  const 明細 = Array.from({ length: 600 }, (_, index) => ({ 数: index }));
  const rows = [['$FOREACH(明細)'], ['$(数)', '=SUMPRODUCT((A$2:A$2>A2)*1)'], ['$END']];
  const output = await fill(rows, { 明細 });
  expect([output.cells.B1, output.cells.B600]).toEqual([599, undefined]);
  expect(notesOf(output)).toEqual([['B2', expect.stringContaining('so much work')]]);
});

test('the check names unknown functions, but not lambdas', async () => {
  const book = {
    ...bookOf([['=PHONETIC(B1)', '=Twice(2)', '=_xlfn.LET(_xlpm.f,Twice,_xlpm.f(1))']]),
    names: { Twice: '_xlfn.LAMBDA(_xlpm.x,_xlpm.x*2)' },
  };
  const template = await compileWorkbook(await buildTemplate(book));
  const { problems, notes } = await inspect([template], {}, async () => ({}));
  expect(problems).toEqual([]);
  expect(notes).toMatchObject([{ cell: 'A1', code: 'formula-not-computed' }]);
});
