import type { XmlElement } from '../../xml/element.ts';
import { spansOf } from '../drawings/fonts.ts';
import { type Point, polyline } from '../geometry.ts';
import type { Box, Operation, Stroke } from '../page.ts';
import {
  categoryOf,
  type Chart,
  joinedText,
  type Plot,
  type Series,
  textOfValue,
} from './chart.ts';
import type { ChartValue } from './data.ts';
import {
  beside,
  boxAbout,
  drawIn,
  formatted,
  type LabelSize,
  makeLabel,
  richSpans,
  turnOf,
} from './label.ts';
import { drawBox, drawStroke, fillAndLineOf, fontIn, lineOf } from './look.ts';
import { clamp, isOn, ownFormat, placed, wordOf } from './settings.ts';
import { keptWithin, unitOf } from './titles.ts';

export interface LabelledPoint {
  readonly index: number;
  /** This is the point's share of the whole pie. */
  readonly share?: number;
  /** A leader line starts here. */
  readonly anchor: Point;
  /** Returns the label's centre. `position` is Excel's name for where the label stands. */
  locate(position: string | undefined, size: LabelSize): Point;
}

export const LABEL_GAP = 3;
const PADDING = 2;
/** A label wraps at this share of the chart's width. */
const WIDEST_SHARE = 0.25;
/**
 * Each entry has the setting that shows it and its name as a field. A label lists them in this
 * order.
 */
const CONTENTS = [
  ['showDataLabelsRange', 'CELLRANGE'],
  ['showSerName', 'SERIESNAME'],
  ['showCatName', 'CATEGORYNAME'],
  ['showVal', 'VALUE'],
  ['showBubbleSize', 'BUBBLESIZE'],
  ['showPercent', 'PERCENTAGE'],
] as const;
const SIDES = new Map<string | undefined, Point>([
  ['t', [0, -1]],
  ['b', [0, 1]],
  ['l', [-1, 0]],
  ['r', [1, 0]],
]);

export function labelsOf(plot: Plot, series: Series): XmlElement | undefined {
  return series.element.child('dLbls') ?? plot.element.child('dLbls');
}

/** Later versions of Excel keep their settings in an extension. */
function extended(owner: XmlElement | undefined, name: string): XmlElement | undefined {
  return owner?.child(name) ?? owner?.child('extLst')?.descendants(name)[0];
}

export function showsAnything(settings: XmlElement | undefined): boolean {
  return (
    !isOn(settings, 'delete') &&
    CONTENTS.some(([name]) => extended(settings, name)?.flag('val', true))
  );
}

/** Draws the labels of a series' points. Numbers follow the display unit of their `axis`. */
export function drawDataLabels(
  chart: Chart,
  plot: Plot,
  series: Series,
  points: readonly LabelledPoint[],
  axis?: XmlElement,
): Operation[] {
  const { book, theme } = chart;
  const shared = labelsOf(plot, series);
  const showsAll = showsAnything(shared);
  if (!showsAll && series.labels.size === 0) return [];
  const sharedFont = fontIn(shared, chart.font, theme);
  const range: readonly ChartValue[] =
    chart.read(extended(series.element, 'datalabelsRange')).levels[0] ?? [];
  const unit = axis ? unitOf(axis) : 1;
  const leads = extended(shared, 'showLeaderLines')?.flag('val', true);
  const leader = leads ? lineOf(extended(shared, 'leaderLines'), chart.rule, theme) : undefined;

  return points.flatMap(({ index, share, anchor, locate }) => {
    const own = series.labels.get(index);
    if (own ? isOn(own, 'delete') : !showsAll) return [];
    const having = (name: string): XmlElement | undefined => (own?.child(name) ? own : shared);
    const shows = (name: string): boolean =>
      (extended(own, name) ?? extended(shared, name))?.flag('val', true) ?? false;
    const showsShare = share !== undefined && shows('showPercent');
    const format = ownFormat(having('numFmt'));
    const plain = fontIn(own, sharedFont, theme);
    // If both the value and the percentage are shown, the label's own format applies to the
    // percentage.
    const valueFormat = (showsShare ? undefined : format) ?? series.data[index]?.format ?? '';
    const [value, coloured] = formatted(
      chart,
      (series.values[index] ?? 0) / unit,
      valueFormat,
      plain,
    );
    const category = categoryOf(book, series, index);
    const fields = new Map(
      Object.entries({
        CELLRANGE: textOfValue(book, range[index]),
        SERIESNAME: series.name,
        CATEGORYNAME: category,
        XVALUE: category,
        VALUE: value,
        YVALUE: value,
        BUBBLESIZE: textOfValue(book, series.sizes[index]),
        PERCENTAGE:
          share === undefined
            ? ''
            : textOfValue(book, { value: share, format: (showsShare && format) || '0%' }),
      }),
    );
    const separator =
      having('separator')?.child('separator')?.text ??
      (showsShare && !shows('showVal') ? '\n' : ', ');
    const parts = CONTENTS.filter(([name]) => shows(name)).map(([, field]) => fields.get(field));
    const source = own?.child('tx');
    const rich = source?.child('rich');
    const text =
      source && !rich
        ? joinedText(book, chart.read(source).levels.flat())
        : parts.filter(Boolean).join(separator);
    const spans = rich?.descendants('t').length
      ? richSpans(rich, plain, chart, (type) => fields.get(type))
      : spansOf(text, shows('showVal') ? coloured : plain);
    const length =
      text === value ? Infinity : Math.max(chart.box.width * WIDEST_SHARE, 8 * plain.size);
    const label = makeLabel(chart, spans, { length, turn: turnOf(own) ?? turnOf(shared) });
    if (label.width === 0) return [];

    const size = { width: label.width + 2 * PADDING, height: label.height + PADDING };
    const usual = boxAbout(locate(wordOf(having('dLblPos'), 'dLblPos'), size), size);
    const { x, y } = placed(own, usual, chart.box);
    const box = keptWithin({ ...size, x, y }, chart.box);
    const isFar = Math.hypot(x - usual.x, y - usual.y) > size.height;
    return [
      ...(isFar ? drawLeader(anchor, box, leader) : []),
      ...drawBox(box, fillAndLineOf(own, fillAndLineOf(shared, {}, theme), theme)),
      ...drawIn(label, box),
    ];
  });
}

export function drawLeader([x, y]: Point, label: Box, stroke: Stroke | undefined): Operation[] {
  const nearest: Point = [
    clamp(x, label.x, label.x + label.width),
    clamp(y, label.y, label.y + label.height),
  ];
  return drawStroke(polyline([x, y], nearest), stroke);
}

/** Returns a point whose label stands on one side of it, clear of a marker of that radius. */
export function labelledPoint(
  index: number,
  anchor: Point,
  usual: string,
  radius = 0,
): LabelledPoint {
  return {
    index,
    anchor,
    locate: (position, size) =>
      beside(anchor, SIDES.get(position ?? usual) ?? [0, 0], size, radius + LABEL_GAP),
  };
}
