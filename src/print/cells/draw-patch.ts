import { intersects } from '../../measure/sheet/area-index.ts';
import { type Area, cellArea } from '../../xlsx/address.ts';
import { type Cell, isFilled } from '../../xlsx/sheet-rows.ts';
import { clipped, inset, rectangle } from '../geometry.ts';
import { drawGradient } from '../gradient.ts';
import { drawIndicators } from '../indicators/draw-indicators.ts';
import type { Box, Colour, Operation, PathOperation } from '../page.ts';
import { inGreys } from '../repaint.ts';
import { storedCellAt } from '../stored-cells.ts';
import { WHITE } from '../style/colour-maths.ts';
import type { Look } from '../style/look.ts';
import { BORDER_REACH, drawBorders } from './borders.ts';
import { drawCellText } from './cell-text.ts';
import type { Patch, VisibleCell } from './patch.ts';

/**
 * Draws fills, data bars and icons, borders, and then text in reading order. Returns nothing for a
 * blank patch.
 */
export function drawPatch(patch: Patch, gridlines: boolean): Operation[] {
  const { grid, bounds } = patch;
  const texts: Operation[] = [];
  const spills: Area[] = [];
  const drawText = (cell: Cell | undefined, area: Area, slot?: VisibleCell): void => {
    if (!cell || !isFilled(cell)) return;
    const look = slot?.look ?? grid.lookAt(area.top, area.left);
    const text = drawCellText(patch, cell, area, look);
    if (!text || !intersects(text.covers, patch.area)) return;
    for (const operation of text.operations) texts.push(operation);
    if (text.covers.left < area.left || text.covers.right > area.right) spills.push(text.covers);
  };

  const drawnMerges = new Set<Area>();
  for (const slots of patch.slots) {
    const row = slots[0]?.row ?? 0;
    const [before, after] = neighboursOf(patch, row);
    if (before) drawText(before, cellArea(row, before.column));
    for (const slot of slots) {
      const { merge, column } = slot;
      if (!merge) drawText(storedCellAt(grid.sheet, row, column), cellArea(row, column), slot);
      else if (!drawnMerges.has(merge))
        drawText(storedCellAt(grid.sheet, merge.top, merge.left), merge);
      if (merge) drawnMerges.add(merge);
    }
    if (after) drawText(after, cellArea(row, after.column));
  }
  let operations = [
    ...drawFills(patch),
    ...indicatorsIn(patch),
    ...drawBorders(patch, spills, gridlines),
    ...texts,
  ];
  if (grid.isBlackAndWhite) operations = inGreys(operations, 'black');
  return operations.length > 0
    ? [clipped(inset(bounds, -BORDER_REACH, -BORDER_REACH), operations)]
    : [];
}

function indicatorsIn({ grid, slots, merges, boxOf }: Patch): Operation[] {
  const single = slots.flatMap((row) =>
    row.filter(({ look, merge }) => !merge && (look.bar ?? look.icon)),
  );
  return [
    ...single.flatMap(({ look, box }) => drawIndicators(look, box)),
    ...merges.flatMap((merge) => drawIndicators(grid.lookAt(merge.top, merge.left), boxOf(merge))),
  ];
}

/** Returns the nearest cells on either side of the patch, whose text may run into it. */
function neighboursOf({ grid, area }: Patch, row: number): (Cell | undefined)[] {
  const cells = grid.sheet.rows.get(row)?.cells ?? [];
  const shows = (cell: Cell): boolean => isFilled(cell) && grid.columns.size(cell.column) > 0;
  return [
    cells.findLast((cell) => cell.column < area.left && shows(cell)),
    cells.find((cell) => cell.column > area.right && shows(cell)),
  ].map((cell) =>
    typeof cell?.value === 'string' && grid.merges.at(row, cell.column).length === 0
      ? cell
      : undefined,
  );
}

/**
 * Each colour is one path, since PDF readers leave a pale seam between rectangles that are painted
 * one by one.
 */
function drawFills({ grid, slots, merges, boxOf }: Patch): Operation[] {
  const boxes = new Map<Colour, Box[]>();
  const gradients: Operation[] = [];
  const add = ({ fill: colour, gradient }: Look, box: Box): void => {
    if (gradient) gradients.push(drawGradient(rectangle(box), box, gradient));
    if (gradient || !colour || colour === WHITE) return;
    const all = boxes.get(colour) ?? [];
    boxes.set(colour, all);
    const last = all.at(-1);
    if (last?.y === box.y && last.height === box.height && last.x + last.width === box.x) {
      all[all.length - 1] = { ...last, width: last.width + box.width };
    } else all.push(box);
  };
  for (const row of slots) for (const { merge, look, box } of row) if (!merge) add(look, box);
  for (const merge of merges) add(grid.lookAt(merge.top, merge.left), boxOf(merge));
  const even = [...boxes].map(([colour, all]): PathOperation => ({
    kind: 'path',
    segments: all.flatMap(rectangle),
    fill: { colour },
  }));
  return [...even, ...gradients];
}
