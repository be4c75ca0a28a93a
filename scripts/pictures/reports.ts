import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { REPORTS } from '../../examples/reports.ts';
import { pageImage, saveImage } from './images.ts';

/** The page that shows what an example is about, where that is not the first. */
const PAGE_SHOWN: Readonly<Record<string, number>> = {
  'delivery-note': 2,
  'photo-report': 2,
  'customer-sheets': 2,
  'closing-invoice': 4,
};

/** Runs the built command, and returns the PDF that it writes. */
export async function pdfFromCommand(words: readonly string[]): Promise<Buffer> {
  const folder = mkdtempSync(join(tmpdir(), 'sashikomi-pictures-'));
  const output = join(folder, 'report.pdf');
  try {
    await promisify(execFile)(process.execPath, ['dist/lib/cli/main.js', ...words, '-o', output]);
    return readFileSync(output);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The gallery: a page of each example's PDF. */
export async function drawReports(): Promise<void> {
  for (const { name } of REPORTS) {
    const example = `examples/${name}`;
    const pdf = await pdfFromCommand(['render', `${example}.xlsx`, '--data', `${example}.json`]);
    const page = await pageImage(pdf, PAGE_SHOWN[name] ?? 1);
    await saveImage(`gallery/${name}`, page, name === 'photo-report' ? 256 : 64);
  }
}
