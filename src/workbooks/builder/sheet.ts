import type ExcelJS from 'exceljs';
import { MARKER, type Style, toExcelStyle } from './style.ts';

export type CellInput = string | number | { readonly formula: string };

export interface CellSpec {
  readonly content: CellInput;
  readonly style?: Style;
  readonly columns: number;
  readonly rows: number;
}

export function cell(content: CellInput, style?: Style, columns = 1, rows = 1): CellSpec {
  return { content, style, columns, rows };
}

/** Passes over columns that are empty, or that a cell from a row above covers. */
export function skip(columns = 1): CellSpec {
  return cell('', undefined, columns);
}

export interface PageSetUp {
  /**
   * Widths are in digits of the Normal font. A4 holds 83 upright and 125 on its side, and more is
   * scaled down.
   */
  readonly widths: readonly number[];
  readonly landscape?: boolean;
  /** The footer is written in Excel's header codes. The default is the page number. */
  readonly footer?: string;
}

const A4 = 9;
const MARGINS = { left: 0.55, right: 0.55, top: 0.6, bottom: 0.7, header: 0.3, footer: 0.35 };

/** Builds a printable A4 sheet, row by row from the top. */
export class SheetBuilder {
  readonly worksheet: ExcelJS.Worksheet;
  readonly columns: number;
  #drawn = 0;
  #rules = 0;

  constructor(book: ExcelJS.Workbook, name: string, page: PageSetUp) {
    this.columns = page.widths.length;
    this.worksheet = book.addWorksheet(name, {
      properties: { dyDescent: 0.4 },
      views: [{ showGridLines: false }],
      headerFooter: { oddFooter: page.footer ?? '&C&9&P / &N' },
      pageSetup: {
        paperSize: A4,
        orientation: page.landscape ? 'landscape' : 'portrait',
        margins: MARGINS,
        horizontalCentered: true,
        fitToPage: true,
        fitToWidth: 1,
        fitToHeight: 0,
      },
    });
    this.worksheet.columns = page.widths.map((width) => ({ width }));
  }

  /** Gives the number that the next row will have. */
  get next(): number {
    return this.#drawn + 1;
  }

  /** Draws a row of the given height in points, and returns its number. */
  row(height: number, ...cells: readonly CellSpec[]): number {
    const row = ++this.#drawn;
    this.worksheet.getRow(row).height = height;
    let column = 1;
    for (const { content, style, columns, rows } of cells) {
      if (style) {
        const target = this.worksheet.getCell(row, column);
        target.value = content === '' ? null : content;
        target.style = toExcelStyle(style);
        if (style.fractionFormat) this.#formatFractions(target.address, style.fractionFormat);
        if (columns * rows > 1) {
          this.worksheet.mergeCells(row, column, row + rows - 1, column + columns - 1);
        }
      }
      column += columns;
    }
    const lastColumn = this.worksheet.getColumn(this.columns).letter;
    // exceljs puts a $ before each column, but not before the rows.
    this.worksheet.pageSetup.printArea = `A$1:${lastColumn}$${row}`;
    return row;
  }

  /** Draws a row of one cell that is as wide as the sheet. */
  line(height: number, content: CellInput, style: Style): number {
    return this.row(height, cell(content, style, this.columns));
  }

  /** Draws rows between a `$FOREACH` or `$WHEN` and its `$END`, and returns what `draw` does. */
  block<T>(opening: string, draw: () => T): T {
    this.row(15, cell(opening, MARKER));
    const result = draw();
    this.row(15, cell('$END', MARKER));
    return result;
  }

  repeatOnEveryPage(first: number, last = first): void {
    this.worksheet.pageSetup.printTitlesRow = `${first}:${last}`;
  }

  freezeDownTo(row: number): void {
    this.worksheet.views = [{ showGridLines: false, state: 'frozen', ySplit: row }];
  }

  #formatFractions(address: string, numFmt: string): void {
    const formulae = [`${address}<>INT(${address})`];
    this.worksheet.addConditionalFormatting({
      ref: address,
      rules: [{ type: 'expression', formulae, priority: ++this.#rules, style: { numFmt } }],
    });
  }
}
