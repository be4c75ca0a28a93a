import { builtInFormat, formatValue } from '../../calc/format/format-value.ts';
import { cellAt } from '../draft/output-rows.ts';
import type { ReadCell } from './drawn-site.ts';

/** A cell's value as the cell shows it. */
export function shownText({ sheet, row, column, value }: ReadCell): string {
  if (typeof value === 'string') return value;
  const { styles, dateSystem } = sheet.draft.plan.workbook;
  const format = styles.format(cellAt(sheet, row, column)?.cell.style ?? 0);
  return formatValue(
    value,
    format.numberFormatCode ?? builtInFormat(format.numberFormatId),
    dateSystem,
  ).text;
}
