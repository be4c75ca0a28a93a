import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { buildTemplate } from '../render/build-template.ts';
import { at, list } from './support.ts';

const MAIN = join(__dirname, '../../src/cli/main.ts');

/** Fills the template with one record, in a process whose heap is 128 MB. */
async function fillOnSmallHeap(rows: string[][], moreRows = '') {
  const edit = (xml: string) => xml.replace('</sheetData>', (end) => moreRows + end);
  writeFileSync(at('form.xlsx'), await buildTemplate({ sheets: { 売上: rows }, edit }));
  writeFileSync(at('data.json'), '{"record":{"名":{"type":"SINGLE_LINE_TEXT","value":"見本"}}}');
  const flags = ['--data', at('data.json'), '-o', at('out.xlsx'), '--lang', 'en'];
  const args = ['--max-old-space-size=128', '--import', 'tsx', MAIN, 'render', at('form.xlsx')];
  return new Promise<{ status: unknown; stderr: string }>((resolve) =>
    execFile(process.execPath, [...args, ...flags], (error, _, stderr) =>
      resolve({ status: error?.code ?? error?.signal ?? 0, stderr }),
    ),
  );
}

test('300,000 rows of styled cells fit in it', async () => {
  const row = (number: number) => `<row r="${number}"><c r="A${number}" s="1"/></row>`;
  const rows = Array.from({ length: 300_000 }, (_, index) => row(index + 2)).join('');
  expect(await fillOnSmallHeap([['$(名)']], rows)).toMatchObject({ status: 0 });
  const sheet = unzipSync(readFileSync(at('out.xlsx')))['xl/worksheets/worksheet1.xml'];
  expect(strFromU8(sheet!).includes(rows)).toBe(true);
});

test.each([
  ['a huge text', [['$(名)']], `<row><c t="str"><v>${'a'.repeat(30_000_000)}</v></c></row>`],
  [
    'loops that multiply formulas',
    [['$FOREACH(pad 100000)'], Array(20).fill('=Z2+1'), ['$END']],
    '',
  ],
])('%s would not, and the refusal names the sheet and the way out', async (_, rows, moreRows) => {
  const { status, stderr } = await fillOnSmallHeap(rows, moreRows);
  expect(stderr).toContain('The sheet "売上" needs more memory than is left of the 128 MB');
  expect(stderr).toContain('NODE_OPTIONS=--max-old-space-size=4096');
  expect(status).toBe(2);
  expect(list()).toEqual(['data.json', 'form.xlsx']);
});
