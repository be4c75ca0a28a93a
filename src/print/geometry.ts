import type { Box, GroupOperation, Operation, Segment, Transform } from './page.ts';

export type Point = readonly [x: number, y: number];

/** Returns the box that has the two points as opposite corners. */
export function boxBetween([x1, y1]: Point, [x2, y2]: Point): Box {
  const [width, height] = [Math.abs(x2 - x1), Math.abs(y2 - y1)];
  return { x: Math.min(x1, x2), y: Math.min(y1, y2), width, height };
}

export function rectangle({ x, y, width, height }: Box): Segment[] {
  return polygon([x, y], [x + width, y], [x + width, y + height], [x, y + height]);
}

export function polygon(...corners: Point[]): Segment[] {
  return [...polyline(...corners), ['Z']];
}

export function polyline(...points: Point[]): Segment[] {
  return points.map(([x, y], index) => [index === 0 ? 'M' : 'L', x, y]);
}

/** Turns clockwise about a point. */
export function rotation(degrees: number, x: number, y: number): Transform {
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  return [cos, sin, -sin, cos, x - x * cos + y * sin, y - x * sin - y * cos];
}

export function inset(box: Box, left: number, top: number, right = left, bottom = top): Box {
  return {
    x: box.x + left,
    y: box.y + top,
    width: Math.max(0, box.width - left - right),
    height: Math.max(0, box.height - top - bottom),
  };
}

export function centreOf({ x, y, width, height }: Box): [number, number] {
  return [x + width / 2, y + height / 2];
}

/** Returns the box, turned a quarter about its centre. */
export function quarterTurned(box: Box): Box {
  const [x, y] = centreOf(box);
  return { x: x - box.height / 2, y: y - box.width / 2, width: box.height, height: box.width };
}

export function clipped(box: Box, operations: readonly Operation[]): GroupOperation {
  return { kind: 'group', clip: rectangle(box), operations };
}

export function translation(x: number, y: number): Transform {
  return [1, 0, 0, 1, x, y];
}

/** Returns curves along an ellipse, from the current point. Degrees go clockwise from the right. */
export function arc(
  x: number,
  y: number,
  rx: number,
  ry: number,
  start: number,
  sweep: number,
): Segment[] {
  const pieces = Math.ceil(Math.abs(sweep) / 90);
  const step = (sweep * Math.PI) / 180 / pieces;
  const pull = (4 / 3) * Math.tan(step / 4);
  const near = (angle: number, lead: number): [number, number] => [
    x + rx * (Math.cos(angle) - lead * Math.sin(angle)),
    y + ry * (Math.sin(angle) + lead * Math.cos(angle)),
  ];
  return Array.from({ length: pieces }, (_, piece) => {
    const from = (start * Math.PI) / 180 + piece * step;
    return ['C', ...near(from, pull), ...near(from + step, -pull), ...near(from + step, 0)];
  });
}

export const IDENTITY: Transform = [1, 0, 0, 1, 0, 0];

export function transformPoint(
  [a, b, c, d, e, f]: Transform,
  x: number,
  y: number,
): [number, number] {
  return [a * x + c * y + e, b * x + d * y + f];
}

/** Returns the transform that applies the first, and then the second. */
export function combineTransforms([a, b, c, d, e, f]: Transform, second: Transform): Transform {
  const turn: Transform = [second[0], second[1], second[2], second[3], 0, 0];
  return [
    ...transformPoint(turn, a, b),
    ...transformPoint(turn, c, d),
    ...transformPoint(second, e, f),
  ];
}

export function transformSegments(segments: readonly Segment[], matrix: Transform): Segment[] {
  return segments.map((segment) => {
    if (segment[0] === 'Z') return segment;
    const first = transformPoint(matrix, segment[1], segment[2]);
    if (segment[0] !== 'C') return [segment[0], ...first];
    const [, , , x2, y2, x, y] = segment;
    return ['C', ...first, ...transformPoint(matrix, x2, y2), ...transformPoint(matrix, x, y)];
  });
}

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
