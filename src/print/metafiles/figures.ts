import { arc, centreOf, type Point } from '../geometry.ts';
import type { Box, Segment } from '../page.ts';
import type { DeviceContext } from './device-context.ts';

/** Each curve takes three points. */
export function curves(points: readonly Point[]): Segment[] {
  const segments: Segment[] = [];
  for (let at = 2; at < points.length; at += 3)
    segments.push([
      'C',
      ...(points[at - 2] as Point),
      ...(points[at - 1] as Point),
      ...(points[at] as Point),
    ]);
  return segments;
}

export function lines(points: readonly Point[]): Segment[] {
  return points.map((point) => ['L', ...point]);
}

/**
 * `polygon` and `polyline` take their points as arguments, and a map can have more points than a
 * call allows.
 */
export function figure(points: readonly Point[], isClosed: boolean): Segment[] {
  const [first] = points;
  if (!first) return [];
  return [['M', ...first], ...lines(points.slice(1)), ...(isClosed ? [['Z'] as const] : [])];
}

/** Draws anticlockwise, between the rays through two points. A chord or a pie is closed. */
export function drawArc(
  device: DeviceContext,
  kind: 'arc' | 'chord' | 'pie',
  box: Box,
  ends: readonly Point[],
  isClockwise = false,
): void {
  const [x, y] = centreOf(box);
  const [rx, ry] = [box.width / 2, box.height / 2];
  const [from = 0, to = 0] = ends.map((end) => Math.atan2((end[1] - y) * rx, (end[0] - x) * ry));
  const [a, , , d] = device.matrix;
  // Windows turns as the eye sees it, whichever way the axes run.
  const sign = isClockwise === a * d > 0 ? 1 : -1;
  const degrees = 180 / Math.PI;
  const sweep = sign * ((sign * (to - from) * degrees + 720) % 360 || 360);
  const segments: Segment[] = [
    ['M', x + rx * Math.cos(from), y + ry * Math.sin(from)],
    ...arc(x, y, rx, ry, from * degrees, sweep),
  ];
  if (kind === 'pie') segments.push(['L', x, y]);
  if (kind !== 'arc') segments.push(['Z']);
  device.draw(segments, kind !== 'arc');
}
