import { Pacer } from '../../pacing/pacer.ts';
import { yieldWhenDue } from '../../pacing/time-slice.ts';
import type { PrintOptions, Printout } from '../../print/page.ts';
import type { Problem } from '../../problems/cause.ts';
import { once } from '../../util/once.ts';
import type { Package } from '../../xlsx/package/package.ts';
import { safeFileName } from '../file-name.ts';
import type { FilledWorkbook, MadeFile } from '../job.ts';
import type { RunControl } from '../progress.ts';

// Node resolves a module anew at each `import()`, which a batch would pay for in every file.
const loadLayout = once(() =>
  Promise.all([
    import(/* webpackMode: "eager" */ '../../print/lay-out.ts'),
    import(/* webpackMode: "eager" */ '../../print/join.ts'),
  ]),
);
const loadWriter = once(() => import(/* webpackMode: "eager" */ '../../print/pdf/write-pdf.ts'));

export interface WorkbookToPrint extends Pick<FilledWorkbook, 'pagination'> {
  /** An .xlsx file, or the parts that it was just saved from. */
  readonly workbook: Uint8Array | Package;
}

/**
 * Checks the font first, so that a run of many files is refused at once and not once for each file.
 */
export async function refuseBadFont(font: Uint8Array): Promise<void> {
  const { openFont } = await import(/* webpackMode: "eager" */ '../../print/fonts/open-font.ts');
  await openFont(font);
}

/**
 * Lays out the pages of a file, for its PDF or its preview. Each document of a set numbers its own
 * pages.
 */
export function layOutFile(file: MadeFile, options: PrintOptions): Promise<Printout> {
  return layOutDocuments(file.name, file.documents ?? [file], options);
}

async function layOutDocuments(
  name: string,
  documents: readonly WorkbookToPrint[],
  options: PrintOptions,
): Promise<Printout> {
  const [{ layOutPages }, { joinPrintouts, refuseTooLong }] = await loadLayout();
  const pacer = new Pacer(options);
  const printouts: Printout[] = [];
  for (const [index, { workbook, pagination }] of documents.entries()) {
    const onProgress = pacer.step(
      index / documents.length,
      (index + 1) / documents.length,
    ).checkpoint;
    const fileName = safeFileName(name, 'xlsx');
    printouts.push(await layOutPages(workbook, { ...options, fileName, pagination, onProgress }));
    refuseTooLong(printouts);
  }
  return joinPrintouts(printouts);
}

export interface Pdf {
  readonly bytes: Uint8Array;
  readonly notices: readonly Problem[];
}

export async function printToPdf(
  name: string,
  documents: readonly WorkbookToPrint[],
  options: PrintOptions,
): Promise<Pdf> {
  const pacer = new Pacer(options);
  const printout = await layOutDocuments(name, documents, {
    ...options,
    onProgress: pacer.step(0, 0.5).checkpoint,
  });
  const { writePdf } = await loadWriter();
  const bytes = await writePdf(printout, { onProgress: pacer.step(0.5, 1).checkpoint });
  return { bytes, notices: printout.notices };
}

export function asPdf(file: MadeFile, { bytes, notices }: Pdf): MadeFile {
  const name = safeFileName(file.name, 'pdf');
  // A formula without a result is a blank on the page, and so is among the notices.
  return { ...file, name, bytes, format: 'pdf', notices, notes: [] };
}

export interface PdfControl extends RunControl, Pick<PrintOptions, 'shippedFonts'> {
  /** The date and time that a page's header may show. */
  readonly now?: Date;
  readonly timeZone?: string;
}

/** Converts workbooks that are finished already, such as a design document. */
export async function convertToPdf(
  files: readonly MadeFile[],
  font: Uint8Array | undefined,
  { signal, onProgress, now = new Date(), timeZone, shippedFonts }: PdfControl = {},
): Promise<MadeFile[]> {
  const converted: MadeFile[] = [];
  const advance = (fraction: number): Promise<void> | undefined => {
    onProgress?.({ stage: 'pdf', done: converted.length + fraction, total: files.length });
    return yieldWhenDue(signal);
  };
  for (const file of files) {
    const options = { now, timeZone, font, shippedFonts, signal, onProgress: advance };
    converted.push(asPdf(file, await printToPdf(file.name, file.documents ?? [file], options)));
  }
  return converted;
}
