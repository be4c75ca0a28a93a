import ExcelJS from 'exceljs';
import JSZip from 'jszip';
import { layOutPages } from '../../../src/print/lay-out.ts';
import type { PrintOptions } from '../../../src/print/page.ts';
import { writePdf } from '../../../src/print/pdf/write-pdf.ts';
import { describeWith } from '../../support/programs.ts';
import { POPPLER, readPdf } from './read-pdf.ts';

/** In points, as they print. An A4 page holds 5 of these columns and 34 of these rows. */
export const [MARGIN, COLUMN, ROW] = [72, 83.76, 20.04];
/** What the file stores for those, in Calibri: digits and points. */
const STORED = { defaultColWidth: 14.86, defaultRowHeight: 20.75 };
/** Where a column or a row of the first page begins. They count from 1. */
export const x = (column: number) => MARGIN + (column - 1) * COLUMN;
export const y = (row: number) => MARGIN + (row - 1) * ROW;
export const NOW = new Date('2026-04-05T15:04:00Z');

export const describePdf = (title: string, suite: () => void) =>
  describeWith([...POPPLER], title, suite);

export function addSheet(book: ExcelJS.Workbook, name: string): ExcelJS.Worksheet {
  const margins = { left: 1, right: 1, top: 1, bottom: 1, header: 0.5, footer: 0.5 };
  return book.addWorksheet(name, {
    properties: STORED,
    pageSetup: { paperSize: 9, margins },
  });
}

export type Build = (sheet: ExcelJS.Worksheet, book: ExcelJS.Workbook) => unknown;
/** By path: a new part, or a change to one. For what exceljs cannot write. */
export type Edits = Record<string, string | Uint8Array | ((xml: string) => string)>;

export const SHEET = 'xl/worksheets/sheet1.xml';

export async function workbook(build: Build, edits: Edits = {}): Promise<Uint8Array> {
  const book = new ExcelJS.Workbook();
  build(addSheet(book, '帳票'), book);
  const zip = await JSZip.loadAsync(await book.xlsx.writeBuffer());
  for (const [path, edit] of Object.entries(edits)) {
    if (typeof edit !== 'function') {
      zip.file(path, edit);
      continue;
    }
    const before = await zip.file(path)!.async('string');
    if (edit(before) === before) throw new Error(`The edit of ${path} changed nothing`);
    zip.file(path, edit(before));
  }
  return zip.generateAsync({ type: 'uint8array' });
}

export async function printFile(xlsx: Uint8Array, options: Partial<PrintOptions> = {}) {
  const printout = await layOutPages(xlsx, { now: NOW, ...options });
  const pdf = await writePdf(printout);
  const pages = readPdf(pdf);
  /** `code cell`. */
  const notices = printout.notices.map(({ code, cell }) => `${code} ${cell ?? ''}`.trim());
  return { printout, pdf, pages, page: pages[0]!, notices };
}

export async function print(build: Build, edits?: Edits, options?: Partial<PrintOptions>) {
  return printFile(await workbook(build, edits), options);
}

export function put(
  sheet: ExcelJS.Worksheet,
  address: string,
  value: ExcelJS.CellValue,
  style: Partial<ExcelJS.Style> = {},
) {
  Object.assign(sheet.getCell(address), { value, style });
}

/** Each cell holds its own address. */
export function fillGrid(sheet: ExcelJS.Worksheet, rows: number, columns = 1) {
  for (let row = 1; row <= rows; row++) {
    for (let column = 1; column <= columns; column++) {
      sheet.getCell(row, column).value = sheet.getCell(row, column).address;
    }
  }
}

export const solid = (fgColor: object) =>
  ({ type: 'pattern', pattern: 'solid', fgColor }) as ExcelJS.Fill;

/** Within half a point. */
export const near = (value: number) => expect.closeTo(value, 0);

/** Sets the font that the sheet's sizes are counted in. */
export const normalFont = (name: string, size = 11): Edits => ({
  'xl/styles.xml': (xml) =>
    xml.replace(/<font>.*?<\/font>/, `<font><sz val="${size}"/><name val="${name}"/></font>`),
});

export const SAVED_ON_A_MAC: Edits = {
  'docProps/app.xml': (xml) => xml.replace('Microsoft Excel', 'Microsoft Macintosh Excel'),
};
