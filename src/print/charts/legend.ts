import { legendCut } from '../../messages/print.ts';
import { centreOf, inset } from '../geometry.ts';
import type { Box, Operation } from '../page.ts';
import { categoryOf, type Chart, type Plot } from './chart.ts';
import { sequence } from './data.ts';
import type { ButtonRow } from './field-buttons.ts';
import { boxAbout, largestOf, plainLabel } from './label.ts';
import { KEY_GAP, keyWidth, type LegendKey, legendKeyOf, lineKey } from './legend-keys.ts';
import { drawBox, fillAndLineOf, fontIn } from './look.ts';
import { byIndex, clamp, isOn, placed, wordOf } from './settings.ts';
import { trendlineName, trendlineStroke } from './trendlines.ts';

interface Entry {
  readonly name: string;
  readonly key: LegendKey;
  /** A trendline has no plot. */
  readonly plot?: Plot;
}

/** This lies between the legend and the plot area, and between the entries of a row. */
const GAP = 6;
const ROW_PADDING = 6;
/** An automatic legend takes at most this share of the chart. */
const LARGEST_SHARE = 0.4;

/**
 * Draws the legend at the side of `room`, and gives what it leaves of that. A PivotChart's
 * `buttons` stand above it.
 */
export function drawLegend(
  chart: Chart,
  whole: Box,
  buttons?: ButtonRow,
): { operations: Operation[]; rest: Box } {
  const element = chart.element.child('legend');
  const changes = byIndex(element, 'legendEntry');
  const side = wordOf(element, 'legendPos') ?? 'r';
  const isLevel = side === 't' || side === 'b';
  const font = fontIn(element, chart.font, chart.theme);
  const listed = (element ? entriesOf(chart) : [])
    .map((entry, index) => ({ ...entry, change: changes.get(index) }))
    .filter(({ change }) => !isOn(change, 'delete'));
  if (listed.length === 0) return { operations: [], rest: whole };
  const room = inset(whole, 0, buttons?.height ?? 0, 0, 0);

  const keys = keyWidth(
    listed.map(({ key }) => key),
    font.size,
  );
  const lead = keys + font.size * KEY_GAP;
  const widest = placed(
    element,
    { ...room, width: room.width * (isLevel ? 1 : LARGEST_SHARE) },
    chart.box,
  ).width;
  const entries = (isLevel ? listed : asStacked(listed)).map(({ name, key, change }) => {
    const setting = { length: widest - lead, mostLines: 3, align: 'left' } as const;
    const label = plainLabel(chart, name, fontIn(change, font, chart.theme), setting);
    return { key, label, width: lead + label.width + GAP, height: label.height };
  });
  const cell = largestOf(entries);
  const inOneRow = entries.reduce((sum, { width }) => sum + width, 0);
  const columnsIn = (width: number): number =>
    inOneRow <= width + GAP
      ? entries.length
      : clamp(Math.floor((width + GAP) / cell.width), 1, entries.length);
  const usualColumns = isLevel ? columnsIn(room.width) : 1;
  const size = {
    width: Math.min(
      room.width,
      Math.max(
        (usualColumns === entries.length ? inOneRow : usualColumns * cell.width) + GAP,
        buttons?.width ?? 0,
      ),
    ),
    height: Math.min(
      room.height * (isLevel ? LARGEST_SHARE : 1),
      Math.ceil(entries.length / usualColumns) * (cell.height + ROW_PADDING),
    ),
  };
  const middle = boxAbout(centreOf(room), size);
  const usual = {
    ...size,
    x: isLevel ? middle.x : side === 'l' ? room.x : room.x + room.width - size.width,
    y: side === 'b' ? room.y + room.height - size.height : side.startsWith('t') ? room.y : middle.y,
  };
  const box = placed(element, usual, chart.box);

  const fitsOneColumn = !isLevel && entries.length * cell.height <= box.height;
  const columns = fitsOneColumn ? 1 : columnsIn(box.width);
  const rows = clamp(Math.floor(box.height / cell.height), 1, Math.ceil(entries.length / columns));
  if (rows * columns < entries.length) chart.canvas.notice(legendCut);
  const isOneRow = columns === entries.length;
  const spare = (box.width - (isOneRow ? inOneRow : columns * cell.width)) / (columns + 1);
  let passed = 0;
  const operations = entries.slice(0, rows * columns).flatMap(({ key, label, width }, index) => {
    if (index % columns === 0) passed = 0;
    const x = box.x + GAP / 2 + spare + passed;
    const y = box.y + ((Math.floor(index / columns) + 0.5) * box.height) / rows;
    passed += (isOneRow ? width : cell.width) + spare;
    return [
      ...key.draw([x + keys / 2, y], keys, font.size),
      ...label.draw([x + lead + label.width / 2, y]),
    ];
  });
  const taken = (at: RegExp, length: number): number =>
    at.test(side) && !isOn(element, 'overlay') ? length + GAP : 0;
  return {
    operations: [
      ...drawBox(box, fillAndLineOf(element, {}, chart.theme)),
      ...operations,
      ...(buttons?.draw([box.x, box.y - buttons.height]) ?? []),
    ],
    rest: inset(
      whole,
      taken(/^l$/, size.width),
      taken(/^t$/, size.height + (buttons?.height ?? 0)),
      taken(/r$/, size.width),
      taken(/^b$/, size.height + (buttons?.height ?? 0)),
    ),
  };
}

function entriesOf(chart: Chart): Entry[] {
  const ofSeries = chart.plots.flatMap((plot): Entry[] => {
    const [first] = plot.series;
    const isRound = plot.kind === 'pie' || plot.kind === 'doughnut';
    if (!first || !(isRound || (plot.variesColours && chart.plots.length === 1)))
      return plot.series.map((series) => ({
        name: series.name,
        key: legendKeyOf(chart, plot, series),
        plot,
      }));
    return sequence(0, plot.count - 1).map((point) => ({
      name: categoryOf(chart.book, first, point),
      key: legendKeyOf(chart, plot, first, point),
    }));
  });
  const ofTrendlines = chart.plots
    .flatMap(({ series }) => series)
    .flatMap((series) =>
      series.element.children('trendline').map((trendline) => ({
        name: trendlineName(chart, series, trendline),
        key: lineKey(trendlineStroke(chart, trendline)),
      })),
    );
  return [...ofSeries, ...ofTrendlines];
}

/** A legend at the side lists series from the top down, as they lie in the chart. */
function asStacked<T extends Entry>(entries: readonly T[]): T[] {
  return [...new Set(entries.map(({ plot }) => plot))].flatMap((plot) => {
    const own = entries.filter((entry) => entry.plot === plot);
    const isLying = wordOf(plot?.element, 'barDir') === 'bar';
    return isLying === (plot?.stacking === undefined) ? own.reverse() : own;
  });
}
