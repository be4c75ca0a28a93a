import type { Area } from '../xlsx/address.ts';
import type { CellValue } from '../xlsx/cell-value.ts';
import type { Formula } from '../xlsx/formula.ts';
import { Book, cachePer } from './cells/book.ts';
import { spreadAt } from './cells/value.ts';
import { evaluate, rangesOf } from './program/evaluate.ts';
import { isUnknown } from './values/errors.ts';
import type { CalcSheet, CalcWorkbook } from './workbook.ts';

const bookOf = cachePer((workbook: CalcWorkbook) => new Book(workbook));

/**
 * Evaluates a conditional format's formula, as it reads at that cell, in a workbook whose `valueAt`
 * holds every result and no longer changes. Undefined if the result is unknown.
 */
export function evaluateAt(
  workbook: CalcWorkbook,
  sheet: CalcSheet,
  row: number,
  column: number,
  formula: Formula,
): CellValue | undefined {
  const book = bookOf(workbook);
  const home = book.sheetNamed(sheet.name);
  try {
    return home && spreadAt(evaluate(book, home, { row, column, formula }, 'array'), 0, 0);
  } catch (thrown) {
    if (isUnknown(thrown)) return undefined;
    throw thrown;
  }
}

/** The cells of that sheet which a name's formula stands for, in such a workbook. */
export function areasOn(
  workbook: CalcWorkbook,
  sheet: CalcSheet,
  formula: Formula,
): readonly Area[] | undefined {
  const book = bookOf(workbook);
  const home = book.sheetNamed(sheet.name);
  const ranges = home && rangesOf(book, home, formula);
  return ranges?.every((range) => range.sheet === home) ? ranges : undefined;
}
