import type { FormSheet } from '../../../design/form.ts';
import type { GridSheet } from '../../../design/read-form.ts';
import { type Area, cellArea, contains } from '../../../xlsx/address.ts';

export interface CellPosition {
  readonly row: number;
  readonly column: number;
}

/**
 * As in Excel, a selection runs from the active cell to the corner that Shift or a drag has moved.
 */
export interface CellSelection {
  readonly active: CellPosition;
  readonly corner: CellPosition;
}

export function singleCell(point: CellPosition): CellSelection {
  return { active: point, corner: point };
}

/** A sheet without a print area gets room to grow. */
export function shownArea({ area, printAreas }: GridSheet): Area {
  if (printAreas) return area;
  return { ...area, bottom: Math.max(area.bottom + 2, 20), right: Math.max(area.right + 1, 8) };
}

export function areaAt(sheet: FormSheet, { row, column }: CellPosition): Area {
  return sheet.cellAt(row, column)?.area ?? cellArea(row, column);
}

export function selectedArea(sheet: FormSheet, { active, corner }: CellSelection): Area {
  const [one, other] = [areaAt(sheet, active), areaAt(sheet, corner)];
  return {
    top: Math.min(one.top, other.top),
    left: Math.min(one.left, other.left),
    bottom: Math.max(one.bottom, other.bottom),
    right: Math.max(one.right, other.right),
  };
}

export function isOneCell(sheet: FormSheet, { active, corner }: CellSelection): boolean {
  return contains(areaAt(sheet, active), corner.row, corner.column);
}

/** Finds the next visible cell in that direction, past the rest of a merged cell. */
export function step(
  sheet: GridSheet,
  from: CellPosition,
  down: number,
  across: number,
): CellPosition {
  const [own, shown] = [areaAt(sheet, from), shownArea(sheet)];
  const { rows, columns } = sheet.grid;
  let { row, column } = from;
  do {
    row += down;
    column += across;
    if (!contains(shown, row, column)) return from;
  } while (contains(own, row, column) || (down ? rows.size(row) : columns.size(column)) === 0);
  return { row, column };
}
