import type { Point } from '../geometry.ts';
import type { Operation, Segment } from '../page.ts';
import type { Chart, Plot, Series } from './chart.ts';
import { type LabelledPoint, labelledPoint } from './data-labels.ts';
import { drawStroke } from './look.ts';
import { markerOf, traceOf } from './series-look.ts';
import { isOn, wordOf } from './settings.ts';

export interface TracePoint {
  readonly index: number;
  readonly point?: Point;
  /**
   * It is set if the point lies within the axes. A line also runs towards the points that do not.
   */
  readonly isShown?: boolean;
}

/** Draws a series' line and markers. */
export function drawTrace(
  chart: Chart,
  plot: Plot,
  series: Series,
  nodes: readonly TracePoint[],
): { line: Operation[]; markers: Operation[]; labelled: LabelledPoint[] } {
  const spansGaps = wordOf(chart.element, 'dispBlanksAs') === 'span';
  // Only an empty cell breaks the line. It passes over #N/A.
  const joined = nodes.filter(
    ({ index, point }) => point ?? (!spansGaps && series.data[index]?.value === null),
  );
  const isSmooth = isOn(series.element, 'smooth');
  const shared: Segment[] = [];
  const apart: Operation[] = [];
  let pen: Point | undefined;
  joined.forEach(({ index, point: to }, at) => {
    const from = joined[at - 1]?.point;
    if (!from || !to) return;
    const stretch: Segment = isSmooth
      ? curve(joined[at - 2]?.point ?? from, from, to, joined[at + 1]?.point ?? to)
      : ['L', ...to];
    if (series.points.get(index)?.child('spPr', 'ln')) {
      apart.push(...drawStroke([['M', ...from], stretch], traceOf(chart, plot, series, index)));
      return;
    }
    if (pen !== from) shared.push(['M', ...from]);
    shared.push(stretch);
    pen = to;
  });

  const markers: Operation[] = [];
  const usual = markerOf(chart, plot, series);
  const labelled = nodes.flatMap(({ index, point, isShown }) => {
    if (!point || !isShown) return [];
    const marker =
      plot.variesColours || series.points.has(index) ? markerOf(chart, plot, series, index) : usual;
    markers.push(...(marker?.draw(point) ?? []));
    return labelledPoint(index, point, plot.kind === 'radar' ? 't' : 'r', (marker?.size ?? 0) / 2);
  });
  return {
    line: [...drawStroke(shared, traceOf(chart, plot, series)), ...apart],
    markers,
    labelled,
  };
}

/**
 * Returns a piece of a Catmull-Rom curve. Its handles are limited by its length, so that it makes
 * no loop.
 */
function curve(before: Point, from: Point, to: Point, after: Point): Segment {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const handle = ([x, y]: Point, tail: Point, head: Point): [number, number] => {
    const [across, down] = [head[0] - tail[0], head[1] - tail[1]];
    const share = Math.min(1 / 6, length / 2 / (Math.hypot(across, down) || 1));
    return [x + across * share, y + down * share];
  };
  return ['C', ...handle(from, before, to), ...handle(to, after, from), ...to];
}
