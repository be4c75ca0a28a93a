import { judge, printHeads, times, type Verdict } from '../report.ts';
import { FIGURE_HEADS, measure, PLATFORMS } from '../trial/measure.ts';

const SIZE = 10_000;

export async function list(): Promise<Verdict[]> {
  const work = { kind: 'list', size: SIZE } as const;
  const verdicts: Verdict[] = [];
  printHeads(FIGURE_HEADS);
  for (const platform of PLATFORMS) {
    const own = await measure(platform, 'sashikomi', work);
    const floor = await measure(platform, 'floor', work);
    const exceljs = await measure(platform, 'exceljs', work);
    await measure(platform, 'xlsx-populate', work);
    await measure(platform, 'xlsx-template', work);
    const { atLeast, atMost, over } = judge(`The list, in ${platform}`);
    verdicts.push(
      atLeast('speed against exceljs', exceljs.time / own.time, platform === 'Node' ? 8 : 6, times),
      atMost('time against the floor', own.time / floor.time, 1.5, times),
      atMost('memory against exceljs', own.memory / exceljs.memory, 1 / 3, times),
    );
    if (platform !== 'Node') continue;
    const carbone = await measure(platform, 'carbone', work);
    verdicts.push(over('speed against carbone', carbone.time / own.time, 1, times));
  }
  return verdicts;
}

export async function formulas(): Promise<Verdict[]> {
  const work = { kind: 'formulas', size: SIZE } as const;
  const verdicts: Verdict[] = [];
  printHeads(FIGURE_HEADS);
  for (const platform of PLATFORMS) {
    const own = await measure(platform, 'sashikomi', work);
    const exceljs = await measure(platform, 'exceljs', work);
    const { atLeast } = judge(`With formulas, in ${platform}`);
    verdicts.push(atLeast('speed against exceljs', exceljs.time / own.time, 3, times));
  }
  return verdicts;
}
