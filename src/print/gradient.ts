import { arc, centreOf, polygon, rectangle } from './geometry.ts';
import type { Box, Operation, Paint, Segment } from './page.ts';
import { channelsOf, mix } from './style/colour-maths.ts';

export interface Gradient {
  /** There is at least one, and they are in order. Positions go from 0 to 1. */
  readonly stops: readonly (Paint & { readonly position: number })[];
  /** A straight gradient runs at this angle, in degrees clockwise from left to right. */
  readonly angle: number;
  /** A gradient that spreads from a point has this. The point is given in shares of the box. */
  readonly spread?: { readonly x: number; readonly y: number; readonly isRound: boolean };
}

/** The eye cannot see a step of this many levels, out of 255, between two bands. */
const LEVELS_IN_A_BAND = 3;
const MOST_BANDS = 64;
/** This is in points. */
const NARROWEST_BAND = 0.5;

/** Fills an outline with bands of even colour, which the PDF and the preview draw alike. */
export function drawGradient(clip: readonly Segment[], box: Box, gradient: Gradient): Operation {
  const { stops, spread } = gradient;
  const radians = (gradient.angle * Math.PI) / 180;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  const length = Math.abs(box.width * cos) + Math.abs(box.height * sin);
  const bands = Math.max(1, Math.min(bandsFor(stops), Math.ceil(length / NARROWEST_BAND)));
  const isOpaque = stops.every(({ opacity = 1 }) => opacity === 1);

  /**
   * Returns the outline of all that lies before a position. The last band runs on, to cover what
   * sticks out of the box.
   */
  function upTo(position: number): Segment[] {
    const reach = position < 1 ? position : 3;
    if (spread) return spreadTo(reach, box, spread);
    const [x, y] = centreOf(box);
    const aside = box.width + box.height;
    const at = (share: number, side: number): [number, number] => [
      x + (share - 0.5) * length * cos - side * sin,
      y + (share - 0.5) * length * sin + side * cos,
    ];
    return polygon(at(-2, -aside), at(reach, -aside), at(reach, aside), at(-2, aside));
  }

  const operations = Array.from({ length: bands }, (_, index): Operation => {
    const band = bands - index;
    // Opaque bands lie on one another, since readers leave a seam between those that only touch.
    const hole = isOpaque || band === 1 ? [] : reversed(upTo((band - 1) / bands));
    const fill = paintAt(stops, (band - 0.5) / bands);
    return { kind: 'path', segments: [...upTo(band / bands), ...hole], fill };
  });
  return { kind: 'group', clip, operations };
}

function bandsFor(stops: Gradient['stops']): number {
  const levels = stops.map(({ colour, opacity = 1 }) => [...channelsOf(colour), opacity]);
  const change = levels.slice(1).reduce((sum, next, at) => {
    const steps = next.map((level, channel) => Math.abs(level - (levels[at]?.[channel] ?? 0)));
    return sum + Math.max(...steps);
  }, 0);
  return Math.min(MOST_BANDS, Math.ceil((change * 255) / LEVELS_IN_A_BAND));
}

function paintAt(stops: Gradient['stops'], position: number): Paint {
  const to = stops.find((stop) => stop.position >= position) ?? stops.at(-1);
  const from = stops.findLast((stop) => stop.position <= position) ?? to;
  if (!from || !to) return { colour: 'FFFFFF' };
  const share =
    from.position < to.position ? (position - from.position) / (to.position - from.position) : 0;
  const [first, last] = [from.opacity ?? 1, to.opacity ?? 1];
  return { colour: mix(from.colour, to.colour, share), opacity: first + (last - first) * share };
}

function spreadTo(share: number, box: Box, spread: NonNullable<Gradient['spread']>): Segment[] {
  const [left, top] = [box.width * spread.x, box.height * spread.y];
  const [x, y] = [box.x + left, box.y + top];
  if (!spread.isRound) {
    const [width, height] = [box.width * share, box.height * share];
    return rectangle({ x: x - left * share, y: y - top * share, width, height });
  }
  const radius =
    share * Math.hypot(Math.max(left, box.width - left), Math.max(top, box.height - top));
  return [['M', x + radius, y], ...arc(x, y, radius, radius, 0, 360), ['Z']];
}

/** Reverses one closed outline, which makes it a hole. */
function reversed(segments: readonly Segment[]): Segment[] {
  const drawn = segments.filter((segment) => segment[0] !== 'Z');
  const endOf = (index: number): [number, number] => drawn.at(index)?.slice(-2) as [number, number];
  const back = drawn
    .slice(1)
    .map((segment, index): Segment =>
      segment[0] === 'C'
        ? ['C', segment[3], segment[4], segment[1], segment[2], ...endOf(index)]
        : ['L', ...endOf(index)],
    );
  return [['M', ...endOf(-1)], ...back.reverse(), ['Z']];
}
