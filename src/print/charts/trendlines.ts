import { LINEAR_TRENDLINE, notDrawn, TRENDLINE_NAMES } from '../../messages/print.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { Operation, Segment, Stroke } from '../page.ts';
import { type Chart, inLanguageOf, type Plot, type Series, xValuesOf } from './chart.ts';
import { sequence } from './data.ts';
import { drawStroke, lineOf } from './look.ts';
import type { PlotOnAxes } from './plot-on-axes.ts';
import { clamp, isOn, numberOf, wordOf } from './settings.ts';

const PIECES = 64;

export function trendlineName({ book }: Chart, series: Series, trendline: XmlElement): string {
  const type = wordOf(trendline, 'trendlineType');
  const name = inLanguageOf(book, TRENDLINE_NAMES.get(type) ?? LINEAR_TRENDLINE);
  const period = type === 'movingAvg' ? `${periodOf(trendline)} ` : '';
  return trendline.child('name')?.text ?? `${period}${name} (${series.name})`;
}

export function trendlineStroke(
  { rule, font, theme }: Chart,
  trendline: XmlElement,
): Stroke | undefined {
  return lineOf(trendline, { ...rule, colour: font.colour }, theme);
}

/** Returns the x values that a scatter chart's forecasts run to. */
export function trendReach(plot: Plot): number[] {
  return plot.series.flatMap((series) =>
    series.element
      .children('trendline')
      .flatMap((each) => reachOf(each, samplesOf(series, xValuesOf(series)))),
  );
}

export function drawTrendlines(chart: Chart, { plot, base, pointAt }: PlotOnAxes): Operation[] {
  // Categories count from 1 in a regression.
  const shift = base.kind === 'category' ? 1 : 0;
  return plot.series.flatMap((series) =>
    series.element.children('trendline').flatMap((trendline) => {
      const samples = samplesOf(series, base.placesOf(series)).map(([x, y]): Sample => [
        x + shift,
        y,
      ]);
      const curve = curveOf(trendline, samples);
      const isCut =
        curve.some(([x]) => x - shift < base.min || x - shift > base.max) && base.kind !== 'value';
      if (isCut || isOn(trendline, 'dispEq') || isOn(trendline, 'dispRSqr'))
        chart.canvas.notice(notDrawn('chart-part'));
      const segments = curve.map(([x, y], at): Segment => [
        at ? 'L' : 'M',
        ...pointAt(x - shift, y),
      ]);
      return drawStroke(segments, trendlineStroke(chart, trendline));
    }),
  );
}

function samplesOf({ values }: Series, places: readonly (number | undefined)[]): Sample[] {
  return values.flatMap((y, index): Sample[] => {
    const x = places[index];
    return x === undefined || y === undefined ? [] : [[x, y]];
  });
}

function reachOf(trendline: XmlElement, samples: readonly Sample[]): number[] {
  const xs = samples.map(([x]) => x).sort((a, b) => a - b);
  const [first, last] = [xs[0], xs.at(-1)];
  if (first === undefined || last === undefined) return [];
  return [
    first - (numberOf(trendline, 'backward') ?? 0),
    last + (numberOf(trendline, 'forward') ?? 0),
  ];
}

function periodOf(trendline: XmlElement): number {
  return Math.trunc(clamp(numberOf(trendline, 'period') ?? 2, 2, 255));
}

function curveOf(trendline: XmlElement, samples: readonly Sample[]): Sample[] {
  const type = wordOf(trendline, 'trendlineType') ?? 'linear';
  if (type === 'movingAvg') {
    const period = periodOf(trendline);
    return samples
      .slice(period - 1)
      .map(([x], at) => [
        x,
        samples.slice(at, at + period).reduce((sum, [, y]) => sum + y, 0) / period,
      ]);
  }
  const order = Math.trunc(clamp(numberOf(trendline, 'order') ?? 2, 2, 6));
  const curve = fitCurve(samples, type, order, numberOf(trendline, 'intercept'));
  const [from = 0, to = 0] = reachOf(trendline, samples);
  return sequence(0, PIECES)
    .map((piece) => from + ((to - from) * piece) / PIECES)
    .map((x): Sample => [x, curve?.(x) ?? NaN])
    .filter(([, y]) => Number.isFinite(y));
}

type Sample = readonly [x: number, y: number];

/**
 * Returns the least-squares curve of one of Excel's trendline types. Returns undefined where the
 * samples allow none.
 */
export function fitCurve(
  samples: readonly Sample[],
  type: string,
  order: number,
  intercept?: number,
): ((x: number) => number) | undefined {
  const same = (value: number): number => value;
  const inX = type === 'log' || type === 'power' ? Math.log : same;
  const [inY, outY] = type === 'exp' || type === 'power' ? [Math.log, Math.exp] : [same, same];
  const straightened = samples.map(([x, y]): Sample => [inX(x), inY(y)]);
  if (samples.length < 2 || !straightened.flat().every(Number.isFinite)) return undefined;
  const degree = type === 'poly' ? Math.min(order, samples.length - 1) : 1;
  const line = polynomial(
    straightened,
    degree,
    intercept === undefined ? undefined : inY(intercept),
  );
  return (x) => outY(line(inX(x)));
}

function polynomial(
  samples: readonly Sample[],
  degree: number,
  intercept?: number,
): (x: number) => number {
  const sum = (term: (sample: Sample) => number): number =>
    samples.reduce((total, each) => total + term(each), 0);
  // Powers of a date's serial number would swamp the sums, so x is centred and scaled first.
  const centre = intercept === undefined ? sum(([x]) => x) / samples.length : 0;
  const spread = Math.sqrt(sum(([x]) => (x - centre) ** 2) / samples.length) || 1;
  const term = (x: number, power: number): number => ((x - centre) / spread) ** power;
  const powers = sequence(intercept === undefined ? 0 : 1, degree);
  let rows = powers.map((row) => [
    ...powers.map((column) => sum(([x]) => term(x, row + column))),
    sum(([x, y]) => term(x, row) * (y - (intercept ?? 0))),
  ]);
  // The normal equations are positive definite, and so need no pivoting.
  for (const at of powers.keys()) {
    const pivot = (rows[at] ?? []).map((value, _, row) => value / (row[at] ?? 1));
    rows = rows.map((row, index) =>
      index === at
        ? pivot
        : row.map((value, column) => value - (row[at] ?? 0) * (pivot[column] ?? 0)),
    );
  }
  return (x) =>
    powers.reduce((y, power, at) => y + (rows[at]?.at(-1) ?? 0) * term(x, power), intercept ?? 0);
}
