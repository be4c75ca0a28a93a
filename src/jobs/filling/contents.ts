import type { KintoneField, KintoneRecord, ReportData } from '../../data/records.ts';
import { Pacer, type Pacing } from '../../pacing/pacer.ts';
import type { Problem } from '../../problems/cause.ts';
import type { CompiledTemplate, RenderOptions } from '../../render/template.ts';
import type { FilledWorkbook, Output } from '../job.ts';
import { type Pdf, printToPdf, type WorkbookToPrint } from './pdf.ts';

// This is all of a job that may run in a worker. It must not touch kintone or the page.

/** What all the files of a run have in common. */
export interface FillSettings extends Pick<
  Output,
  'format' | 'language' | 'problemSheet' | 'pictures' | 'shippedFonts'
> {
  readonly data: Omit<ReportData, 'records'>;
  readonly loadFile: RenderOptions['loadFile'];
  readonly font?: Uint8Array;
}

export interface DocumentOrder {
  readonly template: CompiledTemplate;
  readonly records: readonly KintoneRecord[];
  readonly key?: KintoneField;
}

/** What goes into one file. Only a set in one PDF has more than one document. */
export interface FileOrder<Document = DocumentOrder> {
  readonly name: string;
  readonly documents: readonly Document[];
  /** What was found wrong with the records beforehand, for the sheet of problems. */
  readonly knownProblems: readonly Problem[];
}

export interface FilledDocument extends FilledWorkbook {
  readonly problems: readonly Problem[];
  readonly notes: readonly Problem[];
}

/** This must be plain data, since it may have to come back from a worker. */
export interface FileContents {
  readonly documents: readonly FilledDocument[];
  readonly pdf?: Pdf;
}

/** The share of a PDF's time that goes into filling its workbooks. */
const FILLING_SHARE = 0.3;

/** Runs the engine for one file, on the thread that calls it. */
export async function makeContents(
  order: FileOrder,
  settings: FillSettings,
  pacing: Pacing,
): Promise<FileContents> {
  const { format, data, language, loadFile, pictures, problemSheet, font, shippedFonts } = settings;
  const isForPdf = format === 'pdf';
  const pacer = new Pacer(pacing);
  const share = (isForPdf ? FILLING_SHARE : 1) / order.documents.length;
  const documents: FilledDocument[] = [];
  const toPrint: WorkbookToPrint[] = [];
  for (const [index, { template, records, key }] of order.documents.entries()) {
    const { bytes, pagination, problems, notes, parts } = await template.render(
      { ...data, records, key },
      {
        loadFile,
        language,
        problemSheet,
        knownProblems: index === order.documents.length - 1 ? order.knownProblems : [],
        pictures,
        isForPdf,
        onProgress: pacer.step(index * share, (index + 1) * share).checkpoint,
      },
    );
    documents.push({ workbook: bytes, pagination, problems, notes });
    toPrint.push({ workbook: parts, pagination });
  }
  if (!isForPdf) return { documents };
  const { now, timeZone } = data;
  const onProgress = pacer.step(FILLING_SHARE, 1).checkpoint;
  const options = { now, timeZone, font, shippedFonts, onProgress };
  return { documents, pdf: await printToPdf(order.name, toPrint, options) };
}
