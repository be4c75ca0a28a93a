import type { CellValue } from '../../../xlsx/cell-value.ts';
import { cachePer } from '../../cells/book.ts';
import { shapeOf } from '../../cells/parse.ts';
import { FEW, type Range } from '../../cells/range.ts';
import type { ComputedSheet } from '../../cells/sheet.ts';
import { calculated } from '../../cells/value.ts';
import { RecentCache } from '../../recent-cache.ts';
import { unknown } from '../../values/errors.ts';
import { Tally } from './tally.ts';

interface Run {
  readonly top: number;
  readonly bottom: number;
  readonly tally: Tally;
}

const RUNS_KEPT = 8;
const SMALLEST_BLOCK = 16;
const columnTalliesOf = cachePer<ComputedSheet, RecentCache<string, ColumnTallies>>(
  () => new RecentCache(200),
);

/** The result is shared, and must not be changed. */
export function tallyRange(range: Range, filter: CellFilter): Tally {
  const { sheet, top, left, right } = calculated(range);
  if (range.rows <= FEW) return extend(new Tally(), range, top, range.bottom, filter);
  const key = `${left},${right},${filter.rows},${filter.skipsCallsOf.length}`;
  const strip = columnTalliesOf(sheet).get(key, () => new ColumnTallies(range, filter));
  return strip.tally(top, top + range.distinctRows - 1);
}

function extend(
  tally: Tally,
  columns: Range,
  top: number,
  bottom: number,
  filter: CellFilter,
): Tally {
  forEachCell(columns, top, bottom, filter, (value) => tally.add(value));
  return tally;
}

/** Remembers the tallies of some columns, so that a total in every row does not read every row. */
class ColumnTallies {
  readonly #columns: Range;
  readonly #filter: CellFilter;
  /** The most recent run comes first. */
  #runs: Run[] = [];
  readonly #blocks = new Map<number, Tally>();
  #rowsRead = 0;

  constructor(columns: Range, filter: CellFilter) {
    this.#columns = columns;
    this.#filter = filter;
  }

  tally(top: number, bottom: number): Tally {
    let start: Run | undefined;
    for (const run of this.#runs) {
      if (run.top === top && run.bottom <= bottom && run.bottom > (start?.bottom ?? 0)) start = run;
    }
    const run =
      start?.bottom === bottom ? start : { top, bottom, tally: this.#compute(top, bottom, start) };
    this.#runs = [run, ...this.#runs.filter((other) => other !== run).slice(0, RUNS_KEPT - 1)];
    return run.tally;
  }

  /**
   * Only adding from the top down gives Excel's last digit, so blocks are used only once that
   * becomes slow.
   */
  #compute(top: number, bottom: number, start: Run | undefined): Tally {
    const from = start ? start.bottom + 1 : top;
    const tally = start ? new Tally().merge(start.tally) : new Tally();
    this.#rowsRead += bottom - from + 1;
    if (this.#rowsRead <= RUNS_KEPT * this.#columns.sheet.source.rowCount) {
      return extend(tally, this.#columns, from, bottom, this.#filter);
    }
    for (let row = from; row <= bottom;) {
      let size = row & -row;
      while (row + size - 1 > bottom) size /= 2;
      tally.merge(this.#block(row, size));
      row += size;
    }
    return tally;
  }

  /** `size` is a power of two that divides `top`, so that `2 * top + size` names the block. */
  #block(top: number, size: number): Tally {
    if (size < SMALLEST_BLOCK)
      return extend(new Tally(), this.#columns, top, top + size - 1, this.#filter);
    const half = size / 2;
    const tally =
      this.#blocks.get(2 * top + size) ??
      new Tally().merge(this.#block(top, half)).merge(this.#block(top + half, half));
    this.#blocks.set(2 * top + size, tally);
    return tally;
  }
}

/** The cells that SUBTOTAL and AGGREGATE pass over. */
export interface CellFilter {
  readonly rows: 'all' | 'unfiltered' | 'shown';
  /** A cell is skipped if its formula calls one of these functions. */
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

function isLeftOut(sheet: ComputedSheet, row: number, { rows }: CellFilter): boolean {
  const state = sheet.source.rowState(row);
  return state === 'filtered' || (state === 'hidden' && rows === 'shown');
}

function isNested(sheet: ComputedSheet, row: number, column: number, filter: CellFilter): boolean {
  const task = sheet.taskAt(row, column);
  const called = task && shapeOf(task.cell.formula.literals).functions;
  if (!called) return false;
  // Whether SUBTOTAL passes over an AGGREGATE is not documented.
  return (
    filter.skipsCallsOf.some((name) => called.has(name)) || (called.has('AGGREGATE') && unknown())
  );
}
