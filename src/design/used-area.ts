import { printAreasOf } from '../measure/pages/print-areas.ts';
import { type Area, LAST_COLUMN, LAST_ROW } from '../xlsx/address.ts';
import type { Sheet } from '../xlsx/sheet.ts';
import type { Workbook } from '../xlsx/workbook.ts';
import type { FormLoop } from './form.ts';
import { isOwnMarker } from './loops.ts';

/**
 * Gives the area from A1 to the last cell that has content, a border or a fill, is merged, or is
 * printed.
 */
export function usedAreaOf(workbook: Workbook, sheet: Sheet, loops: readonly FormLoop[]): Area {
  const hasInk = (style: number): boolean => {
    const { fill, border } = workbook.styles.format(style);
    const pattern = fill?.child('patternFill')?.get('patternType') ?? 'none';
    const sides = border?.children() ?? [];
    return pattern !== 'none' || sides.some((side) => (side.get('style') ?? 'none') !== 'none');
  };
  let [bottom, right] = [1, 1];
  const include = (row: number, column: number): void => {
    if (row < LAST_ROW) bottom = Math.max(bottom, row);
    if (column < LAST_COLUMN) right = Math.max(right, column);
  };
  for (const { number, cells } of sheet.rows.values()) {
    const last = cells.findLast(({ value, formula, style }) =>
      value === null ? formula || hasInk(style) : !isOwnMarker(loops, number, value),
    );
    if (last) include(number, last.column);
  }
  const printed = printAreasOf(workbook, workbook.tabs.indexOf(sheet.tab))?.areas ?? [];
  for (const area of [...sheet.merges, ...printed, ...loops.map((loop) => ({ ...loop, right }))])
    include(area.bottom, area.right);
  return { top: 1, left: 1, bottom, right };
}
