import { notDrawn } from '../../messages/print.ts';
import { polyline, rectangle } from '../geometry.ts';
import type { Box, Operation } from '../page.ts';
import type { ChartAxis } from './axis.ts';
import { type Chart, textOfValue } from './chart.ts';
import { sequence } from './data.ts';
import type { PlotSurround } from './draw-axis.ts';
import { largestOf, LEADING, plainLabel } from './label.ts';
import { KEY_GAP, keyWidth, legendKeyOf } from './legend-keys.ts';
import { drawStroke, fontIn, lineOf } from './look.ts';
import { isOn } from './settings.ts';

const PADDING = 3;

/** Makes the table of values whose columns stand under the categories. */
export function dataTable(chart: Chart, axis: ChartAxis, box: Box): PlotSurround | undefined {
  const element = chart.plotArea.child('dTable');
  if (!element) return undefined;
  const font = fontIn(element, chart.font, chart.theme);
  const count = axis.labels.length;
  const column = box.width / count;
  if (axis.isUpright || axis.kind !== 'category' || column < font.size) {
    chart.canvas.notice(notDrawn('chart-part'));
    return undefined;
  }
  const rows = chart.plots.flatMap((plot) =>
    plot.series.map((series) => ({
      series,
      key: legendKeyOf(chart, plot, series),
      name: plainLabel(chart, series.name, font, { length: chart.box.width / 4, mostLines: 1 }),
    })),
  );
  const keys = isOn(element, 'showKeys')
    ? keyWidth(
        rows.map(({ key }) => key),
        font.size,
      )
    : 0;
  const lead = PADDING + keys + font.size * KEY_GAP;
  const stub = lead + largestOf(rows.map(({ name }) => name)).width + PADDING;
  const headings = axis.labels.map(({ text }) =>
    plainLabel(chart, text, font, { length: column, mostLines: 3 }),
  );
  const [head, row] = [largestOf(headings).height + PADDING, font.size * LEADING + PADDING];
  const [left, top, right] = [box.x - stub, box.y + box.height, box.x + box.width];
  const depth = head + rows.length * row;
  const middleOf = (index: number): number => {
    const isReversed = axis.shareOf(axis.min) > 0.5;
    return box.x + ((isReversed ? count - 1 - index : index) + 0.5) * column;
  };

  function draw(): Operation[] {
    const level = rows.flatMap((_, at) =>
      polyline([left, top + head + at * row], [right, top + head + at * row]),
    );
    const upright = sequence(0, count - 1).flatMap((at) =>
      polyline([box.x + at * column, top], [box.x + at * column, top + depth]),
    );
    const outline = [
      ...rectangle({ ...box, y: top, height: depth }),
      ...rectangle({ x: left, y: top + head, width: stub, height: depth - head }),
    ];
    const rules = [
      ...(isOn(element, 'showHorzBorder') ? level : []),
      ...(isOn(element, 'showVertBorder') ? upright : []),
      ...(isOn(element, 'showOutline') ? outline : []),
    ];
    const body = rows.flatMap(({ series, key, name }, at) => {
      const y = top + head + (at + 0.5) * row;
      const values = series.data.flatMap((datum, index) => {
        const text = textOfValue(chart.book, datum);
        // A number is set smaller, and never cut.
        const size = font.size * Math.min(1, (column - 1) / plainLabel(chart, text, font).width);
        return plainLabel(chart, text, { ...font, size }).draw([middleOf(index), y]);
      });
      return [
        ...(keys ? key.draw([left + PADDING + keys / 2, y], keys, font.size) : []),
        ...name.draw([left + lead + name.width / 2, y]),
        ...values,
      ];
    });
    return [
      ...drawStroke(rules, lineOf(element, chart.rule, chart.theme)),
      ...headings.flatMap((label, index) => label.draw([middleOf(index), top + head / 2])),
      ...body,
    ];
  }

  return { margins: [stub, 0, 0, depth], draw };
}
