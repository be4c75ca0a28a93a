import { centreOf, inset, type Point } from '../geometry.ts';
import type { Box } from '../page.ts';
import type { Chart } from './chart.ts';
import { placed } from './settings.ts';

/** The circle that a pie or a radar fills. Angles are degrees clockwise from the top. */
export interface Dial {
  readonly centre: Point;
  readonly radius: number;
}

/** An automatic plot area leaves these margins for labels. */
export function dialIn(chart: Chart, room: Box, across: number, down: number): Dial {
  const usual = inset(room, Math.min(across, room.width / 4), Math.min(down, room.height / 4));
  const box = placed(chart.plotArea, usual, chart.box);
  return { centre: centreOf(box), radius: Math.min(box.width, box.height) / 2 };
}

export function directionOf(degrees: number): Point {
  const radians = (degrees * Math.PI) / 180;
  return [Math.sin(radians), -Math.cos(radians)];
}

export function pointFrom([x, y]: Point, degrees: number, distance: number): Point {
  const [across, down] = directionOf(degrees);
  return [x + across * distance, y + down * distance];
}
