import type { Area } from '../../xlsx/address.ts';
import type { CellValue } from '../../xlsx/cell-value.ts';
import type { ComputedSheet } from './sheet.ts';

/** Below this many rows or cells, reading them all is quicker than any shortcut. */
export const FEW = 32;

/** Cells of one sheet, which are read only when asked for. `at` counts from 0. */
export class Range implements Area {
  readonly sheet: ComputedSheet;
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;

  constructor(sheet: ComputedSheet, { top, left, bottom, right }: Area) {
    this.sheet = sheet;
    this.top = top;
    this.left = left;
    this.bottom = bottom;
    this.right = right;
  }

  get rows(): number {
    return this.bottom - this.top + 1;
  }

  get columns(): number {
    return this.right - this.left + 1;
  }

  /** The rows down to the last value, and one empty row that stands for all the rest. */
  get distinctRows(): number {
    if (this.rows <= FEW) return this.rows;
    const filled = this.sheet.lastRowIn(this.left, this.right) - this.top + 1;
    return Math.min(this.rows, Math.max(filled, 0) + 1);
  }

  get distinctColumns(): number {
    return Math.min(this.columns, Math.max(this.sheet.lastColumn - this.left + 1, 0) + 1);
  }

  /** Identifies the range in a cache. */
  get key(): string {
    return `${this.sheet.index},${this.top},${this.left},${this.bottom},${this.right}`;
  }

  at(row: number, column: number): CellValue {
    return this.sheet.valueAt(this.top + row, this.left + column);
  }

  part(row: number, column: number, rows: number, columns: number): Range {
    const top = this.top + row;
    const left = this.left + column;
    return new Range(this.sheet, { top, left, bottom: top + rows - 1, right: left + columns - 1 });
  }
}

/** Several ranges: `(A1,C1:C3)`, or one area across sheets. */
export class Union {
  readonly ranges: readonly Range[];
  readonly spansSheets: boolean;

  constructor(ranges: readonly Range[], spansSheets = false) {
    this.ranges = ranges;
    this.spansSheets = spansSheets;
  }
}
