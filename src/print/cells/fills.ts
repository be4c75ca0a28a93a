import { rectangle } from '../geometry.ts';
import { drawGradient } from '../gradient.ts';
import type { Box, Colour, Operation, Path } from '../page.ts';
import { WHITE } from '../style/colour-maths.ts';
import type { Look } from '../style/look.ts';
import type { Patch } from './patch.ts';

/** One path a colour, since readers leave a pale seam between rectangles painted one by one. */
export function drawFills({ grid, slots, merges, boxOf }: Patch): Operation[] {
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
  const even = [...boxes].map(([colour, all]): Path => ({
    kind: 'path',
    segments: all.flatMap(rectangle),
    fill: { colour },
  }));
  return [...even, ...gradients];
}
