import type { Mark } from '../fonts/choose-glyph.ts';
import { polyline } from '../geometry.ts';
import type { Path, Text } from '../page.ts';

/** Strokes through points given as shares of the box's width, and ems above the baseline. */
// prettier-ignore
const STROKES: Readonly<Record<Mark, readonly (readonly [number, number])[][]>> = {
  none: [],
  tick: [[[0.26, 0.4], [0.44, 0.18], [0.76, 0.62]]],
  cross: [[[0.27, 0.15], [0.73, 0.61]], [[0.27, 0.61], [0.73, 0.15]]],
};
const THICKNESS = 0.09;

/** What makes □ into ☑ or ☒. */
export function drawMark(mark: Mark, { x, y, width, size, colour }: Text): Path[] {
  const segments = STROKES[mark].flatMap((points) =>
    polyline(...points.map(([across, up]) => [x + across * width, y - up * size] as const)),
  );
  if (segments.length === 0) return [];
  return [{ kind: 'path', segments, stroke: { colour, width: THICKNESS * size } }];
}
