import type { Point } from '../geometry.ts';
import { Notices } from '../notices.ts';
import type { Box, Matrix, Operation, Segment } from '../page.ts';
import type { Grid } from '../sheet/grid.ts';
import { IDENTITY, moved, product } from '../transforms.ts';

/** The box, widened to all the outlines that are drawn from its corner, such as a callout's tip. */
export function reachOf(box: Box, grid: Grid, draw: (grid: Grid) => readonly Operation[]): Box {
  // It may yet lie outside the print area, so this drawing of it gives no notices.
  const unheard = { ...grid, book: { ...grid.book, notices: new Notices() } };
  let [left, top, right, bottom] = [0, 0, box.width, box.height];
  for (const [x, y] of pointsIn(draw(unheard), IDENTITY)) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x), Math.max(bottom, y)];
  }
  const [x, y] = [Math.max(0, box.x + left), Math.max(0, box.y + top)];
  return { x, y, width: box.x + right - x, height: box.y + bottom - y };
}

function pointsIn(operations: readonly Operation[], matrix: Matrix): Point[] {
  const ends = (segments: readonly Segment[], on: Matrix): Point[] =>
    moved(segments, on).flatMap((each) =>
      each[0] === 'Z' ? [] : [each.slice(-2) as [number, number]],
    );
  return operations.flatMap((operation) => {
    if (operation.kind === 'path') return ends(operation.segments, matrix);
    if (operation.kind !== 'group') return [];
    const own = product(operation.transform ?? IDENTITY, matrix);
    return operation.clip ? ends(operation.clip, own) : pointsIn(operation.operations, own);
  });
}
