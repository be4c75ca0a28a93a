import { type Point, polyline } from '../geometry.ts';
import type { Box, Operation, Segment } from '../page.ts';
import { categoryAxis, valueAxis } from './axis.ts';
import type { Chart, Plot } from './chart.ts';
import { drawDataLabels } from './data-labels.ts';
import { dialIn, directionOf, pointFrom } from './dial.ts';
import { beside, boxAbout, largestOf, plainLabel } from './label.ts';
import { drawOutline, drawStroke, lineOf } from './look.ts';
import { axesOf } from './plot-on-axes.ts';
import { isTraced, surfaceOf } from './series-look.ts';
import { clamp, isOn, wordOf } from './settings.ts';
import { drawTrace } from './trace.ts';

const GAP = 5;
/** With more spokes than this, only some get a label. */
const MOST_NAMES = 60;

export function drawRadar(chart: Chart, plot: Plot, room: Box): Operation[] {
  const { theme, rule } = chart;
  const [around, outwards] = axesOf(chart, plot);
  const plots = chart.plots.filter(
    (each) => each.kind === 'radar' && axesOf(chart, each)[1] === outwards,
  );
  const categories = categoryAxis(
    chart,
    { element: around, plots, isUpright: false, length: 0 },
    false,
  );
  const count = categories.labels.length;
  const isLabelled = (axis: typeof around): boolean =>
    !isOn(axis, 'delete') && wordOf(axis, 'tickLblPos') !== 'none';
  const names = categories.labels
    .filter(({ at }) => isLabelled(around) && at % Math.ceil(count / MOST_NAMES) === 0)
    .map(({ at, text, font }) => ({
      at,
      label: plainLabel(chart, text, font, { length: room.width / 4, mostLines: 3 }),
    }));
  const largest = largestOf(names.map(({ label }) => label));
  const { centre, radius } = dialIn(chart, room, largest.width + GAP, largest.height + GAP);
  const values = valueAxis(
    chart,
    { element: outwards, plots, isUpright: true, length: radius },
    false,
  );
  const angleOf = (index: number): number => (index * 360) / count;
  const pointAt = (index: number, value: number): Point =>
    pointFrom(centre, angleOf(index), radius * clamp(values.shareOf(value), 0, 1));
  const ring = (valueAt: (index: number) => number): Segment[] => [
    ...categories.labels.map(({ at }): Segment => [at ? 'L' : 'M', ...pointAt(at, valueAt(at))]),
    ['Z'],
  ];

  const gridlines = outwards.child('majorGridlines');
  const spokes = categories.labels.flatMap(({ at }) =>
    polyline(centre, pointFrom(centre, angleOf(at), radius)),
  );
  const drawn = plot.series.map((series) => {
    const nodes = series.values.map((value, index) => ({
      index,
      point: value === undefined ? undefined : pointAt(index, value),
      isShown: true,
    }));
    const closing = nodes.slice(0, 1).map((node) => ({ ...node, isShown: false }));
    const { line, markers, labelled } = drawTrace(chart, plot, series, [...nodes, ...closing]);
    const box = boxAbout(centre, { width: 2 * radius, height: 2 * radius });
    return {
      marks: isTraced(plot)
        ? [...line, ...markers]
        : drawOutline(
            ring((at) => series.values[at] ?? values.min),
            box,
            surfaceOf(chart, plot, series),
          ),
      labels: drawDataLabels(chart, plot, series, labelled, outwards),
    };
  });
  return [
    ...drawStroke(
      values.ticks.flatMap((tick) => ring(() => tick)),
      gridlines && lineOf(gridlines, rule, theme),
    ),
    ...drawStroke(spokes, isOn(outwards, 'delete') ? undefined : lineOf(outwards, rule, theme)),
    ...drawn.flatMap(({ marks }) => marks),
    ...names.flatMap(({ at, label }) =>
      label.draw(
        beside(pointFrom(centre, angleOf(at), radius), directionOf(angleOf(at)), label, GAP),
      ),
    ),
    ...(isLabelled(outwards) ? values.labels : []).flatMap(({ at, text, font }) => {
      const label = plainLabel(chart, text, font);
      return label.draw(beside(pointAt(0, at), [-1, 0], label, GAP));
    }),
    ...drawn.flatMap(({ labels }) => labels),
  ];
}
