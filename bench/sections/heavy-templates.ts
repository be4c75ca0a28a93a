import { equal, ok } from 'node:assert/strict';
import { fork } from 'node:child_process';
import { strFromU8, unzipSync } from 'fflate';
import {
  judge,
  median,
  megabytes,
  milliseconds,
  printHeads,
  printRow,
  type Verdict,
} from '../report.ts';
import { bundle } from '../trial/bundle.ts';
import type { Outcome } from '../trial/small-heap.ts';
import {
  HEAVY_TEMPLATES,
  type HeavyTemplate,
  heavyWorkbook,
  SHEET,
} from '../work/heavy-templates.ts';

const HEAP_MB = 512;
const RUNS = 3;

export async function heavyTemplates(): Promise<Verdict[]> {
  const source = `import { fillOnce } from './trial/small-heap.ts'; await fillOnce();`;
  const script = await bundle('small-heap', source, 'node');
  const verdicts: Verdict[] = [];
  printHeads(['Template', 'File', 'Outcome', 'Median']);
  for (const heavy of HEAVY_TEMPLATES) {
    const template = await heavyWorkbook(heavy);
    const times: number[] = [];
    for (let run = 0; run < RUNS; run++) {
      const { time, result } = await fillIn(script, template);
      verify(result, heavy);
      times.push(time);
    }
    const [time, outcome] = [median(times), 'refusal' in heavy ? 'refused' : 'filled'];
    printRow([heavy.name, megabytes(template.length), outcome, milliseconds(time)]);
    const { under } = judge(heavy.name);
    verdicts.push(
      under(`${outcome} on a ${HEAP_MB} MB heap`, time, heavy.seconds * 1_000, milliseconds),
    );
  }
  return verdicts;
}

function fillIn(script: string, template: Uint8Array): Promise<Outcome> {
  const execArgv = [`--max-old-space-size=${HEAP_MB}`];
  const child = fork(script, { execArgv, serialization: 'advanced' });
  child.send(template);
  return new Promise((resolve, reject) => {
    child.on('message', resolve);
    child.on('close', () => reject(new Error('The process ended without a file or a refusal')));
  });
}

function verify(result: Outcome['result'], heavy: HeavyTemplate): void {
  if ('refusal' in heavy) return equal(result, heavy.refusal);
  ok(typeof result !== 'string', `${heavy.name}: the template was refused`);
  const sheet = strFromU8(unzipSync(result)[SHEET] as Uint8Array);
  ok(sheet.includes('S-0000001'), 'the first row is filled');
  ok(sheet.includes(heavy.last), 'the last of them is in its place');
  equal(sheet.split(heavy.each).length - 1, heavy.count, 'all of them are kept');
}
