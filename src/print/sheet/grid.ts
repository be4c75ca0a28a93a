import type { CalcSheet } from '../../calc/workbook.ts';
import { AreaIndex } from '../../measure/sheet/area-index.ts';
import { Axis } from '../../measure/sheet/axis.ts';
import { type PrintedSizes, printedSizes } from '../../measure/sheet/printed-sizes.ts';
import { measureSheet } from '../../measure/sheet/sizes.ts';
import { type Area, LAST_COLUMN, LAST_ROW } from '../../xlsx/address.ts';
import type { Sheet } from '../../xlsx/sheet.ts';
import type { Book } from '../book.ts';
import { conditionalFormats } from '../conditional/rules.ts';
import type { Box } from '../page.ts';
import { cellAt, emptyStyleReader } from '../stored-cells.ts';
import { inBlackAndWhite, type Look } from '../style/look.ts';
import { tableLooks } from './table-looks.ts';

/** A sheet's cells with their sizes and looks. */
export interface Grid {
  readonly book: Book;
  readonly sheet: Sheet;
  /** As they print. */
  readonly rows: Axis;
  readonly columns: Axis;
  /** As the author's screen showed them. Excel fits rows and anchors drawings in these. */
  readonly shown: { readonly rows: Axis; readonly columns: Axis };
  readonly sizes: PrintedSizes;
  readonly merges: AreaIndex<Area>;
  readonly showsZeros: boolean;
  readonly isBlackAndWhite: boolean;
  /** With its table's style and its conditional formats. */
  lookAt(row: number, column: number): Look;
}

/** Its rows have their stored heights. */
export function createGrid(book: Book, position: number): Grid {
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
    rows: new Axis((row) => sizes.rowHeight(measure.rowHeight(row)), LAST_ROW),
    columns: new Axis(sizes.columnWidth, LAST_COLUMN),
    shown: {
      rows: new Axis(measure.rowHeight, LAST_ROW),
      columns: new Axis(sizes.shownWidth, LAST_COLUMN),
    },
    sizes,
    merges,
    showsZeros: sheet.root.child('sheetViews', 'sheetView')?.flag('showZeros', true) ?? true,
    isBlackAndWhite,
    lookAt(row, column) {
      const own = book.look(cellAt(sheet, row, column)?.style ?? emptyStyle(row, column));
      const look = withConditions(withTables(own, row, column), row, column);
      return isBlackAndWhite ? inBlackAndWhite(look) : look;
    },
  };
}

/** From the sheet's top left corner. */
export function boxOf({ rows, columns }: Grid, { top, left, bottom, right }: Area): Box {
  return {
    x: columns.start(left),
    y: rows.start(top),
    width: columns.size(left, right),
    height: rows.size(top, bottom),
  };
}

/** A drawing's box on the screen, as it prints: Excel stretches it with the cells under it. */
export function printedBox({ shown, rows, columns }: Grid, box: Box): Box {
  const across = (x: number): number => shown.columns.positionOn(columns, x);
  const down = (y: number): number => shown.rows.positionOn(rows, y);
  const [x, y] = [across(box.x), down(box.y)];
  return { x, y, width: across(box.x + box.width) - x, height: down(box.y + box.height) - y };
}
