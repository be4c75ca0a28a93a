import { lowerBound, upperBound } from '../../../util/binary-search.ts';
import { CellError, type CellValue } from '../../../xlsx/cell-value.ts';
import { type RangeOrArray, valuesOf } from '../../cells/value.ts';
import { DIV0_ERROR, fail, NA_ERROR, NUM_ERROR, unknown } from '../../values/errors.ts';
import { roundTo, towardsZero } from '../../values/rounding.ts';
import { arrayOf } from '../../values/value-array.ts';
import { define, type Definition, type Definitions } from '../define.ts';
import { anything, array, integer, many, number, omittable, taking, truth } from '../parameters.ts';
import { numbersOf, onlyNumbers, sortedNumbersOf } from './gather.ts';
import * as measures from './measures.ts';
import { deviations, divideOrFail, mean, PICKS, sum, sumOfSquares } from './measures.ts';

function ofNumbers(
  measure: (numbers: number[]) => number,
  read = onlyNumbers,
  each = anything,
): Definition {
  return define([many(each)], (values, { book }) => measure(numbersOf(values, book, read)));
}

/** In AVERAGEA and the other functions that end in A, text is 0 and TRUE is 1. */
function anyAsNumber(value: CellValue): number | undefined {
  if (value instanceof CellError) fail(value);
  return value === null ? undefined : typeof value === 'string' ? 0 : Number(value);
}

function picking(pick: (sorted: Float64Array, which: number) => number): Definition {
  return define([anything, number], (values, which, { book }) =>
    pick(sortedNumbersOf([values], book), which),
  );
}

function ranking(ofTies: (ties: number) => number): Definition {
  return define(
    [number, anything, omittable(truth, false)],
    (wanted, values, ascending, { book }) => {
      const sorted = sortedNumbersOf([values], book);
      const below = lowerBound(sorted, wanted);
      if (sorted[below] !== wanted) return NA_ERROR;
      const notAbove = upperBound(sorted, wanted);
      return (ascending ? below : sorted.length - notAbove) + ofTies(notAbove - below);
    },
  );
}

function positive(numbers: number[]): number[] {
  return numbers.length > 0 && numbers.every((each) => each > 0) ? numbers : fail(NUM_ERROR);
}

function moment(numbers: number[], power: number, deviation: number): number {
  return sum(deviations(numbers).map((each) => divideOrFail(each, deviation) ** power));
}

function extreme(pick: (a: number, b: number) => number): Definition {
  return ofNumbers((numbers) => numbers.reduce((a, b) => pick(a, b), numbers[0] ?? 0), anyAsNumber);
}

const percentRank = define(
  [anything, number, omittable(integer, 3)],
  (values, wanted, digits, { book }) => {
    const sorted = sortedNumbersOf([values], book);
    if (sorted.length < 2 || digits < 1) unknown();
    const below = lowerBound(sorted, wanted);
    const above = sorted[below] ?? fail(NA_ERROR);
    const previous = above === wanted ? wanted - 1 : (sorted[below - 1] ?? fail(NA_ERROR));
    const position = below - (above - wanted) / (above - previous);
    return roundTo(position / (sorted.length - 1), digits, towardsZero);
  },
);

/** These have older names too. */
const NEWER = {
  'STDEV.S': ofNumbers(measures.sampleDeviation),
  'STDEV.P': ofNumbers(measures.populationDeviation),
  'VAR.S': ofNumbers(measures.sampleVariance),
  'VAR.P': ofNumbers(measures.populationVariance),
  'MODE.SNGL': ofNumbers(measures.mode, onlyNumbers, taking('array', anything)),
  'RANK.EQ': ranking(() => 1),
};

export const STATISTICS: Definitions = {
  ...NEWER,
  ...Object.fromEntries(Object.entries(PICKS).map(([name, pick]) => [name, picking(pick)])),
  STDEV: NEWER['STDEV.S'],
  STDEVP: NEWER['STDEV.P'],
  VAR: NEWER['VAR.S'],
  VARP: NEWER['VAR.P'],
  MODE: NEWER['MODE.SNGL'],
  RANK: NEWER['RANK.EQ'],
  'RANK.AVG': ranking((ties) => (ties + 1) / 2),
  PERCENTILE: picking(PICKS['PERCENTILE.INC']),
  QUARTILE: picking(PICKS['QUARTILE.INC']),
  PERCENTRANK: percentRank,
  'PERCENTRANK.INC': percentRank,
  MEDIAN: define([many(anything)], (values, { book }) =>
    measures.median(sortedNumbersOf(values, book)),
  ),
  PRODUCT: ofNumbers(measures.productOf),
  SUMSQ: ofNumbers(sumOfSquares),
  DEVSQ: ofNumbers((numbers) =>
    numbers.length > 0 ? sumOfSquares(deviations(numbers)) : fail(NUM_ERROR),
  ),
  AVEDEV: ofNumbers((numbers) =>
    numbers.length > 0 ? mean(deviations(numbers).map(Math.abs)) : fail(NUM_ERROR),
  ),
  GEOMEAN: ofNumbers((numbers) => Math.exp(mean(positive(numbers).map(Math.log)))),
  HARMEAN: ofNumbers((numbers) => 1 / mean(positive(numbers).map((each) => 1 / each))),
  SKEW: ofNumbers((numbers) => {
    const n = numbers.length;
    return (
      divideOrFail(n, (n - 1) * (n - 2)) * moment(numbers, 3, measures.sampleDeviation(numbers))
    );
  }),
  KURT: ofNumbers((numbers) => {
    const n = numbers.length < 4 ? fail(DIV0_ERROR) : numbers.length;
    const fourth = moment(numbers, 4, measures.sampleDeviation(numbers));
    return ((n * (n + 1) * fourth) / (n - 1) - 3 * (n - 1) ** 2) / ((n - 2) * (n - 3));
  }),
  AVERAGEA: ofNumbers(mean, anyAsNumber),
  MAXA: extreme(Math.max),
  MINA: extreme(Math.min),
  STDEVA: ofNumbers(measures.sampleDeviation, anyAsNumber),
  STDEVPA: ofNumbers(measures.populationDeviation, anyAsNumber),
  VARA: ofNumbers(measures.sampleVariance, anyAsNumber),
  VARPA: ofNumbers(measures.populationVariance, anyAsNumber),
  TRIMMEAN: picking((sorted, share) => {
    if (share < 0 || share >= 1 || sorted.length === 0) fail(NUM_ERROR);
    const cut = towardsZero((sorted.length * share) / 2);
    return mean([...sorted.subarray(cut, sorted.length - cut)]);
  }),
  STANDARDIZE: define([number, number, number], (x, centre, spread) =>
    spread > 0 ? (x - centre) / spread : NUM_ERROR,
  ),
  FREQUENCY: define([array, array], (values, limits, { book }) => {
    const sorted = sortedNumbersOf([values], book);
    const bins = numbersOf([limits], book);
    if (bins.length === 0) unknown();
    const counts = new Map<number, number>();
    let counted = 0;
    for (const bin of new Set(Float64Array.from(bins).sort())) {
      const start = counted;
      counted = upperBound(sorted, bin);
      counts.set(bin, counted - start);
    }
    // A limit that is given twice counts only the first time.
    const rows = bins.map((bin) => {
      const count = counts.get(bin) ?? 0;
      counts.delete(bin);
      return [count];
    });
    return arrayOf([...rows, [sorted.length - counted]]);
  }),
};

type Measure = (first: number[], second: number[]) => number;

/** The numbers at the places where both have one. */
function pairsOf(first: RangeOrArray, second: RangeOrArray): [number[], number[]] {
  if (first.rows * first.columns !== second.rows * second.columns) fail(NA_ERROR);
  const others = valuesOf(second).map(onlyNumbers);
  const pairs: [number[], number[]] = [[], []];
  valuesOf(first).forEach((value, index) => {
    const [a, b] = [onlyNumbers(value), others[index]];
    if (a === undefined || b === undefined) return;
    pairs[0].push(a);
    pairs[1].push(b);
  });
  return pairs[0].length > 0 ? pairs : fail(DIV0_ERROR);
}

function paired(measure: Measure): Definition {
  return define([array, array], (first, second) => measure(...pairsOf(first, second)));
}

function sumOfPairs(term: (a: number, b: number) => number): Measure {
  return (first, second) => sum(first.map((a, index) => term(a, second[index] as number)));
}

const coMoment: Measure = (x, y) => sumOfPairs((a, b) => a * b)(deviations(x), deviations(y));
const correlation: Measure = (x, y) =>
  divideOrFail(coMoment(x, y), Math.sqrt(coMoment(x, x) * coMoment(y, y)));
const slope: Measure = (y, x) => divideOrFail(coMoment(x, y), sumOfSquares(deviations(x)));
const intercept: Measure = (y, x) => mean(y) - slope(y, x) * mean(x);
const covariance = paired((x, y) => coMoment(x, y) / x.length);
const forecast = define([number, array, array], (x, knownY, knownX) => {
  const pairs = pairsOf(knownY, knownX);
  return intercept(...pairs) + slope(...pairs) * x;
});

export const PAIRED: Definitions = {
  SUMXMY2: paired(sumOfPairs((x, y) => (x - y) ** 2)),
  SUMX2MY2: paired(sumOfPairs((x, y) => x * x - y * y)),
  SUMX2PY2: paired(sumOfPairs((x, y) => x * x + y * y)),
  CORREL: paired(correlation),
  PEARSON: paired(correlation),
  RSQ: paired((x, y) => correlation(x, y) ** 2),
  SLOPE: paired(slope),
  INTERCEPT: paired(intercept),
  COVAR: covariance,
  'COVARIANCE.P': covariance,
  'COVARIANCE.S': paired((x, y) => divideOrFail(coMoment(x, y), x.length - 1)),
  FORECAST: forecast,
  'FORECAST.LINEAR': forecast,
};
