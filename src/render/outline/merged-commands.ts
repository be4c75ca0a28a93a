import { mergeInTable, mergeWouldCover } from '../../messages/render.ts';
import type { Cause } from '../../problems/cause.ts';
import type { ProblemLog } from '../../problems/errors.ts';
import type { Block } from '../../template/blocks.ts';
import { mergesDown } from '../../template/command.ts';
import { type Area, cellAddress, cellArea, contains, stringifyArea } from '../../xlsx/address.ts';
import { isFilled } from '../../xlsx/sheet-rows.ts';
import { isLoop } from '../layout/axis-structure.ts';
import type { SheetOutline } from './sheet-outline.ts';
import type { TablePlan } from './table-plan.ts';

/** A `$MERGE` whose copies can be merged. */
export interface MergedCommand {
  /** Its cell, or the merged area that it starts. */
  readonly area: Area;
  /** The innermost loop that repeats it. */
  readonly loop: Block;
}

/**
 * Lists them from left to right. Where a merge would do harm, the command is logged and acts as
 * `$(f)`.
 */
export function findMergedCommands(
  outline: SheetOutline,
  tables: readonly TablePlan[],
  log: ProblemLog,
): MergedCommand[] {
  const { sheet, structure } = outline;
  const found: MergedCommand[] = [];
  for (const [{ column }, { text, place, row }] of outline.texts) {
    if (!text.pieces.some(mergesDown)) continue;
    const area =
      sheet.merges.find((merge) => contains(merge, row, column)) ?? cellArea(row, column);
    if (area.top !== row || area.left !== column) continue;
    const blocks = structure.blocksAt(row);
    const loop = blocks.slice(0, blocks.indexOf(structure.ownerOf(area)) + 1).findLast(isLoop);
    if (!loop) continue;
    const obstacle = obstacleTo(outline, tables, { area, loop });
    if (obstacle) log.add(obstacle, { ...place, written: text.written });
    else found.push({ area, loop });
  }
  return found.sort((a, b) => a.area.left - b.area.left);
}

/** Two copies are merged through the loop's other rows, which must have nothing to lose there. */
function obstacleTo(
  outline: SheetOutline,
  tables: readonly TablePlan[],
  { area, loop }: MergedCommand,
): Cause | undefined {
  const { sheet, structure, markers } = outline;
  const [top, bottom] = [
    structure.nearestKept(loop.first, 1),
    structure.nearestKept(loop.last, -1),
  ];
  const meets = (other: Area): boolean =>
    other.top <= bottom &&
    top <= other.bottom &&
    other.left <= area.right &&
    area.left <= other.right;
  const table = tables.find((each) => each.sheet === outline && meets(each.area));
  if (table) return mergeInTable(table.name);
  const merge = sheet.merges.find((each) => each !== area && meets(each));
  if (merge) return mergeWouldCover(stringifyArea(merge));
  for (let row = top; row <= bottom; row++) {
    for (const cell of sheet.rows.get(row)?.cells ?? []) {
      const isContent = isFilled(cell) && !markers.has(cell);
      if (isContent && meets(cellArea(row, cell.column)) && !contains(area, row, cell.column))
        return mergeWouldCover(cellAddress(row, cell.column));
    }
  }
  return undefined;
}
