import { CellError, type CellValue } from '../../../../xlsx/cell-value.ts';
import type { Range } from '../../../cells/range.ts';
import type { MatchKey } from '../../lookup/line-index.ts';
import type { Order } from './order.ts';

/** A test that holds just for the values with one key. */
export interface Equality {
  readonly key: MatchKey;
  keyOf(value: CellValue): MatchKey;
}

export interface Condition {
  /** Conditions that test the same values have the same column. */
  readonly column: string;
  /** Conditions with the same test have the same name. */
  readonly name: string;
  readonly equality?: Equality;
  readonly order?: Order;
  valueAt(row: number): CellValue;
  test(value: CellValue): boolean;
}

/** Asks for the tally of the rows that meet every condition. Rows count from 0, at `top`. */
export interface TotalQuery {
  readonly top: number;
  readonly rows: number;
  readonly conditions: readonly Condition[];
  /** Queries that tally the same values have the same name here. */
  readonly amountsName: string;
  amountAt(row: number): CellValue;
}

/**
 * Names a column by its position relative to `top`, so that ranges which move down together keep
 * their names.
 */
export function columnName(column: Range, top: number): string {
  return `${column.sheet.index},${column.left},${column.top - top}`;
}

export function valueName(value: CellValue): string {
  return value instanceof CellError ? value.text : JSON.stringify(value);
}
