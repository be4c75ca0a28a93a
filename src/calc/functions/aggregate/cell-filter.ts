import type { CellValue } from '../../../xlsx/cell-value.ts';
import { shapeOf } from '../../cells/parse.ts';
import type { Range } from '../../cells/range.ts';
import type { Sheet } from '../../cells/sheet.ts';
import { unknown } from '../../values/errors.ts';

/** The cells that SUBTOTAL and AGGREGATE pass over. */
export interface CellFilter {
  readonly rows: 'all' | 'unfiltered' | 'shown';
  /** Those whose formula calls one of these. */
  readonly skipsCallsOf: readonly string[];
}

export const EVERY_CELL: CellFilter = { rows: 'all', skipsCallsOf: [] };

export function forEachCell(
  { sheet, left, right }: Range,
  top: number,
  bottom: number,
  filter: CellFilter,
  visit: (value: CellValue) => void,
): void {
  const lastColumn = Math.min(right, sheet.lastColumn);
  for (let row = top; row <= bottom; row++) {
    if (filter.rows !== 'all' && isLeftOut(sheet, row, filter)) continue;
    for (let column = left; column <= lastColumn; column++) {
      if (filter.skipsCallsOf.length > 0 && isNested(sheet, row, column, filter)) continue;
      visit(sheet.valueAt(row, column));
    }
  }
}

function isLeftOut(sheet: Sheet, row: number, { rows }: CellFilter): boolean {
  const state = sheet.source.rowState(row);
  return state === 'filtered' || (state === 'hidden' && rows === 'shown');
}

function isNested(sheet: Sheet, row: number, column: number, filter: CellFilter): boolean {
  const task = sheet.taskAt(row, column);
  const called = task && shapeOf(task.cell.formula.literals).functions;
  if (!called) return false;
  // Whether SUBTOTAL passes over an AGGREGATE is not documented.
  return (
    filter.skipsCallsOf.some((name) => called.has(name)) || (called.has('AGGREGATE') && unknown())
  );
}
