import type { CalcSheet } from '../../calc/workbook.ts';
import { AreaIndex } from '../../measure/sheet/area-index.ts';
import { autoHeight } from '../../measure/sheet/auto-height.ts';
import { SheetAxis } from '../../measure/sheet/axis.ts';
import { type PrintedSizes, printedSizes } from '../../measure/sheet/printed-sizes.ts';
import { measureSheet } from '../../measure/sheet/sizes.ts';
import type { Pacer } from '../../pacing/pacer.ts';
import { type Area, LAST_COLUMN, LAST_ROW } from '../../xlsx/address.ts';
import type { Sheet } from '../../xlsx/sheet.ts';
import type { Cell } from '../../xlsx/sheet-rows.ts';
import type { PrintedBook } from '../book.ts';
import { conditionalFormats } from '../conditional/rules.ts';
import type { Box } from '../page.ts';
import { emptyStyleReader, storedCellAt } from '../stored-cells.ts';
import { inBlackAndWhite, type Look } from '../style/look.ts';
import { phoneticGuidesOf } from './phonetic-guides.ts';
import { tableLooks } from './table-looks.ts';

/** A sheet's cells with their sizes and looks. */
export interface SheetGrid {
  readonly book: PrintedBook;
  readonly sheet: Sheet;
  /** These have their printed sizes. */
  readonly rows: SheetAxis;
  readonly columns: SheetAxis;
  /**
   * These have their sizes on the author's screen, in which Excel fits rows and anchors drawings.
   */
  readonly shown: { readonly rows: SheetAxis; readonly columns: SheetAxis };
  readonly sizes: PrintedSizes;
  readonly merges: AreaIndex<Area>;
  readonly showsZeros: boolean;
  readonly isBlackAndWhite: boolean;
  /** Returns the cell's look, with its table's style and its conditional formats. */
  lookAt(row: number, column: number): Look;
}

/** The grid's rows have their stored heights, until `fitRows` fits them. */
export function createGrid(book: PrintedBook, position: number): SheetGrid {
  const sheet = book.sheets[position] as Sheet;
  const measure = measureSheet(sheet, book.workbook.styles.normalFont);
  const sizes = printedSizes(book.workbook, sheet);
  const merges = new AreaIndex<Area>();
  for (const merge of sheet.merges) merges.add(merge, merge);
  const emptyStyle = emptyStyleReader(sheet);
  const withTables = tableLooks(book, sheet);
  const isBlackAndWhite = sheet.root.child('pageSetup')?.flag('blackAndWhite') ?? false;
  const withConditions = conditionalFormats(book, sheet, book.calc.sheets[position] as CalcSheet);
  return {
    book,
    sheet,
    rows: new SheetAxis((row) => sizes.rowHeight(measure.rowHeight(row)), LAST_ROW),
    columns: new SheetAxis(sizes.columnWidth, LAST_COLUMN),
    shown: {
      rows: new SheetAxis(measure.rowHeight, LAST_ROW),
      columns: new SheetAxis(sizes.shownWidth, LAST_COLUMN),
    },
    sizes,
    merges,
    showsZeros: sheet.root.child('sheetViews', 'sheetView')?.flag('showZeros', true) ?? true,
    isBlackAndWhite,
    lookAt(row, column) {
      const own = book.look(storedCellAt(sheet, row, column)?.style ?? emptyStyle(row, column));
      const look = withConditions(withTables(own, row, column), row, column);
      return isBlackAndWhite ? inBlackAndWhite(look) : look;
    },
  };
}

/** The box is measured from the sheet's top left corner. */
export function boxOf({ rows, columns }: SheetGrid, { top, left, bottom, right }: Area): Box {
  return {
    x: columns.start(left),
    y: rows.start(top),
    width: columns.size(left, right),
    height: rows.size(top, bottom),
  };
}

/** Converts a drawing's box on the screen to print. Excel stretches it with the cells under it. */
export function printedBox({ shown, rows, columns }: SheetGrid, box: Box): Box {
  const across = (x: number): number => shown.columns.positionOn(columns, x);
  const down = (y: number): number => shown.rows.positionOn(rows, y);
  const [x, y] = [across(box.x), down(box.y)];
  return { x, y, width: across(box.x + box.width) - x, height: down(box.y + box.height) - y };
}

const ROWS_BETWEEN_CHECKPOINTS = 200;

/** Gives each row that stores no height the height that Excel would give it. */
export async function fitRows(grid: SheetGrid, pacer: Pacer): Promise<SheetGrid> {
  const { book, sheet, merges, sizes } = grid;
  const { rows, columns } = grid.shown;
  const around = { workbook: book.workbook, columns, merges };
  const fitted = new Map<number, number>();
  const withGuides = (most: number, cell: Cell): number =>
    Math.max(most, phoneticGuidesOf(book, cell, book.look(cell.style))?.size ?? 0);
  let passed = 0;
  for (const { number, element, cells } of sheet.rows.values()) {
    if (++passed % ROWS_BETWEEN_CHECKPOINTS === 0) await pacer.checkpoint(passed / sheet.rows.size);
    if (element.get('ht') !== undefined || rows.size(number) === 0) continue;
    const text = Math.max(rows.size(number), autoHeight(number, cells, around));
    const needed = text + cells.reduce(withGuides, 0);
    if (needed > rows.size(number)) fitted.set(number, needed);
  }
  const heightOf = (row: number): number => fitted.get(row) ?? rows.size(row);
  return {
    ...grid,
    rows: new SheetAxis((row) => sizes.rowHeight(heightOf(row)), LAST_ROW),
    shown: { rows: new SheetAxis(heightOf, LAST_ROW), columns },
  };
}
