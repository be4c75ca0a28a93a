import { count, judge, printHeads, times, type Verdict } from '../report.ts';
import { FIGURE_HEADS, measure } from '../trial/measure.ts';
import type { Work } from '../work/work.ts';

const CASES: readonly (Work & { readonly unit: string })[] = [
  { kind: 'list', size: 100_000, unit: 'records' },
  { kind: 'sheets', size: 1_000, unit: '`#` sheets' },
  { kind: 'running', size: 100_000, unit: 'rows of running totals' },
  { kind: 'running-two-rows', size: 100_000, unit: 'running totals in a body of two rows' },
  { kind: 'sumif', size: 100_000, unit: 'rows of SUMIF up to their own price' },
  { kind: 'countifs', size: 100_000, unit: 'rows of COUNTIFS above their own price' },
  { kind: 'sumproduct', size: 100_000, unit: 'rows of SUMPRODUCT over their own customer' },
  { kind: 'cross-tab', size: 100_000, unit: 'cells of a cross-tab' },
  { kind: 'pictures', size: 500, unit: 'pictures' },
];

export async function scaling(): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  printHeads(FIGURE_HEADS);
  for (const { kind, size, unit } of CASES) {
    const tenth = await measure('Node', 'sashikomi', { kind, size: size / 10 });
    const whole = await measure('Node', 'sashikomi', { kind, size });
    const { atMost } = judge(`${count(size)} ${unit}`);
    verdicts.push(
      atMost('time against a tenth', whole.time / tenth.time, 12, times),
      atMost('memory against a tenth', whole.memory / tenth.memory, 12, times),
    );
  }
  return verdicts;
}
