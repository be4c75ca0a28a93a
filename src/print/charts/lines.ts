import { boxBetween, clipped, disc, inset, polyline } from '../geometry.ts';
import type { Operation, Segment } from '../page.ts';
import { BLACK, WHITE } from '../style/colour-maths.ts';
import { logBaseOf } from './axis.ts';
import type { Chart, DrawnPlot, Series } from './chart.ts';
import { sequence } from './data.ts';
import { drawDataLabels, labelledPoint } from './data-labels.ts';
import { boxAbout } from './label.ts';
import { drawBox, drawOutline, drawStroke, fillAndLineOf, lineOf } from './look.ts';
import { isOnAxis, type PlotOnAxes } from './plot-on-axes.ts';
import { surfaceOf } from './series-look.ts';
import { clamp, isOn, numberOf, wordOf } from './settings.ts';
import { drawTrace, type TracePoint } from './trace.ts';

/** A line along the plot's edge keeps its whole width. */
const BLEED = 1.5;
/** The largest bubble takes this share of the plot's shorter side. */
const LARGEST_BUBBLE = 0.25;

/**
 * Returns a point for each value that has a place, and leaves the gaps empty. Dates are put in
 * order.
 */
function nodesOf({ base, values, pointAt }: PlotOnAxes, series: Series): TracePoint[] {
  const places = base.placesOf(series);
  const isLog = logBaseOf(values.element) !== undefined;
  const nodes = series.spans.map((span, index): TracePoint => {
    const place = places[index];
    if (!span || place === undefined || (isLog && span.to <= 0)) return { index };
    const isShown = isOnAxis(base, place) && isOnAxis(values, span.to);
    return { index, point: pointAt(place, span.to), isShown };
  });
  if (base.kind !== 'date') return nodes;
  return nodes
    .filter(({ index }) => places[index] !== undefined)
    .sort((a, b) => (places[a.index] ?? 0) - (places[b.index] ?? 0));
}

/** Draws line, scatter and stock charts. */
export function drawLines(chart: Chart, plane: PlotOnAxes): DrawnPlot {
  const { plot, box, values } = plane;
  const traces = plot.series.map((series) => ({
    series,
    ...drawTrace(chart, plot, series, nodesOf(plane, series)),
  }));
  const room = inset(box, -BLEED, -BLEED);
  return {
    marks: [
      clipped(room, drawRanges(chart, plane)),
      ...traces.flatMap(({ line, markers }) => [clipped(room, line), ...markers]),
    ],
    labels: traces.flatMap(({ series, labelled }) =>
      drawDataLabels(chart, plot, series, labelled, values.element),
    ),
  };
}

/**
 * Draws drop lines, high-low lines and up-down bars, which join the series within each category.
 */
function drawRanges(
  { theme, rule }: Chart,
  { plot, base, floor, pointAt }: PlotOnAxes,
): Operation[] {
  const [drops, ranges, bars] = ['dropLines', 'hiLowLines', 'upDownBars'].map((name) =>
    plot.element.child(name),
  );
  const [first] = plot.series;
  if (!first || !(drops ?? ranges ?? bars)) return [];
  const places = base.placesOf(first);
  const stroke = { ...rule, colour: BLACK };
  const half = 0.5 / (1 + clamp(numberOf(bars, 'gapWidth') ?? 150, 0, 500) / 100);
  return sequence(0, plot.count - 1).flatMap((index) => {
    const place = places[index];
    const all = plot.series.flatMap(({ spans }) => spans[index]?.to ?? []);
    const [open, close] = [all[0], all.at(-1)];
    if (place === undefined || open === undefined || close === undefined) return [];
    const through = (ends: number[]): Segment[] =>
      polyline(pointAt(place, Math.min(...ends)), pointAt(place, Math.max(...ends)));
    const usual = { fill: { colour: close >= open ? WHITE : '3F3F3F' }, stroke };
    const finish = fillAndLineOf(bars?.child(close >= open ? 'upBars' : 'downBars'), usual, theme);
    return [
      ...drawStroke(through([floor, ...all]), drops && lineOf(drops, stroke, theme)),
      ...drawStroke(through(all), ranges && lineOf(ranges, stroke, theme)),
      ...(bars
        ? drawBox(boxBetween(pointAt(place - half, open), pointAt(place + half, close)), finish)
        : []),
    ];
  });
}

export function drawAreas(chart: Chart, plane: PlotOnAxes): DrawnPlot {
  const { plot, box, base, values, floor, pointAt } = plane;
  const shown = (value: number): number => clamp(value, values.min, values.max);
  const areas = plot.series.map((series) => {
    const places = base.placesOf(series);
    const columns = series.spans
      .flatMap((span, index) => {
        const place = places[index];
        return place === undefined
          ? []
          : { index, place, from: span?.from ?? floor, to: span?.to ?? 0 };
      })
      .sort((a, b) => a.place - b.place);
    const outline = [
      ...columns.map(({ place, to }) => pointAt(place, to)),
      ...columns.map(({ place, from }) => pointAt(place, from)).reverse(),
    ].map(([x, y], at): Segment => [at ? 'L' : 'M', x, y]);
    const labelled = columns
      .filter(({ index, place }) => series.values[index] !== undefined && isOnAxis(base, place))
      .map(({ index, place, from, to }) =>
        labelledPoint(index, pointAt(place, (shown(from) + shown(to)) / 2), 'ctr'),
      );
    return {
      marks:
        outline.length > 0
          ? drawOutline([...outline, ['Z']], box, surfaceOf(chart, plot, series))
          : [],
      labels: drawDataLabels(chart, plot, series, labelled, values.element),
    };
  });
  return {
    marks: [clipped(box, [...areas.flatMap(({ marks }) => marks), ...drawRanges(chart, plane)])],
    labels: areas.flatMap(({ labels }) => labels),
  };
}

export function drawBubbles(chart: Chart, plane: PlotOnAxes): DrawnPlot {
  const { plot, box, values } = plane;
  const sizeOf = ({ sizes }: Series, index: number): number => {
    const size = sizes.length > 0 ? sizes[index]?.value : 1;
    return typeof size !== 'number'
      ? 0
      : isOn(plot.element, 'showNegBubbles')
        ? Math.abs(size)
        : Math.max(0, size);
  };
  const largest = plot.series
    .flatMap((series) => series.values.map((_, index) => sizeOf(series, index)))
    .reduce((a, b) => Math.max(a, b), 0);
  const scale = clamp(numberOf(plot.element, 'bubbleScale') ?? 100, 0, 300) / 100;
  const widest = Math.min(box.width, box.height) * LARGEST_BUBBLE * scale;
  const power = wordOf(plot.element, 'sizeRepresents') === 'w' ? 1 : 0.5;
  const marks: Operation[] = [];
  const labels = plot.series.flatMap((series) => {
    const labelled = nodesOf(plane, series).flatMap(({ index, point, isShown }) => {
      const width = widest * (sizeOf(series, index) / largest) ** power;
      if (!point || !isShown || !(width > 0)) return [];
      const finish = surfaceOf(chart, plot, series, index);
      marks.push(
        ...drawOutline(
          disc(...point, width / 2),
          boxAbout(point, { width, height: width }),
          finish,
        ),
      );
      return labelledPoint(index, point, 'r', width / 2);
    });
    return drawDataLabels(chart, plot, series, labelled, values.element);
  });
  return { marks, labels };
}
