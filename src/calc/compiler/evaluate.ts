import type { Area } from '../../xlsx/address.ts';
import type { CellValue } from '../../xlsx/cell-value.ts';
import type { Formula } from '../../xlsx/formula.ts';
import type { ComputedBook } from '../cells/book.ts';
import { Range, Union } from '../cells/range.ts';
import type { ComputedSheet } from '../cells/sheet.ts';
import type { RangeOrArray } from '../cells/value.ts';
import { type Context, type Mode, toOperand } from '../functions/context.ts';
import { isUnknown, unknown } from '../values/errors.ts';
import { evaluatorOf } from './compile.ts';

export interface FormulaAt {
  readonly row: number;
  readonly column: number;
  readonly formula: Formula;
}

/** Throws if the result is unknown. */
export function evaluate(
  book: ComputedBook,
  sheet: ComputedSheet,
  at: FormulaAt,
  mode: Mode,
  area?: Area,
): CellValue | RangeOrArray {
  const evaluator = evaluatorOf(at.formula, mode);
  const context = contextAt(book, sheet, at, area);
  const { attempt } = context;
  const result = toOperand(evaluator(context), mode, context);
  if (!attempt.isPathRead) return result;
  // Templates often cut their sheet's name out of CELL("filename"). Such a result is kept if it is
  // the same for another path.
  attempt.path = '/another/folder/[another name.xlsx]';
  const again = toOperand(evaluator(context), mode, context);
  return typeof result === 'string' && result === again ? result : unknown();
}

/**
 * Returns the cells that a formula outside any cell refers to, or undefined if it gives values or
 * is unknown.
 */
export function rangesOf(
  book: ComputedBook,
  sheet: ComputedSheet,
  formula: Formula,
): readonly Range[] | undefined {
  try {
    const context = contextAt(book, sheet, { row: 1, column: 1, formula });
    const value = evaluatorOf(formula, 'array')(context);
    return value instanceof Range ? [value] : value instanceof Union ? value.ranges : undefined;
  } catch (thrown) {
    if (isUnknown(thrown)) return undefined;
    throw thrown;
  }
}

function contextAt(
  book: ComputedBook,
  sheet: ComputedSheet,
  { row, column, formula: { references } }: FormulaAt,
  area?: Area,
): Context {
  const attempt = { path: 'C:\\a\\[b.xlsx]', isPathRead: false, namesUsed: 0 };
  return { book, sheet, row, column, area, references, variables: undefined, depth: 0, attempt };
}
