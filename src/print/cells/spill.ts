import type { Area } from '../../xlsx/address.ts';
import { isFilled } from '../../xlsx/sheet-rows.ts';
import type { SheetGrid } from '../sheet/grid.ts';
import { storedCellAt } from '../stored-cells.ts';

/**
 * Returns the cells that a line of text takes, when it needs that much more room on either side.
 */
export function spillOf(
  grid: SheetGrid,
  own: Area,
  needs: { readonly left: number; readonly right: number },
  limits: Pick<Area, 'left' | 'right'>,
): Area {
  const { columns } = grid;
  let { left, right } = own;
  while (
    left > limits.left &&
    columns.size(left, own.left - 1) < needs.left &&
    isFree(grid, own.top, left - 1)
  )
    left--;
  while (
    right < limits.right &&
    columns.size(own.right + 1, right) < needs.right &&
    isFree(grid, own.top, right + 1)
  )
    right++;
  return { ...own, left, right };
}

/** "Center Across Selection" goes on over the empty cells that are set the same way. */
export function centredAcross(grid: SheetGrid, own: Area, lastColumn: number): Area {
  const continues = (column: number): boolean =>
    isFree(grid, own.top, column) &&
    grid.lookAt(own.top, column).alignment.across === 'centerContinuous';
  let { right } = own;
  while (right < lastColumn && continues(right + 1)) right++;
  return { ...own, right };
}

function isFree({ sheet, merges, columns }: SheetGrid, row: number, column: number): boolean {
  if (columns.size(column) === 0) return true;
  return !isFilled(storedCellAt(sheet, row, column)) && merges.at(row, column).length === 0;
}
