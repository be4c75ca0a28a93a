import { equal, ok } from 'node:assert/strict';
import { fork } from 'node:child_process';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { LAST_ROW } from '../../src/xlsx/address.ts';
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
import { workbookOf } from '../work/templates.ts';

const HEAP_MB = 512;
const RUNS = 3;
const SHEET = 'xl/worksheets/sheet1.xml';

interface Case {
  readonly name: string;
  /** All but the first. */
  readonly rows: () => string;
  /** The code that it is to be refused with. */
  readonly refusal?: string;
}

const emptyRows = (count: number): string =>
  Array.from({ length: count }, (_, at) => `<row r="${at + 2}" ht="18" customHeight="1"/>`).join(
    '',
  );

const CASES: readonly Case[] = [
  { name: '1,048,575 empty rows with a height', rows: () => emptyRows(LAST_ROW - 1) },
  { name: "A row past Excel's last", rows: () => emptyRows(LAST_ROW), refusal: 'damaged' },
  {
    name: '9 million cells in one row',
    rows: () => `<row>${'<c/>'.repeat(9_000_000)}</row>`,
    refusal: 'damaged',
  },
  {
    name: '11 million cells',
    rows: () => `<row>${'<c/>'.repeat(10_000)}</row>`.repeat(1_100),
    refusal: 'template-too-large',
  },
];

export async function heavyTemplates(): Promise<Verdict[]> {
  const source = `import { fillOnce } from './trial/small-heap.ts'; await fillOnce();`;
  const script = await bundle('small-heap', source, 'node');
  const verdicts: Verdict[] = [];
  printHeads(['Template', 'File', 'Outcome', 'Median']);
  for (const { name, rows, refusal } of CASES) {
    const template = await templateWith(rows());
    const times: number[] = [];
    for (let run = 0; run < RUNS; run++) {
      const { time, result } = await fillIn(script, template);
      if (refusal) equal(result, refusal);
      else verifyHeights(result);
      times.push(time);
    }
    const [time, outcome] = [median(times), refusal ? 'refused' : 'filled'];
    printRow([name, megabytes(template.length), outcome, milliseconds(time)]);
    verdicts.push(
      judge(name).under(`${outcome} on a ${HEAP_MB} MB heap`, time, 3_000, milliseconds),
    );
  }
  return verdicts;
}

async function templateWith(rows: string): Promise<Uint8Array> {
  const parts = unzipSync(await workbookOf([['$(伝票番号)']], '売上'));
  const sheet = strFromU8(parts[SHEET] as Uint8Array).replace('</sheetData>', (end) => rows + end);
  return zipSync({ ...parts, [SHEET]: strToU8(sheet) }, { level: 1 });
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

function verifyHeights(result: Outcome['result']): void {
  ok(typeof result !== 'string', 'the template was refused');
  const sheet = strFromU8(unzipSync(result)[SHEET] as Uint8Array);
  ok(sheet.includes('S-0000001'), 'the first row is filled');
  ok(sheet.includes(`<row r="${LAST_ROW}" ht="18"`), 'the last row is in its place');
  equal(sheet.match(/ ht="18"/g)?.length, LAST_ROW - 1, 'rows with their height');
}
