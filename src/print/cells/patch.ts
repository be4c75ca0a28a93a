import type { Area } from '../../xlsx/address.ts';
import type { Box } from '../page.ts';
import { boxOf, type SheetGrid } from '../sheet/grid.ts';
import type { Look } from '../style/look.ts';

/** A rectangle of cells that stands on one page. Its coordinates start at its own top left. */
export interface Patch {
  readonly grid: SheetGrid;
  readonly area: Area;
  /** The patch is a part of this print area. */
  readonly printed: Area;
  readonly bounds: Box;
  /** These go row by row, without the hidden rows and columns. */
  readonly slots: readonly (readonly VisibleCell[])[];
  readonly merges: readonly Area[];
  boxOf(area: Area): Box;
}

export interface VisibleCell {
  readonly row: number;
  readonly column: number;
  readonly box: Box;
  readonly look: Look;
  readonly merge?: Area;
}

export function createPatch(grid: SheetGrid, area: Area, printed: Area): Patch {
  const origin = boxOf(grid, area);
  const localBox = (part: Area): Box => {
    const { x, y, width, height } = boxOf(grid, part);
    return { x: x - origin.x, y: y - origin.y, width, height };
  };
  const columns = grid.columns.shown(area.left, area.right).map((column) => ({
    column,
    x: grid.columns.start(column) - origin.x,
    width: grid.columns.size(column),
  }));
  const merges = grid.merges.touching(area);
  const slots = grid.rows.shown(area.top, area.bottom).map((row) => {
    const inRow = merges.filter(({ top, bottom }) => top <= row && row <= bottom);
    const y = grid.rows.start(row) - origin.y;
    const height = grid.rows.size(row);
    return columns.map(({ column, x, width }) => ({
      row,
      column,
      box: { x, y, width, height },
      look: grid.lookAt(row, column),
      merge: inRow.find(({ left, right }) => left <= column && column <= right),
    }));
  });
  return { grid, area, printed, bounds: localBox(area), slots, merges, boxOf: localBox };
}
