import { formatValue } from '../../calc/format/format-value.ts';
import { CHART_WORDS, damagedChart, notDrawn } from '../../messages/print.ts';
import type { Localized } from '../../problems/cause.ts';
import { CellError } from '../../xlsx/cell-value.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { PrintedBook } from '../book.ts';
import type { Canvas } from '../drawings/drawing.ts';
import type { Box, Operation } from '../page.ts';
import { type ChartValue, type DataReader, dataReader } from './data.ts';
import { type ChartLook, readChartLook } from './look.ts';
import { byIndex, clamp, isOn, numberOf, wordOf } from './settings.ts';
import { Undrawable } from './undrawable.ts';

const KINDS = [
  'bar',
  'line',
  'area',
  'pie',
  'doughnut',
  'scatter',
  'bubble',
  'radar',
  'stock',
] as const;

export interface Chart extends ChartLook {
  readonly book: PrintedBook;
  readonly canvas: Canvas;
  readonly box: Box;
  readonly element: XmlElement;
  readonly plotArea: XmlElement;
  readonly plots: readonly Plot[];
  readonly read: DataReader;
}

/** The series of one kind on one pair of axes, which Excel calls a chart group. */
export interface Plot {
  readonly element: XmlElement;
  readonly kind: (typeof KINDS)[number];
  readonly stacking?: 'stacked' | 'percent';
  readonly series: readonly Series[];
  /** The longest series has this many points. */
  readonly count: number;
  /** Each point has a colour of its own. */
  readonly variesColours: boolean;
}

export interface Series {
  readonly element: XmlElement;
  /** It picks the series' automatic colour and marker. */
  readonly index: number;
  readonly name: string;
  readonly data: readonly ChartValue[];
  /** A value is undefined where no point is drawn. */
  readonly values: readonly (number | undefined)[];
  /** These say where each point starts and ends once the series are stacked. */
  readonly spans: readonly (StackedValue | undefined)[];
  /** These are the categories or the x values, level by level. The innermost level comes first. */
  readonly categories: readonly (readonly ChartValue[])[];
  /** Only a bubble chart has these. */
  readonly sizes: readonly ChartValue[];
  /** The points that have a format of their own, and those that have such a label. */
  readonly points: ReadonlyMap<number, XmlElement>;
  readonly labels: ReadonlyMap<number, XmlElement>;
}

export interface StackedValue {
  /** It is undefined if the point starts at the axis. */
  readonly from?: number;
  readonly to: number;
}

/** Labels lie over the marks of every plot. */
export interface DrawnPlot {
  readonly marks: Operation[];
  readonly labels: Operation[];
}

/** Throws an `Undrawable`. */
export function readChart(path: string, box: Box, canvas: Canvas): Chart {
  const { book } = canvas.grid;
  const space = book.workbook.package.xml(path);
  const element = space.child('chart');
  const plotArea = element?.child('plotArea');
  if (!element || !plotArea) throw new Undrawable(damagedChart);
  const read = dataReader(space, canvas);
  const blanksAreZero = wordOf(element, 'dispBlanksAs') === 'zero';
  const plots = plotArea
    .children()
    .filter(({ localName }) => localName.endsWith('Chart'))
    .map((plot) => readPlot(plot, read, blanksAreZero, book));
  if (plots.length === 0) throw new Undrawable(damagedChart);
  return { ...readChartLook(book, path), book, canvas, box, element, plotArea, plots, read };
}

function readPlot(
  element: XmlElement,
  read: DataReader,
  blanksAreZero: boolean,
  book: PrintedBook,
): Plot {
  const kind = KINDS.find((each) => each === element.localName.replace(/(3D)?Chart$/, ''));
  if (!kind) throw new Undrawable(notDrawn('chart'));
  const grouping = wordOf(element, 'grouping');
  const stacking =
    grouping === 'percentStacked' ? 'percent' : grouping === 'stacked' ? grouping : undefined;
  const unstacked = element
    .children('ser')
    .sort((a, b) => (numberOf(a, 'order') ?? 0) - (numberOf(b, 'order') ?? 0))
    .flatMap((series, position) => {
      const source = read(series.child('val') ?? series.child('yVal'));
      if (source.isHidden) return [];
      const data = source.levels[0] ?? [];
      const index = Math.abs(Math.trunc(numberOf(series, 'idx') ?? position));
      const name = joinedText(book, read(series.child('tx')).levels.flat());
      return {
        element: series,
        index,
        name: name || `${inLanguageOf(book, CHART_WORDS.series)}${index + 1}`,
        data,
        values: data.map((datum) => plotted(datum, blanksAreZero && kind !== 'bar')),
        categories: read(series.child('cat') ?? series.child('xVal'), source).levels,
        sizes: read(series.child('bubbleSize')).levels[0] ?? [],
        points: byIndex(series, 'dPt'),
        labels: byIndex(series.child('dLbls'), 'dLbl'),
      };
    });
  const spans = stack(
    unstacked.map(({ values }) => values),
    stacking,
    kind === 'bar',
  );
  const series = unstacked.map((each, at) => ({ ...each, spans: spans[at] ?? [] }));
  const isRound = kind === 'pie' || kind === 'doughnut';
  return {
    element,
    kind,
    stacking,
    series,
    count: series.reduce((most, { values }) => Math.max(most, values.length), 0),
    variesColours:
      isOn(element, 'varyColors', isRound) && (isRound || (series.length === 1 && kind !== 'area')),
  };
}

/** Excel passes over #N/A, and plots text and other errors as zero. */
function plotted({ value }: ChartValue, blanksAreZero: boolean): number | undefined {
  if (typeof value === 'number') return value;
  if (value === null) return blanksAreZero ? 0 : undefined;
  return value instanceof CellError && value.text === '#N/A' ? undefined : 0;
}

/** Bars stack their negative values apart, below the axis. Lines and areas just add up. */
function stack(
  all: readonly Series['values'][],
  stacking: Plot['stacking'],
  splitsSigns: boolean,
): (StackedValue | undefined)[][] {
  if (!stacking) return all.map((values) => values.map((to) => (to === undefined ? to : { to })));
  const totals: number[] = [];
  for (const values of all)
    values.forEach((value = 0, at) => (totals[at] = (totals[at] ?? 0) + Math.abs(value)));
  const [above, below]: [number[], number[]] = [[], []];
  return all.map((values) =>
    values.map((value, at) => {
      if (value === undefined && splitsSigns) return undefined;
      const size = (value ?? 0) / ((stacking === 'percent' && totals[at]) || 1);
      const pile = splitsSigns && size < 0 ? below : above;
      const from = pile[at];
      return { from, to: (pile[at] = (from ?? 0) + size) };
    }),
  );
}

export function textOfValue(
  book: PrintedBook,
  datum: ChartValue | undefined,
  format = datum?.format,
): string {
  return formatValue(datum?.value ?? null, format ?? '', book.workbook.dateSystem).text;
}

/** Excel names the parts of a chart in its own language, which is judged from the workbook. */
export function inLanguageOf({ calc }: PrintedBook, words: Localized): string {
  return calc.isJapanese ? words.ja : words.en;
}

/** A name or a title may be made of several cells. */
export function joinedText(book: PrintedBook, data: readonly ChartValue[]): string {
  return data
    .map((datum) => textOfValue(book, datum))
    .filter(Boolean)
    .join(' ');
}

/**
 * Returns a category's name, with its outer levels before it. Categories without names count from
 * 1.
 */
export function categoryOf(
  book: PrintedBook,
  series: Series | undefined,
  index: number,
  format?: string,
): string {
  if (!series?.categories[0]?.length) return String(index + 1);
  const names = series.categories.map((level) => textOfValue(book, level[index], format));
  return names.filter(Boolean).reverse().join(' ');
}

/** One text among the x values makes Excel count the points instead. */
export function xValuesOf({ categories, values }: Series): (number | undefined)[] {
  const [given = []] = categories;
  const counts = given.length === 0 || given.some(({ value }) => typeof value === 'string');
  return values.map((_, index) => {
    const value = counts ? index + 1 : given[index]?.value;
    return typeof value === 'number' ? value : undefined;
  });
}

/**
 * Returns how far a series' bars stand from the middle of their category, and their width. Both are
 * in categories.
 */
export function barPositionOf(plot: Plot, series: Series): { offset: number; width: number } {
  const { element, kind, stacking } = plot;
  if (kind !== 'bar') return { offset: 0, width: 0 };
  const gap = clamp(numberOf(element, 'gapWidth') ?? 150, 0, 500) / 100;
  const overlap = clamp(numberOf(element, 'overlap') ?? (stacking ? 100 : 0), -100, 100) / 100;
  const others = plot.series.length - 1;
  const width = 1 / (1 + others * (1 - overlap) + gap);
  return { offset: (plot.series.indexOf(series) - others / 2) * (1 - overlap) * width, width };
}
