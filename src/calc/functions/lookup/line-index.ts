import { lowerBound, upperBound } from '../../../util/binary-search.ts';
import { CellError, type CellValue } from '../../../xlsx/cell-value.ts';
import { cachePer, type ComputedBook } from '../../cells/book.ts';
import type { Range } from '../../cells/range.ts';
import type { ComputedSheet } from '../../cells/sheet.ts';
import { RecentCache } from '../../recent-cache.ts';
import { toFifteenDigits } from '../../values/rounding.ts';
import { type DateSettings, readTypedNumber } from '../../values/typed-number.ts';

/**
 * Values that match have the same key. Text is in lower case, so it cannot be confused with an
 * error's name.
 */
export type MatchKey = string | number | boolean | null;

export function exactKey(value: CellValue): MatchKey {
  if (value instanceof CellError) return value.text;
  return typeof value === 'string' ? value.toLowerCase() : value;
}

/** To COUNTIF, text that reads as a number is that number. */
export function looseKey(value: CellValue, dateSettings: DateSettings): MatchKey {
  if (typeof value === 'number') return toFifteenDigits(value);
  const read = typeof value === 'string' ? readTypedNumber(value, dateSettings) : undefined;
  return typeof read === 'object' ? toFifteenDigits(read.number) : exactKey(value);
}

/** The rows of a column by their values. It reads no further down than it has been asked to. */
class ColumnIndex {
  readonly #keyAt: (row: number) => MatchKey;
  readonly #rows = new Map<MatchKey, number[]>();
  #next: number;

  constructor(top: number, keyAt: (row: number) => MatchKey) {
    this.#next = top;
    this.#keyAt = keyAt;
  }

  /**
   * Returns the rows with that key. It reads down to `bottom`, or stops at the first match from
   * `enough` on.
   */
  rowsWith(wanted: MatchKey, bottom: number, enough = Infinity): readonly number[] {
    let lastFound = this.#rows.get(wanted)?.at(-1) ?? 0;
    for (; this.#next <= bottom && lastFound < enough; this.#next++) {
      const key = this.#keyAt(this.#next);
      if (key === null) continue;
      if (!this.#rows.get(key)?.push(this.#next)) this.#rows.set(key, [this.#next]);
      if (key === wanted) lastFound = this.#next;
    }
    return this.#rows.get(wanted) ?? [];
  }
}

const indexesOf = cachePer<ComputedSheet, RecentCache<number, ColumnIndex>>(
  () => new RecentCache(48),
);

function indexOf({ sheet, top, left }: Range, book?: ComputedBook): ColumnIndex {
  // Ranges with different tops share one index, unless it would read formulas outside them.
  const from = sheet.hasFormulaAbove(top, left) ? top : 1;
  return indexesOf(sheet).get((from * 2 ** 15 + left) * (book ? -1 : 1), () => {
    return new ColumnIndex(from, (row) =>
      book ? looseKey(sheet.valueAt(row, left), book) : exactKey(sheet.valueAt(row, left)),
    );
  });
}

/** The first position of an exact key in a range of one column, counted from 0, or -1. */
export function firstPositionOf(key: MatchKey, column: Range): number {
  const { top, bottom } = column;
  const rows = indexOf(column).rowsWith(key, top + column.distinctRows - 1, top);
  const row = rows[lowerBound(rows, top)] ?? Infinity;
  return row <= bottom ? row - top : -1;
}

/** Every position of a loose key in a range of one column. */
export function positionsOf(
  key: MatchKey,
  column: Range,
  book: ComputedBook,
): { count: number; list(): number[] } {
  const { top, bottom } = column;
  const rows = indexOf(column, book).rowsWith(key, top + column.distinctRows - 1);
  const [start, end] = [lowerBound(rows, top), upperBound(rows, bottom)];
  return { count: end - start, list: () => rows.slice(start, end).map((row) => row - top) };
}
