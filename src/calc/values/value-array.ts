import { needMemory } from '../../platform/memory.ts';
import type { CellValue } from '../../xlsx/cell-value.ts';
import { unknown } from './errors.ts';

export const LARGEST_ARRAY = 5_000_000;
const BYTES_OF_AN_ELEMENT = 32;

/** An array of values. Rows and columns count from 0. */
export class ValueArray {
  readonly rows: number;
  readonly columns: number;
  /**
   * Later rows repeat the last distinct row, so an array made from `A:A` is no larger than its
   * data.
   */
  readonly distinctRows: number;
  /** Whether an empty element counts as 0 in a sum or a count, as those that IF passes on do. */
  readonly countsEmpty: boolean;
  readonly #values: CellValue[] = [];

  constructor(
    rows: number,
    columns: number,
    valueAt: (row: number, column: number) => CellValue,
    { distinctRows = rows, countsEmpty = false } = {},
  ) {
    if (distinctRows * columns > LARGEST_ARRAY) unknown();
    needMemory(distinctRows * columns * BYTES_OF_AN_ELEMENT);
    this.rows = rows;
    this.columns = columns;
    this.distinctRows = distinctRows;
    this.countsEmpty = countsEmpty;
    for (let row = 0; row < distinctRows; row++) {
      for (let column = 0; column < columns; column++) this.#values.push(valueAt(row, column));
    }
  }

  at(row: number, column: number): CellValue {
    return this.#values[Math.min(row, this.distinctRows - 1) * this.columns + column] ?? null;
  }
}

export function arrayOf(rows: readonly (readonly CellValue[])[]): ValueArray {
  return new ValueArray(rows.length, rows[0]?.length ?? 0, (row, at) => rows[row]?.[at] ?? null);
}
