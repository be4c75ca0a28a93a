import { arc } from './geometry.ts';
import type { Box, Segment } from './page.ts';

/** The corners are quarters of an ellipse with those radii. */
export function roundedRectangle(box: Box, across: number, down = across): Segment[] {
  const rx = Math.min(Math.abs(across), box.width / 2);
  const ry = Math.min(Math.abs(down), box.height / 2);
  const [left, top] = [box.x + rx, box.y + ry];
  const [right, bottom] = [box.x + box.width - rx, box.y + box.height - ry];
  return [
    ['M', right, box.y],
    ...arc(right, top, rx, ry, 270, 90),
    ['L', right + rx, bottom],
    ...arc(right, bottom, rx, ry, 0, 90),
    ['L', left, bottom + ry],
    ...arc(left, bottom, rx, ry, 90, 90),
    ['L', box.x, top],
    ...arc(left, top, rx, ry, 180, 90),
    ['Z'],
  ];
}

export function oval({ x, y, width, height }: Box): Segment[] {
  const [rx, ry] = [width / 2, height / 2];
  return [['M', x + width, y + ry], ...arc(x + rx, y + ry, rx, ry, 0, 360), ['Z']];
}

export function disc(x: number, y: number, radius: number): Segment[] {
  return oval({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius });
}
