import { arc, type Point } from '../geometry.ts';
import type { Box, Operation, Segment } from '../page.ts';
import type { Chart, DrawnPlot, Plot, Series } from './chart.ts';
import {
  drawDataLabels,
  drawLeader,
  LABEL_GAP,
  type LabelledPoint,
  labelsOf,
  showsAnything,
} from './data-labels.ts';
import { type Dial, dialIn, directionOf, pointFrom } from './dial.ts';
import { beside, boxAbout, type LabelSize, LEADING } from './label.ts';
import { drawOutline } from './look.ts';
import { surfaceOf } from './series-look.ts';
import { clamp, numberOf, wordOf } from './settings.ts';

const CLEARANCE = 4.5;
/**
 * The label of a thin slice moves around the rim by these degrees, and then outwards, to clear the
 * others.
 */
const SWERVES = [0, 6, 12, 18, 24, 32, 40];

/** A pie shows its first series, and a doughnut one ring for each, from the inside out. */
export function drawPie(chart: Chart, plot: Plot, room: Box): Operation[] {
  const isPie = plot.kind === 'pie';
  const rings = plot.series.slice(0, isPie ? 1 : undefined);
  const outermost = rings.at(-1);
  if (!outermost) return [];
  const settings = labelsOf(plot, outermost);
  const mayStandOut =
    isPie && showsAnything(settings) && !/^(ctr|inEnd)$/.test(wordOf(settings, 'dLblPos') ?? '');
  const margin = CLEARANCE + (mayStandOut ? chart.font.size * LEADING * 1.25 : 0);
  const { centre, radius: whole } = dialIn(chart, room, margin, margin);
  const farthest = outermost.values.reduce<number>(
    (most, _, at) => Math.max(most, explosionOf(outermost, at)),
    0,
  );
  const radius = whole / (1 + farthest);
  const hole = isPie ? 0 : (radius * clamp(numberOf(plot.element, 'holeSize') ?? 50, 0, 90)) / 100;
  const breadth = (radius - hole) / rings.length;
  const drawn = rings.map((series, at) =>
    drawRing(
      chart,
      plot,
      series,
      { centre, radius: hole + breadth * (at + 1) },
      hole + breadth * at,
    ),
  );
  return [...drawn.flatMap(({ marks }) => marks), ...drawn.flatMap(({ labels }) => labels)];
}

/** Returns how far a slice is pulled out, in radii. */
function explosionOf({ points, element }: Series, index: number): number {
  return (
    clamp(numberOf(points.get(index), 'explosion') ?? numberOf(element, 'explosion') ?? 0, 0, 400) /
    100
  );
}

function drawRing(chart: Chart, plot: Plot, series: Series, dial: Dial, hole: number): DrawnPlot {
  const { radius } = dial;
  const total = series.values.reduce<number>((sum, value = 0) => sum + Math.abs(value), 0);
  const explodes = plot.kind === 'pie' || series === plot.series.at(-1);
  const marks: Operation[] = [];
  const outside: Box[] = [];
  let angle = (numberOf(plot.element, 'firstSliceAng') ?? 0) % 360;
  const slices = series.values.flatMap((value, index): LabelledPoint | [] => {
    if (value === undefined || total === 0) return [];
    const share = Math.abs(value) / total;
    const [start, sweep] = [angle, share * 360];
    const middle = start + sweep / 2;
    angle += sweep;
    const centre = pointFrom(
      dial.centre,
      middle,
      explodes ? radius * explosionOf(series, index) : 0,
    );
    const box = boxAbout(centre, { width: 2 * radius, height: 2 * radius });
    if (sweep > 0)
      marks.push(
        ...drawOutline(
          sector(centre, hole, radius, start, sweep),
          box,
          surfaceOf(chart, plot, series, index),
        ),
      );
    const anchor = pointFrom(centre, middle, radius);
    return {
      index,
      share,
      anchor,
      locate(position = 'bestFit', size) {
        if (plot.kind !== 'pie' || position === 'ctr')
          return pointFrom(centre, middle, (hole + radius) / 2);
        const [across, down] = directionOf(middle).map(Math.abs) as [number, number];
        const inside = radius - LABEL_GAP - (size.width * across + size.height * down) / 2;
        const chord = 2 * inside * Math.tan((Math.min(sweep, 150) * Math.PI) / 360);
        const fits = chord >= size.width * down + size.height * across;
        if (position === 'inEnd' || (position === 'bestFit' && fits))
          return pointFrom(centre, middle, inside);
        const spots = [0, size.height].flatMap((lift) =>
          SWERVES.map((swerve) =>
            outsideAt(
              { centre, radius },
              middle + swerve,
              size,
              lift + LABEL_GAP * (swerve ? 3 : 1),
            ),
          ),
        );
        const neighbours = [...outside.slice(0, 2), ...outside.slice(-SWERVES.length)];
        const clear = spots.findIndex(
          (each) => !neighbours.some((other) => overlap(other, boxAbout(each, size))),
        );
        const spot = spots[Math.max(0, clear)] as Point;
        outside.push(boxAbout(spot, size));
        const isDragged = series.labels.get(index)?.child('layout', 'manualLayout');
        if (clear > 0 && !isDragged)
          marks.push(...drawLeader(anchor, boxAbout(spot, size), chart.rule));
        return spot;
      },
    };
  });
  const labels = drawDataLabels(chart, plot, series, slices);
  return { marks, labels };
}

/**
 * Returns the centre of a label that stands outside the rim. On a diagonal, the label's corner must
 * clear the rim.
 */
function outsideAt({ centre, radius }: Dial, degrees: number, size: LabelSize, gap: number): Point {
  const [across, down] = directionOf(degrees);
  return beside(
    pointFrom(centre, degrees, radius + gap),
    [clamp(2 * across, -1, 1), clamp(2 * down, -1, 1)],
    size,
    0,
  );
}

function sector(
  centre: Point,
  hole: number,
  radius: number,
  start: number,
  sweep: number,
): Segment[] {
  const isWhole = sweep >= 360;
  const rim: Segment[] = [
    ['M', ...pointFrom(centre, start, radius)],
    ...arc(...centre, radius, radius, start - 90, sweep),
  ];
  if (hole === 0) return isWhole ? [...rim, ['Z']] : [...rim, ['L', ...centre], ['Z']];
  return [
    ...rim,
    [isWhole ? 'M' : 'L', ...pointFrom(centre, start + sweep, hole)],
    ...arc(...centre, hole, hole, start + sweep - 90, -sweep),
    ['Z'],
  ];
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
