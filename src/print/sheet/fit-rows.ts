import { autoHeight } from '../../measure/sheet/auto-height.ts';
import { Axis } from '../../measure/sheet/axis.ts';
import type { Pacer } from '../../pacing/pacer.ts';
import { LAST_ROW } from '../../xlsx/address.ts';
import type { Cell } from '../../xlsx/sheet-rows.ts';
import type { Grid } from './grid.ts';
import { guidesOf } from './phonetic-guides.ts';

const ROWS_BETWEEN_CHECKPOINTS = 200;

/** Gives each row that stores no height the one that Excel would. */
export async function fitRows(grid: Grid, pacer: Pacer): Promise<Grid> {
  const { book, sheet, merges, sizes } = grid;
  const { rows, columns } = grid.shown;
  const around = { workbook: book.workbook, columns, merges };
  const fitted = new Map<number, number>();
  const withGuides = (most: number, cell: Cell): number =>
    Math.max(most, guidesOf(book, cell, book.look(cell.style))?.size ?? 0);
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
    rows: new Axis((row) => sizes.rowHeight(heightOf(row)), LAST_ROW),
    shown: { rows: new Axis(heightOf, LAST_ROW), columns },
  };
}
