import { widthOf } from '../../measure/text/characters.ts';
import { type Area, cellArea, LAST_COLUMN } from '../../xlsx/address.ts';
import type { Cell } from '../../xlsx/sheet-rows.ts';
import { acrossOf } from '../cells/cell-text.ts';
import { contentOf, textBoxOf } from '../cells/content.ts';
import { NARROWEST } from '../cells/one-line.ts';
import { spillOf } from '../cells/spill.ts';
import type { Checkpoint } from '../checkpoint.ts';
import { boxOf, type Grid } from '../sheet/grid.ts';
import { cellAt, isFilled } from '../stored-cells.ts';
import { WHITE } from '../style/colour-maths.ts';
import type { Look } from '../style/look.ts';
import { shareLeft } from '../text/lines.ts';

const ROWS_BETWEEN_CHECKPOINTS = 500;

/** From A1 to the last cell that puts ink on paper, or lies under a drawing. */
export async function usedArea(
  grid: Grid,
  drawings: readonly Area[],
  checkpoint: Checkpoint,
): Promise<Area | undefined> {
  let [bottom, right, passed] = [0, 0, 0];
  const include = (area: Area): void => {
    bottom = Math.max(bottom, area.bottom);
    right = Math.max(right, area.right);
  };
  drawings.forEach(include);
  for (const { number, cells } of grid.sheet.rows.values()) {
    if (++passed % ROWS_BETWEEN_CHECKPOINTS === 0) await checkpoint(passed / grid.sheet.rows.size);
    if (grid.rows.size(number) === 0) continue;
    const shown = cells.filter(({ column }) => grid.columns.size(column) > 0);
    const inked = shown.findLast((cell) => isFilled(cell) || hasInk(grid.book.look(cell.style)));
    if (inked) include(cellArea(number, inked.column));
    const last = shown.findLast(isFilled);
    if (last) include(reachOf(grid, number, last));
  }
  for (const merge of grid.sheet.merges) {
    if (merge.top <= bottom && merge.left <= right && isShown(grid, merge)) include(merge);
  }
  return bottom > 0 ? { top: 1, left: 1, bottom, right } : undefined;
}

function hasInk({ fill, borders }: Look): boolean {
  return (fill !== undefined && fill !== WHITE) || Object.values(borders).some(Boolean);
}

function isShown(grid: Grid, { top, left }: Area): boolean {
  const cell = cellAt(grid.sheet, top, left);
  return cell !== undefined && (isFilled(cell) || hasInk(grid.book.look(cell.style)));
}

/** The cells that a row's last text runs over. */
function reachOf(grid: Grid, row: number, cell: Cell): Area {
  const own = cellArea(row, cell.column);
  const look = grid.book.look(cell.style);
  const { wraps, shrinks, rotation } = look.alignment;
  const staysIn = wraps || shrinks || rotation !== 0 || typeof cell.value !== 'string';
  if (staysIn || grid.merges.at(row, cell.column).length > 0) return own;
  const { glyphs } = contentOf(grid, cell, look);
  const width = widthOf(glyphs);
  const excess = width - textBoxOf(grid, boxOf(grid, own), look).width;
  // What can be narrowed into its own cell should not cost a column, and so perhaps a page.
  if (excess <= width * (1 - NARROWEST)) return own;
  const needs = { left: 0, right: excess * (1 - shareLeft(acrossOf(look, cell.value))) };
  return spillOf(grid, own, needs, { left: 1, right: LAST_COLUMN });
}
