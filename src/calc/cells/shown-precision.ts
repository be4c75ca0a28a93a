import { getFormatInfo } from 'numfmt';
import type { CellValue } from '../../xlsx/cell-value.ts';
import { readFormatCode } from '../format/format-code.ts';
import { unknown } from '../values/errors.ts';
import { roundTo } from '../values/rounding.ts';
import type { CalcSheet } from '../workbook.ts';

/** Rounds a result as a workbook that is set to "precision as displayed" stores it. */
export function asShown(
  value: CellValue,
  sheet: CalcSheet,
  row: number,
  column: number,
): CellValue {
  if (!sheet.roundingFormatAt || typeof value !== 'number') return value;
  const code = readFormatCode(sheet.roundingFormatAt(row, column));
  if (!code || code.sections.some(({ isDate }) => isDate)) return value;
  const { type, maxDecimals, scale } = getFormatInfo(code.pattern);
  if (type === 'general' || type === 'text') return value;
  if (type === 'fraction' || type === 'scientific') unknown();
  return roundTo(value, maxDecimals + Math.round(Math.log10(scale)));
}

/** In such a workbook, it is not known when Excel would round a constant with hidden digits. */
export function isShownExactly(
  value: CellValue,
  sheet: CalcSheet,
  row: number,
  column: number,
): boolean {
  return !sheet.roundingFormatAt || asShown(value, sheet, row, column) === value;
}
