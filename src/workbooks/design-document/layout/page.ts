import type ExcelJS from 'exceljs';
import { DATE_FORMAT } from '../../../messages/workbooks/common.ts';
import { DESIGN_PAGE } from '../../../messages/workbooks/design-layout.ts';
import { cell, type CellSpec, SheetBuilder } from '../../builder/sheet.ts';
import {
  BOX,
  HEADING,
  LABEL,
  SECTION,
  SMALL_PRINT,
  type Style,
  TITLE,
} from '../../builder/style.ts';
import type { Wording } from '../../wording.ts';

export const ROW_HEIGHT = 18;
export const TEXT: Style = { ...BOX, size: 9 };
export const MIDDLE: Style = { ...TEXT, align: 'center' };
export const FIGURE: Style = { ...TEXT, fit: 'shrink', format: '#,##0_ ' };

export function dateStyle(say: Wording, time = ''): Style {
  return { ...MIDDLE, fit: 'shrink', format: say(DATE_FORMAT) + time };
}

export function documentTitle(say: Wording): string {
  return say(DESIGN_PAGE.title);
}

export interface DesignPage {
  readonly name: string;
  readonly title: string;
  readonly widths: readonly number[];
}

export function newPage(book: ExcelJS.Workbook, say: Wording, page: DesignPage): SheetBuilder {
  const footer = `&L&8${documentTitle(say)}&C&8&A&R&8&P / &N`;
  const sheet = new SheetBuilder(book, page.name, { widths: page.widths, landscape: true, footer });
  sheet.line(28, page.title, { ...TITLE, size: 14 });
  sheet.repeatOnEveryPage(1);
  return sheet;
}

/** Starts a sheet that is repeated for each app. */
export function newAppPage(book: ExcelJS.Workbook, say: Wording, page: DesignPage): SheetBuilder {
  const name = `#${page.name}_$(appName)`;
  return newPage(book, say, {
    ...page,
    name,
    title: `${page.title}${say(DESIGN_PAGE.beforeAppName)}$(appName)`,
  });
}

export function drawSection(sheet: SheetBuilder, title: string): void {
  sheet.line(30, title, SECTION);
}

/** Says why a part is empty or missing, if it is. */
export function drawNote(sheet: SheetBuilder, part: string): void {
  sheet.block(`$WHEN(notes.${part} != "")`, () =>
    sheet.line(ROW_HEIGHT, `$(notes)(${part})`, SMALL_PRINT),
  );
}

export interface Column {
  readonly heading: string;
  readonly command: string;
  readonly span: number;
  readonly style: Style;
}

export function column(heading: string, command: string, span = 1, style = TEXT): Column {
  return { heading, command, span, style };
}

export const NUMBER_COLUMN = column('No.', '$($no)', 1, { ...MIDDLE, fit: 'shrink' });

/** In a loop within a loop, what belongs to the outer item is shown beside its first row only. */
export const onFirstRow = (expression: string): string => `\${IF($no == 1, ${expression}, "")}`;
export const OUTER_NUMBER_COLUMN: Column = { ...NUMBER_COLUMN, command: '$IF($no)1$(..)($no)' };

function drawHeadings(sheet: SheetBuilder, columns: readonly Column[]): number {
  const style = { ...HEADING, size: 9, fit: 'shrink' } as const;
  return sheet.row(20, ...columns.map(({ heading, span }) => cell(heading, style, span)));
}

/** Draws the headings of a sheet that is one table. They stay in view, and repeat on every page. */
export function drawPageHeadings(sheet: SheetBuilder, columns: readonly Column[]): void {
  sheet.row(12);
  const headings = drawHeadings(sheet, columns);
  sheet.repeatOnEveryPage(1, headings);
  sheet.freezeDownTo(headings);
}

export function drawRow(sheet: SheetBuilder, columns: readonly Column[]): void {
  sheet.row(ROW_HEIGHT, ...columns.map(({ command, style, span }) => cell(command, style, span)));
}

/** Draws a list's rows under their headings. An empty list has no headings either. */
export function drawTable(sheet: SheetBuilder, list: string, columns: readonly Column[]): void {
  sheet.block(`$FOREACH(${list})(0..0)`, () => drawHeadings(sheet, columns));
  sheet.block(`$FOREACH(${list})`, () => drawRow(sheet, columns));
}

/** Draws a table with a row for each item of each item's own `inner` list. */
export function drawNestedTable(
  sheet: SheetBuilder,
  list: string,
  inner: string,
  columns: readonly Column[],
): void {
  sheet.block(`$FOREACH(${list})(0..0)`, () => drawHeadings(sheet, columns));
  sheet.block(`$FOREACH(${list})`, () =>
    sheet.block(`$FOREACH(${inner})`, () => drawRow(sheet, columns)),
  );
}

export function term(label: string, span = 1): CellSpec {
  return cell(label, { ...LABEL, size: 9 }, span);
}
