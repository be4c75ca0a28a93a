import type { XmlElement } from '../../xml/element.ts';
import type { DrawingFont } from '../drawings/fonts.ts';
import { categoryOf, type Chart, type Plot, type Series, textOfValue, xValuesOf } from './chart.ts';
import { sequence } from './data.ts';
import { formatted, largestOf, plainLabel, turnOf } from './label.ts';
import { fontIn } from './look.ts';
import { type Scale, scaleFor, steps } from './scale.ts';
import { clamp, isOn, numberOf, ownFormat, wordOf } from './settings.ts';
import { unitOf } from './titles.ts';

/** An axis of a chart. Categories count as numbers too, and each is 1 wide. */
export interface ChartAxis extends Scale {
  readonly element: XmlElement;
  readonly kind: 'value' | 'category' | 'date';
  readonly isUpright: boolean;
  readonly font: DrawingFont;
  readonly labels: readonly TickLabel[];
  /** The outer levels of categories, from the innermost. */
  readonly groups: readonly (readonly CategoryGroup[])[];
  /** Returns where a value lies, from 0 at the left or the bottom to 1 at the other end. */
  shareOf(value: number): number;
  /** Returns where the points of a series lie along the axis. */
  placesOf(series: Series): (number | undefined)[];
  /** Converts another axis's `crossesAt` to a place on this one. */
  placeOf(crossing: number): number;
}

export interface TickLabel {
  readonly at: number;
  readonly text: string;
  readonly font: DrawingFont;
}

export interface CategoryGroup {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

/** Holds what an axis is made from. */
export interface AxisUse {
  readonly element: XmlElement;
  readonly plots: readonly Plot[];
  readonly isUpright: boolean;
  /** The length is in points. */
  readonly length: number;
}

/**
 * Points are held within this many lengths of the axis. A line to one that far out looks the same
 * within the plot.
 */
const FARTHEST = 1000;
/** The least distance between upright labels, in sizes of their font. */
export const CLOSEST = 1.15;

export function shareFinder(
  element: XmlElement,
  min: number,
  max: number,
  isLog = false,
): ChartAxis['shareOf'] {
  const isReversed = wordOf(element.child('scaling'), 'orientation') === 'maxMin';
  const measure = (value: number): number => (isLog ? Math.log(Math.max(0, value)) : value);
  return (value) => {
    const share = (measure(value) - measure(min)) / (measure(max) - measure(min) || 1);
    return clamp(isReversed ? 1 - share : share, -FARTHEST, FARTHEST);
  };
}

export function logBaseOf(element: XmlElement): number | undefined {
  const base = numberOf(element.child('scaling'), 'logBase');
  return base && clamp(base, 2, 1000);
}

/**
 * `isX` is set if the axis carries a scatter chart's x values. `extras` must fit on it as well as
 * the points.
 */
export function valueAxis(
  chart: Chart,
  use: AxisUse,
  isX: boolean,
  extras: readonly number[] = [],
): ChartAxis {
  const { element, plots, isUpright, length } = use;
  const all = plots.flatMap(({ series }) => series);
  const values = all
    .flatMap((series) => (isX ? xValuesOf(series) : series.spans.map((span) => span?.to)))
    .filter((value) => value !== undefined);
  const isPercent = !isX && plots.some(({ stacking }) => stacking === 'percent');
  const source = (isX ? all[0]?.categories[0] : all[0]?.data)?.find(
    ({ value }) => typeof value === 'number',
  );
  const format = ownFormat(element) ?? (isPercent ? '0%' : (source?.format ?? 'General'));
  const font = fontIn(element, chart.font, chart.theme);
  const unit = unitOf(element);
  const labelsOf = ({ ticks }: Scale): TickLabel[] =>
    ticks.map((at) => {
      const [text, coloured] = formatted(chart, at / unit, format, font);
      return { at, text, font: coloured };
    });
  const fits = (scale: Scale): boolean => {
    const room = length / (scale.ticks.length - 1);
    if (isUpright || turnOf(element)) return room >= font.size * CLOSEST;
    const { width } = largestOf(labelsOf(scale).map(({ text }) => plainLabel(chart, text, font)));
    return room >= width + font.size;
  };
  const scaling = element.child('scaling');
  const fixed = {
    min: numberOf(scaling, 'min'),
    max: numberOf(scaling, 'max'),
    major: numberOf(element, 'majorUnit'),
    minor: numberOf(element, 'minorUnit'),
    logBase: logBaseOf(element),
  };
  const isScatter = plots.every(({ kind }) => kind === 'scatter' || kind === 'bubble');
  const kind = isPercent ? 'percent' : isScatter ? 'scatter' : undefined;
  const scale = scaleFor([...values, ...extras], fixed, { fits, kind });
  return {
    ...scale,
    element,
    kind: 'value',
    isUpright,
    font,
    labels: labelsOf(scale),
    groups: [],
    shareOf: shareFinder(element, scale.min, scale.max, fixed.logBase !== undefined),
    placesOf: xValuesOf,
    placeOf: (crossing) => crossing,
  };
}

/** If `isBetween` is set, points lie between the tick marks and not on them. */
export function categoryAxis(
  chart: Chart,
  { element, plots, isUpright }: AxisUse,
  isBetween: boolean,
): ChartAxis {
  const first = plots[0]?.series[0];
  const count = Math.max(1, first?.categories[0]?.length ?? 0, ...plots.map((plot) => plot.count));
  const margin = isBetween || count === 1 ? 0.5 : 0;
  const [min, max] = [-margin, count - 1 + margin];
  const font = fontIn(element, chart.font, chart.theme);
  const outer = isOn(element, 'noMultiLvlLbl') ? [] : (first?.categories.slice(1) ?? []);
  return {
    element,
    kind: 'category',
    isUpright,
    font,
    min,
    max,
    ticks: steps(min, max, Math.max(1, numberOf(element, 'tickMarkSkip') ?? 1)),
    minorTicks: steps(min, max, 0.5),
    labels: sequence(0, count - 1).map((at) => ({
      at,
      text:
        outer.length > 0
          ? textOfValue(chart.book, first?.categories[0]?.[at], ownFormat(element))
          : categoryOf(chart.book, first, at, ownFormat(element)),
      font,
    })),
    groups: outer.map((level) =>
      level
        .flatMap((datum, at) => (at === 0 || datum.value !== null ? { at, datum } : []))
        .map(({ at, datum }, index, starts) => ({
          from: Math.max(min, at - 0.5),
          to: Math.min(max, (starts[index + 1]?.at ?? count) - 0.5),
          text: textOfValue(chart.book, datum),
        })),
    ),
    shareOf: shareFinder(element, min, max),
    placesOf: (series) =>
      series.element.child('yVal')
        ? xValuesOf(series).map((x) => (x === undefined ? x : x - 1))
        : series.values.map((_, index) => index),
    placeOf: (crossing) => crossing - 1 - margin,
  };
}
