import { clipped, inset } from '../geometry.ts';
import type { Box, Operation } from '../page.ts';
import type { ChartAxis } from './axis.ts';
import { drawBarPlot } from './bars.ts';
import type { Chart, DrawnPlot, Plot } from './chart.ts';
import { dataTable } from './data-table.ts';
import { drawGridlines, type PlotSurround, surroundOf } from './draw-axis.ts';
import { drawErrorBars } from './error-bars.ts';
import { drawAreas, drawBubbles, drawLines } from './lines.ts';
import { drawBox, fillAndLineOf } from './look.ts';
import { placeOnAxes, type PlotOnAxes } from './plot-on-axes.ts';
import { placed, wordOf } from './settings.ts';
import { drawTrendlines } from './trendlines.ts';

interface Arrangement {
  /** The plot area, without its labels. */
  readonly box: Box;
  readonly planes: readonly PlotOnAxes[];
  readonly axes: readonly ChartAxis[];
  readonly surrounds: readonly PlotSurround[];
}

/** The labels and the plot's size depend on each other, so they are laid out in several rounds. */
const MOST_ROUNDS = 8;
/**
 * After this many rounds, margins only grow. Otherwise labels could switch between slanted and
 * level for ever.
 */
const FREE_ROUNDS = 2;
/** Excel keeps this much clear around an automatic plot area, where no labels stand. */
const CLEARANCE = 4.5;
const SMALLEST_SHARE = 0.1;

/**
 * Draws the plots that have a horizontal and a vertical axis, in the room that the title and the
 * legend leave.
 */
export function drawCartesian(chart: Chart, plots: readonly Plot[], room: Box): Operation[] {
  const { plotArea, theme } = chart;
  const { box, planes, axes, surrounds } = fit(chart, plots, room);
  const drawn = planes.map((plane) => drawPlot(chart, plane));
  const { fill, stroke } = fillAndLineOf(plotArea, {}, theme);
  const isFlat = (at: number): boolean => /bar|area/.test(planes[at]?.plot.kind ?? '');
  // The axes lie over bars and areas, and under the lines that follow those.
  const split = drawn.findLastIndex((_, at) => isFlat(at)) + 1;
  return [
    ...drawBox(box, { fill }),
    ...axes.flatMap((axis) => drawGridlines(chart, axis, box)),
    ...drawBox(box, { stroke }),
    ...drawn.slice(0, split).flatMap(({ marks }) => marks),
    ...surrounds.flatMap((surround) => surround.draw()),
    ...drawn.slice(split).flatMap(({ marks }) => marks),
    ...planes.map((plane) =>
      clipped(box, [...drawErrorBars(chart, plane), ...drawTrendlines(chart, plane)]),
    ),
    ...drawn.flatMap(({ labels }) => labels),
  ];
}

function fit(chart: Chart, plots: readonly Plot[], room: Box): Arrangement {
  const layout = chart.plotArea.child('layout', 'manualLayout');
  const outer = atLeast(placed(chart.plotArea, room, chart.box), chart.box);
  if (wordOf(layout, 'layoutTarget') === 'inner')
    return arrange(chart, plots, outer, roomRound(outer, chart.box));
  const isAutomatic = !layout?.child('w');
  const least = isAutomatic ? CLEARANCE : 0;
  let margins = [least, least, least, least];
  for (let round = 1; ; round++) {
    const [left = 0, top = 0, right, bottom] = margins;
    const arrangement = arrange(
      chart,
      plots,
      atLeast(inset(outer, left, top, right, bottom), outer),
      outer,
    );
    const widest = (kind: 'margins' | 'titleMargins', side: number): number =>
      Math.max(0, ...arrangement.surrounds.map((each) => each[kind]?.[side] ?? 0));
    const needed = margins.map((margin, side) =>
      Math.max(
        round > FREE_ROUNDS ? margin : least,
        widest('margins', side) + (isAutomatic ? widest('titleMargins', side) : 0),
      ),
    );
    const isSettled = needed.every((margin, side) => Math.abs(margin - (margins[side] ?? 0)) < 1);
    if (isSettled || round === MOST_ROUNDS) return arrangement;
    margins = needed;
  }
}

function arrange(chart: Chart, plots: readonly Plot[], box: Box, room: Box): Arrangement {
  const planes = placeOnAxes(chart, plots, box);
  const crossed = new Map<ChartAxis, ChartAxis>();
  for (const { base, values } of planes) {
    if (!crossed.has(values)) crossed.set(values, base);
    if (!crossed.has(base)) crossed.set(base, values);
  }
  const first = (planes[0] as PlotOnAxes).base;
  const table = dataTable(chart, first, box);
  const surrounds = [...crossed].map(([axis, other]) =>
    surroundOf(chart, axis, other, box, room, axis === first ? table?.margins[3] : undefined),
  );
  return {
    box,
    planes,
    axes: [...crossed.keys()],
    surrounds: table ? [...surrounds, table] : surrounds,
  };
}

function drawPlot(chart: Chart, plane: PlotOnAxes): DrawnPlot {
  const { kind } = plane.plot;
  if (kind === 'bar') return drawBarPlot(chart, plane);
  if (kind === 'area') return drawAreas(chart, plane);
  return kind === 'bubble' ? drawBubbles(chart, plane) : drawLines(chart, plane);
}

function atLeast(box: Box, whole: Box): Box {
  return {
    ...box,
    width: Math.max(1, box.width, whole.width * SMALLEST_SHARE),
    height: Math.max(1, box.height, whole.height * SMALLEST_SHARE),
  };
}

/**
 * Labels may take half of their room. It is doubled here, so that beside a fixed plot area they may
 * reach the chart's edge.
 */
function roomRound(box: Box, chart: Box): Box {
  const [before, below] = [box.x - chart.x, chart.y + chart.height - box.y - box.height];
  return {
    ...chart,
    width: 2 * Math.max(before, chart.width - box.width - before),
    height: 2 * Math.max(below, chart.height - box.height - below),
  };
}
