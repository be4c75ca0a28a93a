import { calculate } from '../../src/calc/calculate.ts';
import { ComputedBook } from '../../src/calc/cells/book.ts';
import { Scheduler } from '../../src/calc/cells/scheduler.ts';
import { FormulaTask } from '../../src/calc/cells/task.ts';
import { computed, typed, workbookOf } from './book.ts';

test.each([
  ['downwards', { A1: 0, 'A2:A100001': '=A1+1' }, 'A100001'],
  ['upwards', { 'A1:A100000': '=A2+1', A100001: 0 }, 'A1'],
  ['upwards through ranges', { 'A1:A100000': '=SUM(A2:B2)+1' }, 'A1'],
])('a chain of 100,000 rows runs %s', async (_, cells, address) => {
  expect((await computed(cells))(address)).toBe(100_000);
});

const ROWS = 4000;
const TOTAL = (ROWS * (ROWS + 1)) / 2;

test.each([
  ['=SUM(A$1:A1)', TOTAL],
  [`=SUM(A1:A$${ROWS})`, ROWS],
  [`=A1/SUM(A$1:A$${ROWS})`, ROWS / TOTAL],
  ['=SUM(A$1:A1)/SUM(A:A)', 1],
  ['=SUBTOTAL(103,B$1:B1)', ROWS],
  [`=VLOOKUP(A1,A$1:B$${ROWS},2,FALSE)`, 'k0'],
  ['=MATCH(A1,A:A)', ROWS],
  ['=VLOOKUP(A1,D:E,2)', 'high'],
  ['=_xlfn.XLOOKUP(A1,A:A,B:B)', 'k0'],
  ['=COUNTIF(B$1:B1,B1)', ROWS / 4],
  ['=COUNTIF(A:A,A1)', 1],
  ['=COUNTIF(A:A,"<"&A1)', ROWS - 1],
  ['=SUMIF(B:B,B1,A:A)', 2 * (ROWS / 4) * (ROWS / 4 + 1)],
  ['=SUMIFS(A$1:A1,B$1:B1,B1,A$1:A1,"<9")', 12],
  [`=SUMIF(A$1:A$${ROWS},"<="&A1,A$1:A$${ROWS})`, TOTAL],
  ['=COUNTIFS(A:A,">"&A1)', 0],
  ['=COUNTIFS(A$1:A1,"<"&A1,B$1:B1,B1)', ROWS / 4 - 1],
  [`=_xlfn.MINIFS(A1:A$${ROWS},A1:A$${ROWS},">="&A1)`, ROWS],
  ['=AVERAGEIFS(A:A,A:A,">"&A1-3,A:A,"<="&A1,B:B,"k*")', ROWS - 1],
  ['=SUMPRODUCT((B:B=B1)*A:A)', 2 * (ROWS / 4) * (ROWS / 4 + 1)],
  ['=SUMPRODUCT(--(B$1:B1=B1),--(A$1:A1<A1))', ROWS / 4 - 1],
  ['=SUMPRODUCT((A:A>A1)*B:B)', '#VALUE!'],
  ['=COUNTIF(A:A,"<>"&A1)', 1_048_575],
  ['=SUMIF(F:F,"<>"&F1,A:A)', TOTAL - ROWS],
  ['=COUNTIFS(B:B,B1,A:A,"<>"&A1)', ROWS / 4 - 1],
  ['=SUMPRODUCT((F:F<>F1)*A:A)', TOTAL - ROWS],
  ['=COUNTIF(F:F,F1&"*")', 1],
  ['=SUMIF(F:F,"*"&A1,A:A)', ROWS],
  ['{=SUM(IF(B:B=B1,A:A,0))}', 2 * (ROWS / 4) * (ROWS / 4 + 1)],
  ['{=SUM((A:A<=A1)*A:A)}', TOTAL],
  ['{=MAX(IF(B$1:B1=B1,IF(A$1:A1<A1,A$1:A1)))}', ROWS - 4],
  [`=RANK(A1,A$1:A$${ROWS})`, 1],
  ['=LARGE(A:A,A1)', 1],
])('%s in every row reads each cell only a few times', async (formula, last) => {
  let reads = 0;
  const at = await computed(
    {
      [`A1:A${ROWS}`]: (row) => row,
      [`B1:B${ROWS}`]: (row) => `k${row % 4}`,
      [`C1:C${ROWS}`]: typed(formula),
      [`F1:F${ROWS}`]: (row) => `No.${row}`,
      'D1:E2': [0, 'low', 100, 'high'],
    },
    { onRead: () => reads++ },
  );
  expect(at(`C${ROWS}`)).toBe(last);
  expect(reads).toBeLessThan(ROWS * 40);
});

test('whole columns cost no more than their data', async () => {
  let reads = 0;
  const at = await computed(
    {
      'A1:B3': ['x', 1, 'y', 2, 'x', 4],
      D1: '=SUMPRODUCT((A:A="x")*B:B)',
      D2: '=SUMPRODUCT(--(A:A=""))',
      D3: '=COUNTIF(A:A,"<>x")',
      D4: '=LOOKUP(2,1/(A:A<>""),B:B)',
      D5: '=COUNTBLANK(6:7)',
    },
    { onRead: () => reads++ },
  );
  expect(at('D1:D5')).toEqual([5, 1_048_573, 1_048_574, 4, 32_768]);
  expect(reads).toBeLessThan(100);
});

test('checkpoints come often, even when one total needs every row first', async () => {
  let [reads, most] = [0, 0];
  const at = await computed(
    { A1: '=SUM(B2:B20001)', 'A2:A20001': 1, 'B2:B20001': '=A2*2' },
    { onRead: () => (most = Math.max(most, ++reads)) },
    () => void (reads = 0),
  );
  expect(at('A1')).toBe(40_000);
  expect(most).toBeLessThanOrEqual(1100);
});

test('a checkpoint that throws ends the calculation', async () => {
  const cancel = () => Promise.reject(new Error('cancelled'));
  await expect(calculate(workbookOf({ 'A1:A3000': '=1' }), cancel)).rejects.toThrow('cancelled');
});

test('formulas of thousands of terms may read one another', async () => {
  const at = await computed({ 'A1:A60': `=A2${'+1'.repeat(1000)}` });
  expect(at('A1')).toBe(60_000);
});

test('copies of a formula are given up after a hundred million reads, and others are not', async () => {
  const scheduler: Scheduler = new Scheduler({
    compute: () => ((scheduler.reads += 60_000_000), 'computed'),
    fallBack: () => 'given up',
  });
  const [sheet] = new ComputedBook(workbookOf({ 'A1:A3': '=SUMPRODUCT(B:B)', A4: '=SUM(B:B)' }))
    .sheets;
  const tasks = [...sheet!.source.formulas()].map((cell) => new FormulaTask(sheet!, cell));
  await scheduler.finishAll(tasks, () => {});
  expect(tasks.map(({ result }) => result)).toEqual([
    'computed',
    'computed',
    'given up',
    'computed',
  ]);
});
