import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { absence, findProgram, type Program, programPath } from './find-program.ts';

export { findProgram, type Program, programPath };

/** `describe`, for tests that need outside programs. Without them it skips, and says so. */
export function describeWith(needs: Program | Program[], title: string, suite: () => void): void {
  const missing = [needs].flat().filter((program) => !findProgram(program));
  describeUnless(missing.map(absence).join(' '), title, suite);
}

/** Skips the suite if a reason is given. With SASHIKOMI_NO_SKIP set, as in CI, it fails instead. */
export function describeUnless(reason: string | undefined, title: string, suite: () => void): void {
  if (!reason) {
    describe(title, suite);
  } else if (process.env.SASHIKOMI_NO_SKIP) {
    test(title, () => {
      throw new Error(reason);
    });
  } else {
    process.stderr.write(`\n*** SKIPPED: ${title}. ${reason} ***\n\n`);
    describe.skip(title, suite);
  }
}

/** Runs a program and returns what it printed. */
export function runProgram(program: Program, args: string[], input?: Uint8Array): string {
  return execFileSync(programPath(program), args, {
    input,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 256 * 1024 * 1024,
  });
}

/** Making a profile takes seconds, so it is kept. Two processes cannot share one. */
const PROFILE = join(__dirname, `../../dist/libreoffice-${process.env.JEST_WORKER_ID ?? 0}`);

/** Has LibreOffice open a workbook and save it as `format`: "pdf", "xlsx", "csv:…" and so on. */
export function convertWithLibreOffice(workbook: Uint8Array, format: string): Buffer {
  const folder = mkdtempSync(join(tmpdir(), 'sashikomi-'));
  try {
    writeFileSync(join(folder, 'book.xlsx'), workbook);
    runProgram('soffice', [
      `-env:UserInstallation=${pathToFileURL(PROFILE)}`,
      ...['--headless', '--convert-to', format, '--outdir', join(folder, 'out')],
      join(folder, 'book.xlsx'),
    ]);
    return readFileSync(join(folder, 'out', `book.${format.split(':')[0]}`));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
