import type { Area } from '../xlsx/address.ts';
import type { CellValue } from '../xlsx/cell-value.ts';
import type { Formula } from '../xlsx/formula.ts';
import { cachePer, ComputedBook } from './cells/book.ts';
import { spreadAt } from './cells/value.ts';
import { evaluate, rangesOf } from './compiler/evaluate.ts';
import { isUnknown } from './values/errors.ts';
import type { CalcSheet, CalcWorkbook, SheetArea } from './workbook.ts';

const bookOf = cachePer((workbook: CalcWorkbook) => new ComputedBook(workbook));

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

/** Returns the cells that a formula refers to, through names and OFFSET, in a finished workbook. */
export function areasAt(
  workbook: CalcWorkbook,
  from: CalcSheet,
  formula: Formula,
): SheetArea[] | undefined {
  const book = bookOf(workbook);
  const home = book.sheetNamed(from.name);
  return home && rangesOf(book, home, formula)?.map((area) => ({ sheet: area.sheet.source, area }));
}

/** Like `areasAt`, but returns undefined unless all the cells lie on that sheet. */
export function areasOn(
  workbook: CalcWorkbook,
  sheet: CalcSheet,
  formula: Formula,
): readonly Area[] | undefined {
  const found = areasAt(workbook, sheet, formula);
  return found?.every((each) => each.sheet === sheet) ? found.map(({ area }) => area) : undefined;
}
