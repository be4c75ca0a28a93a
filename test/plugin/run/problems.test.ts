import { EMPTY_RESULT } from '../../../src/jobs/result.ts';
import { batchProblems } from '../../../src/plugin/run/report/problems.ts';

const problem = (cell: string) => ({ code: 'x', cell, reason: { ja: '理由', en: 'reason' } });
const file = (recordIds: string[], ...cells: string[]): any => ({
  recordIds,
  problems: cells.map(problem),
});

test('a problem is listed once, with the records that have it', () => {
  const ofOne = { ...file(['5', '6']), problems: [{ ...problem('B2'), recordIds: ['6'] }] };
  const files = [file(['1'], 'A1'), file(['2'], 'A1', 'B2'), file(['3', '4'], 'C3'), ofOne];
  expect(
    batchProblems({ ...EMPTY_RESULT, files }).map((each) => [each.cell, each.recordIds]),
  ).toEqual([
    ['A1', ['1', '2']],
    ['B2', ['2', '6']],
    ['C3', []],
  ]);
});
