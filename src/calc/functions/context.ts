import type { Area } from '../../xlsx/address.ts';
import type { CellValue } from '../../xlsx/cell-value.ts';
import type { Reference } from '../../xlsx/reference.ts';
import type { ComputedBook } from '../cells/book.ts';
import { Range } from '../cells/range.ts';
import type { ComputedSheet } from '../cells/sheet.ts';
import { type CalcValue, type RangeOrArray, simplify } from '../cells/value.ts';
import { VALUE_ERROR } from '../values/errors.ts';

/** Where a formula is being evaluated. */
export interface Context {
  readonly book: ComputedBook;
  readonly sheet: ComputedSheet;
  readonly row: number;
  readonly column: number;
  /** The cells that an array formula of fixed size fills. */
  readonly area: Area | undefined;
  readonly references: readonly Reference[];
  /** The variables of LET and LAMBDA, by their names in lower case. */
  readonly variables: ReadonlyMap<string, CalcValue> | undefined;
  /** How many defined names are being resolved around this formula. */
  readonly depth: number;
  readonly attempt: Attempt;
}

/** Shared by all the contexts of one evaluation. */
export interface Attempt {
  /** A made-up path for the file, whose real path is not known. */
  path: string;
  isPathRead: boolean;
  namesUsed: number;
}

/**
 * What a range means where one value is wanted. In an ordinary `cell` it is the value in the
 * formula's own row or column. In an `array` formula each value is taken in turn. So it is in an
 * ordinary cell within an array `argument`, such as SUMPRODUCT's, except for a few functions.
 */
export type Mode = 'cell' | 'argument' | 'array';

export type Evaluator = (context: Context) => CalcValue;

export function toOperand(
  value: CalcValue,
  mode: Mode,
  context: Context,
): CellValue | RangeOrArray {
  if (typeof value === 'number' || typeof value === 'string') return value;
  return mode === 'cell' && value instanceof Range ? intersect(value, context) : simplify(value);
}

/** Excel's implicit intersection takes the cell in the formula's own row or column. */
export function intersect({ sheet, top, left, bottom, right }: Range, at: Context): CellValue {
  const row = top === bottom ? top : at.row;
  const column = left === right ? left : at.column;
  if (row < top || row > bottom || column < left || column > right) return VALUE_ERROR;
  return sheet.valueAt(row, column);
}
