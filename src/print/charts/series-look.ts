import { disc, type Point, polygon, polyline, rectangle } from '../geometry.ts';
import type { Colour, Operation, Segment, Stroke } from '../page.ts';
import type { Chart, Plot, Series } from './chart.ts';
import { boxAbout } from './label.ts';
import {
  drawBox,
  drawOutline,
  drawStroke,
  type FillAndLine,
  fillAndLineOf,
  lineOf,
} from './look.ts';
import { clamp, isOn, numberOf, wordOf } from './settings.ts';

const AUTOMATIC_MARKERS = [
  'diamond',
  'square',
  'triangle',
  'x',
  'star',
  'circle',
  'plus',
  'dot',
  'dash',
];
const LINE_WIDTH = 2.25;
const MARKER_SIZE = 7;

function colourOf(chart: Chart, plot: Plot, series: Series, point?: number): Colour {
  return plot.variesColours && point !== undefined
    ? chart.colourAt(point, plot.count)
    : chart.colourAt(
        series.index,
        chart.plots.reduce((sum, each) => sum + each.series.length, 0),
      );
}

/** Returns the look of a bar, a slice, an area or a bubble. */
export function surfaceOf(chart: Chart, plot: Plot, series: Series, point?: number): FillAndLine {
  const usual = { fill: { colour: colourOf(chart, plot, series, point) } };
  return fillAndLineOf(
    series.points.get(point ?? -1),
    fillAndLineOf(series.element, usual, chart.theme),
    chart.theme,
  );
}

/** Returns the stroke of a line, or of the piece of it that ends at a point. */
export function traceOf(
  chart: Chart,
  plot: Plot,
  series: Series,
  point?: number,
): Stroke | undefined {
  const usual =
    plot.kind === 'stock'
      ? undefined
      : { colour: colourOf(chart, plot, series), width: LINE_WIDTH, isRound: true };
  return lineOf(
    series.points.get(point ?? -1),
    lineOf(series.element, usual, chart.theme),
    chart.theme,
  );
}

export function isTraced({ kind, element }: Plot): boolean {
  return kind === 'radar'
    ? wordOf(element, 'radarStyle') !== 'filled'
    : /line|scatter|stock/.test(kind);
}

export interface SeriesMarker {
  readonly size: number;
  draw(centre: Point, largest?: number): Operation[];
}

export function markerOf(
  chart: Chart,
  plot: Plot,
  series: Series,
  point?: number,
): SeriesMarker | undefined {
  const [shared, own] = [series.element, series.points.get(point ?? -1)].map((each) =>
    each?.child('marker'),
  );
  const usual =
    isOn(plot.element, 'marker', true) && !plot.element.localName.includes('3D') ? 'auto' : 'none';
  const named = wordOf(own, 'symbol') ?? wordOf(shared, 'symbol') ?? usual;
  if (named === 'none') return undefined;
  const symbol =
    named === 'auto' ? AUTOMATIC_MARKERS[series.index % AUTOMATIC_MARKERS.length] : named;
  const size = clamp(numberOf(own, 'size') ?? numberOf(shared, 'size') ?? MARKER_SIZE, 2, 72);
  const colour = colourOf(chart, plot, series, point);
  const plain = {
    fill: /^(x|star|plus)$/.test(symbol ?? '') ? undefined : { colour },
    stroke: { colour, width: 0.75 },
  };
  const finish = fillAndLineOf(own, fillAndLineOf(shared, plain, chart.theme), chart.theme);
  return {
    size,
    draw(centre, largest = size) {
      const side = Math.min(size, largest);
      const box = boxAbout(centre, { width: side, height: side });
      const strokes = strokesOf(symbol, centre, side / 2);
      if (!strokes) return drawOutline(outlineOf(symbol, centre, side / 2), box, finish);
      return [...drawBox(box, { fill: finish.fill }), ...drawStroke(strokes, finish.stroke)];
    },
  };
}

function strokesOf(symbol: string | undefined, [x, y]: Point, half: number): Segment[] | undefined {
  const through = (across: number, down: number): Segment[] =>
    polyline([x - across * half, y - down * half], [x + across * half, y + down * half]);
  if (symbol === 'plus') return [...through(1, 0), ...through(0, 1)];
  if (symbol === 'x') return [...through(1, 1), ...through(1, -1)];
  return symbol === 'star' ? [...through(1, 1), ...through(1, -1), ...through(0, 1)] : undefined;
}

function outlineOf(symbol: string | undefined, centre: Point, half: number): Segment[] {
  const [x, y] = centre;
  if (symbol === 'circle') return disc(x, y, half);
  if (symbol === 'diamond')
    return polygon([x, y - half], [x + half, y], [x, y + half], [x - half, y]);
  if (symbol === 'triangle')
    return polygon([x, y - half], [x + half, y + half], [x - half, y + half]);
  const isThin = symbol === 'dash' || symbol === 'dot';
  return rectangle(
    boxAbout(centre, {
      width: half * (symbol === 'dot' ? 1 : 2),
      height: half * (isThin ? 0.4 : 2),
    }),
  );
}
