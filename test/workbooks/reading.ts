import ExcelJS from 'exceljs';
import { readFileSync } from 'node:fs';
import type { ReportData } from '../../src/data/records.ts';
import { compileWorkbook } from '../../src/render/template.ts';

export const NOW = new Date('2026-04-30T01:00:00Z');

/** Renders a template that must have no problems. File keys name the sample pictures. */
export async function fill(template: Uint8Array, data: Partial<ReportData>): Promise<Uint8Array> {
  const { bytes, problems } = await (
    await compileWorkbook(template)
  ).render(
    { records: [], now: NOW, ...data },
    { loadFile: async ({ fileKey }) => readFileSync(`examples/pictures/${fileKey}`) },
  );
  expect(problems).toEqual([]);
  return bytes;
}

export function open(bytes: Uint8Array): Promise<ExcelJS.Workbook> {
  return new ExcelJS.Workbook().xlsx.load(Buffer.from(bytes) as any);
}

/** A formula's stored result, a link's text, and a date as `2026-04-30` or `2026-04-30 10:00`. */
export function valueOf(cell: ExcelJS.Cell): unknown {
  const value = cell.type === ExcelJS.ValueType.Formula ? cell.result : cell.value;
  if (cell.type === ExcelJS.ValueType.Hyperlink) return cell.text;
  if (!(value instanceof Date)) return value;
  const minutes = new Date(Math.round(value.getTime() / 60_000) * 60_000).toISOString();
  return minutes.slice(0, 16).replace('T00:00', '').replace('T', ' ');
}

/** Every row's cells that hold something; a merged area counts once. */
export function rowsOf(sheet: ExcelJS.Worksheet | undefined): unknown[][] {
  return (sheet!.getRows(1, sheet!.rowCount) ?? []).map((row) => {
    const values: unknown[] = [];
    row.eachCell((cell) => cell.master === cell && values.push(valueOf(cell)));
    return values.filter((value) => value !== null && value !== undefined && value !== '');
  });
}

/** The rows that start with this value, without it. */
export function after(rows: unknown[][], first: unknown): unknown[][] {
  return rows.filter((row) => row[0] === first).map((row) => row.slice(1));
}

/** The body rows of each table of a Markdown page. */
export function markdownTables(path: string): string[][][] {
  const tables = readFileSync(path, 'utf8').match(/(^\|.*\n)+/gm) ?? [];
  const cells = (line: string) =>
    line
      .split('|')
      .slice(1, -1)
      .map((text) => text.trim());
  return tables.map((table) => table.trim().split('\n').slice(2).map(cells));
}

/** A workbook of one sheet, in which text that starts with = is a formula. */
export async function workbookOf(rows: string[][]): Promise<Uint8Array> {
  const book = new ExcelJS.Workbook();
  const cell = (text: string) => (text.startsWith('=') ? { formula: text.slice(1) } : text || null);
  book.addWorksheet('Sheet1').addRows(rows.map((row) => row.map(cell)));
  return new Uint8Array(await book.xlsx.writeBuffer());
}

export const unquote = (code: string): string => code.replace(/^`|`$/g, '');
