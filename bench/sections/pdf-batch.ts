import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { absence, findProgram, programPath } from '../../test/support/find-program.ts';
import { count, judge, kilobytes, median, milliseconds, times } from '../report.ts';
import { printHeads, printRow, type Verdict } from '../report.ts';
import { type Invoice, invoiceData, invoiceNumbered } from '../work/invoice-records.ts';

const INVOICES = 200;
const RUNS = 3;
const ROOT = join(import.meta.dirname, '../..');
const WORK = `${INVOICES} invoices as PDFs`;

/** Both sides are timed as whole processes, from their start until the last file is on the disk. */
export async function pdfBatch(): Promise<Verdict[]> {
  const verdict = (ratio: number): Verdict[] => [
    judge(WORK).atLeast('as fast as LibreOffice, which only converts', ratio, 10, times),
  ];
  const missing = (['soffice', 'pdftotext', 'pdffonts'] as const).find(
    (name) => !findProgram(name),
  );
  if (missing) {
    console.log(`\n${absence(missing)}`);
    return verdict(NaN);
  }

  const folder = mkdtempSync(join(tmpdir(), 'sashikomi-bench-'));
  try {
    return verdict(compareIn(folder));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function compareIn(folder: string): number {
  const invoices = Array.from({ length: INVOICES }, (_, index) => invoiceNumbered(index));
  const data = join(folder, 'records.json');
  writeFileSync(data, JSON.stringify(invoiceData(invoices)));
  printHeads([WORK, 'Time', 'For each file', 'Size of a file']);
  const report = (who: string, time: number, output: string): void => {
    const sizes = filesIn(output).map((path) => statSync(path).size);
    equal(sizes.length, INVOICES, `number of files: ${who}`);
    const each = `${(time / INVOICES).toFixed(1)} ms`;
    printRow([who, milliseconds(time), each, kilobytes(median(sizes))]);
  };

  const workbooks = join(folder, 'workbooks');
  report('sashikomi, records to workbooks', render(data, 'xlsx', workbooks), workbooks);

  const outputs = Array.from({ length: RUNS }, (_, run) => join(folder, `pdfs-${run}`));
  const ours = median(outputs.map((output) => render(data, 'pdf', output)));
  const pdfs = outputs[0] as string;
  report('sashikomi, records to PDFs', ours, pdfs);

  // Its first start makes a profile, which is no part of the work.
  convert(folder, filesIn(workbooks).slice(0, 1), join(folder, 'first-start'));
  const converted = join(folder, 'converted');
  const theirs = convert(folder, filesIn(workbooks), converted);
  report('LibreOffice, workbooks to PDFs', theirs, converted);

  for (const invoice of invoices) verifyPdf(join(pdfs, `${invoice.number}.pdf`), invoice);
  return theirs / ours;
}

const filesIn = (folder: string): string[] => readdirSync(folder).map((name) => join(folder, name));

function timeOf(program: string, args: readonly string[]): number {
  const start = performance.now();
  execFileSync(program, args, { stdio: 'pipe' });
  return performance.now() - start;
}

function render(data: string, format: string, output: string): number {
  return timeOf(process.execPath, [
    ...[join(ROOT, 'dist/lib/cli/main.js'), 'render', join(ROOT, 'examples/invoice.xlsx')],
    ...['--data', data, '--per-record', '--file-name', '$(請求番号)'],
    ...['--format', format, '--output', output],
  ]);
}

function convert(folder: string, workbooks: readonly string[], output: string): number {
  return timeOf(programPath('soffice'), [
    `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`,
    ...['--headless', '--convert-to', 'pdf', '--outdir', output, ...workbooks],
  ]);
}

/** The file shows its own record and no other, in fonts that it carries. */
function verifyPdf(path: string, { number, customer, subject, lines, subtotal }: Invoice): void {
  const read = (program: 'pdftotext' | 'pdffonts', ...args: string[]): string =>
    execFileSync(programPath(program), args, { encoding: 'utf8' });
  const unspaced = (text: string): string => text.replace(/\s/g, '');
  const text = read('pdftotext', '-raw', path, '-');
  deepStrictEqual([...new Set(text.match(/INV-\d+/g))], [number]);
  const ofLines = lines.flatMap((line) => [String(line.品名), count(line.金額)]);
  for (const wanted of [customer, subject, count(subtotal), ...ofLines])
    ok(unspaced(text).includes(unspaced(wanted)), `${number} lacks ${wanted}`);

  const fonts = read('pdffonts', path).trim().split('\n').slice(2);
  ok(fonts.length > 0, `${number} has no font`);
  // The columns say: embedded, a subset, and mapped to Unicode.
  for (const font of fonts) ok(/ yes +yes +yes /.test(font), `${number}: ${font}`);
}
