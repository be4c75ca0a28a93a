import { type Grid, valuesOf } from '../../cells/value.ts';
import { DIV0, fail, NA } from '../../values/errors.ts';
import { define, type Definition, type Definitions } from '../define.ts';
import { array, number } from '../parameters.ts';
import { onlyNumbers } from './gather.ts';
import { deviations, divide, mean, sum, sumOfSquares } from './measures.ts';

type Measure = (first: number[], second: number[]) => number;

/** The numbers at the places where both have one. */
function pairsOf(first: Grid, second: Grid): [number[], number[]] {
  if (first.rows * first.columns !== second.rows * second.columns) fail(NA);
  const others = valuesOf(second).map(onlyNumbers);
  const pairs: [number[], number[]] = [[], []];
  valuesOf(first).forEach((value, index) => {
    const [a, b] = [onlyNumbers(value), others[index]];
    if (a === undefined || b === undefined) return;
    pairs[0].push(a);
    pairs[1].push(b);
  });
  return pairs[0].length > 0 ? pairs : fail(DIV0);
}

function paired(measure: Measure): Definition {
  return define([array, array], (first, second) => measure(...pairsOf(first, second)));
}

function sumOfPairs(term: (a: number, b: number) => number): Measure {
  return (first, second) => sum(first.map((a, index) => term(a, second[index] as number)));
}

const coMoment: Measure = (x, y) => sumOfPairs((a, b) => a * b)(deviations(x), deviations(y));
const correlation: Measure = (x, y) =>
  divide(coMoment(x, y), Math.sqrt(coMoment(x, x) * coMoment(y, y)));
const slope: Measure = (y, x) => divide(coMoment(x, y), sumOfSquares(deviations(x)));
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
  'COVARIANCE.S': paired((x, y) => divide(coMoment(x, y), x.length - 1)),
  FORECAST: forecast,
  'FORECAST.LINEAR': forecast,
};
