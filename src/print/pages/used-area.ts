import { textWidthOf } from '../../measure/text/characters.ts';
import type { Pacer } from '../../pacing/pacer.ts';
import { type Area, cellArea, LAST_COLUMN } from '../../xlsx/address.ts';
import { type Cell, isFilled } from '../../xlsx/sheet-rows.ts';
import { acrossOf } from '../cells/cell-text.ts';
import { contentOf, smallestFit, textBoxOf } from '../cells/content.ts';
import { spillOf } from '../cells/spill.ts';
import { boxOf, type SheetGrid } from '../sheet/grid.ts';
import { storedCellAt } from '../stored-cells.ts';
import { WHITE } from '../style/colour-maths.ts';
import type { Look } from '../style/look.ts';
import { shareLeft } from '../text/lines.ts';

const ROWS_BETWEEN_CHECKPOINTS = 500;

/** The used area runs from A1 to the last cell that puts ink on paper or lies under a drawing. */
export interface UsedArea {
  /** This is the area that Excel prints. */
  readonly whole: Area;
  /**
   * This leaves out the columns that hold only overflowing text, if that text can be narrowed into
   * its own cell.
   */
  readonly least: Area;
}

export async function usedArea(
  grid: SheetGrid,
  drawings: readonly Area[],
  pacer: Pacer,
): Promise<UsedArea | undefined> {
  let [bottom, right, farthest, passed] = [0, 0, 0, 0];
  const include = (area: Area): void => {
    bottom = Math.max(bottom, area.bottom);
    right = Math.max(right, area.right);
  };
  drawings.forEach(include);
  for (const { number, cells } of grid.sheet.rows.values()) {
    if (++passed % ROWS_BETWEEN_CHECKPOINTS === 0)
      await pacer.checkpoint(passed / grid.sheet.rows.size);
    if (grid.rows.size(number) === 0) continue;
    const shown = cells.filter(({ column }) => grid.columns.size(column) > 0);
    const inked = shown.findLast((cell) => isFilled(cell) || hasInk(grid.book.look(cell.style)));
    if (inked) include(cellArea(number, inked.column));
    const last = shown.findLast(isFilled);
    if (!last) continue;
    const { whole, least } = reachOf(grid, number, last);
    include(least);
    farthest = Math.max(farthest, whole.right);
  }
  for (const merge of grid.sheet.merges) {
    if (merge.top <= bottom && merge.left <= right && isShown(grid, merge)) include(merge);
  }
  if (bottom === 0) return undefined;
  const least = { top: 1, left: 1, bottom, right };
  return { least, whole: { ...least, right: Math.max(right, farthest) } };
}

function hasInk({ fill, borders }: Look): boolean {
  return (fill !== undefined && fill !== WHITE) || Object.values(borders).some(Boolean);
}

function isShown(grid: SheetGrid, { top, left }: Area): boolean {
  const cell = storedCellAt(grid.sheet, top, left);
  return cell !== undefined && (isFilled(cell) || hasInk(grid.book.look(cell.style)));
}

/** Returns the cells that a row's last text runs over. */
function reachOf(grid: SheetGrid, row: number, cell: Cell): UsedArea {
  const own = cellArea(row, cell.column);
  const look = grid.book.look(cell.style);
  const { wraps, shrinks, rotation } = look.alignment;
  const staysIn = wraps || shrinks || rotation !== 0 || typeof cell.value !== 'string';
  if (staysIn || grid.merges.at(row, cell.column).length > 0) return { whole: own, least: own };
  const { glyphs } = contentOf(grid, cell, look);
  const width = textWidthOf(glyphs);
  const excess = width - textBoxOf(grid, boxOf(grid, own), look).width;
  const needs = { left: 0, right: excess * (1 - shareLeft(acrossOf(look, cell.value))) };
  const whole = spillOf(grid, own, needs, { left: 1, right: LAST_COLUMN });
  return { whole, least: excess <= width * (1 - smallestFit(grid, look)) ? own : whole };
}
