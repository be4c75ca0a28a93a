import { intersects } from '../../measure/sheet/area-index.ts';
import type { Sheet } from '../../xlsx/sheet.ts';
import { drawPatch } from '../cells/draw-patch.ts';
import { createPatch } from '../cells/patch.ts';
import { translation } from '../geometry.ts';
import { type Graphic, vectorGraphic } from '../graphic.ts';
import type { Operation } from '../page.ts';
import { boxOf, type Grid } from '../sheet/grid.ts';
import type { Drawing } from './drawing.ts';
import { linkedArea } from './linked-cell.ts';

/** A sheet as a linked picture sees it. */
export interface Source {
  readonly grid: Grid;
  readonly drawings: readonly Drawing[];
}

/** Room for the outer half of the borders round the cells, in points. */
const RIM = 0.75;

/** The cells as they are now. The picture that the file stores is of the template, before it was filled. */
export async function linkedPicture(
  from: Grid,
  range: string | undefined,
  sourceOf: (sheet: Sheet) => Promise<Source>,
): Promise<Graphic | undefined> {
  const linked = linkedArea(from, range);
  if (!linked) return undefined;
  const { area } = linked;
  const { grid, drawings } = await sourceOf(linked.sheet);
  const { x, y, width, height } = boxOf(grid, area);
  const over = drawings.filter((each) => intersects(each.area, area));
  const at = (left: number, top: number, operations: Operation[]): Operation => ({
    kind: 'group',
    transform: translation(left + RIM, top + RIM),
    operations,
  });
  return vectorGraphic(width + 2 * RIM, height + 2 * RIM, () => [
    at(0, 0, drawPatch(createPatch(grid, area, area), false)),
    ...over.map(({ box, draw }) => at(box.x - x, box.y - y, draw())),
  ]);
}
