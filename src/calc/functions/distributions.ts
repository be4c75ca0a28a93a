import { fail, NUM_ERROR, unknown } from '../values/errors.ts';
import { define, type Definitions } from './define.ts';
import { combinations } from './math.ts';
import { converted, integer, number, truth } from './parameters.ts';

/**
 * Above this many events, the terms of the distribution no longer fit in a floating-point number.
 */
const MOST_EVENTS = 700;

const positive = converted(number, (x) => (x > 0 ? x : fail(NUM_ERROR)));
const share = converted(positive, (x) => (x < 1 ? x : fail(NUM_ERROR)));
const count = converted(integer, (x) =>
  x < 0 ? fail(NUM_ERROR) : x > MOST_EVENTS ? unknown() : x,
);

function density(z: number): number {
  return Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
}

/** The normal distribution: a series near the middle, and a continued fraction in the tails. */
function shareBelow(z: number): number {
  if (z > 2) return 1 - shareBelow(-z);
  let folded = 0;
  for (let term = 200; term > 0; term--) {
    folded = z < -2 ? term / (folded - z) : 1 + (folded * z * z) / (2 * term + 1);
  }
  return z < -2 ? density(z) / (folded - z) : 0.5 + density(z) * z * folded;
}

function scoreAt(wanted: number): number {
  if (wanted >= 0.5) return wanted === 0.5 ? 0 : -scoreAt(1 - wanted);
  let [low, high] = [-40, 0];
  for (let step = 0; step < 64; step++) {
    const middle = (low + high) / 2;
    if (shareBelow(middle) < wanted) low = middle;
    else high = middle;
  }
  return high;
}

function upTo(last: number, isCumulative: boolean, chanceOf: (events: number) => number): number {
  let sum = 0;
  for (let events = isCumulative ? 0 : last; events <= last; events++) sum += chanceOf(events);
  return sum;
}

const normal = define([number, number, positive, truth], (x, mean, spread, isCumulative) =>
  isCumulative ? shareBelow((x - mean) / spread) : density((x - mean) / spread) / spread,
);
const normalInverse = define(
  [share, number, positive],
  (wanted, mean, spread) => mean + spread * scoreAt(wanted),
);
const standardInverse = define([share], scoreAt);
const binomial = define([count, count, number, truth], (most, tries, chance, isCumulative) => {
  if (most > tries || chance < 0 || chance > 1) return NUM_ERROR;
  return upTo(
    most,
    isCumulative,
    (hits) => combinations(tries, hits) * chance ** hits * (1 - chance) ** (tries - hits),
  );
});
const poisson = define([count, number, truth], (most, mean, isCumulative) => {
  if (mean < 0 || mean > MOST_EVENTS) return mean < 0 ? NUM_ERROR : unknown();
  const chances = [Math.exp(-mean)];
  for (let events = 1; events <= most; events++)
    chances.push(((chances.at(-1) ?? 0) * mean) / events);
  return upTo(most, isCumulative, (events) => chances[events] ?? 0);
});
const exponential = define([number, positive, truth], (x, rate, isCumulative) => {
  if (x < 0) return NUM_ERROR;
  return isCumulative ? -Math.expm1(-rate * x) : rate * Math.exp(-rate * x);
});

export const DISTRIBUTIONS: Definitions = {
  'NORM.DIST': normal,
  NORMDIST: normal,
  'NORM.INV': normalInverse,
  NORMINV: normalInverse,
  'NORM.S.DIST': define([number, truth], (z, isCumulative) =>
    isCumulative ? shareBelow(z) : density(z),
  ),
  NORMSDIST: define([number], shareBelow),
  'NORM.S.INV': standardInverse,
  NORMSINV: standardInverse,
  'BINOM.DIST': binomial,
  BINOMDIST: binomial,
  'POISSON.DIST': poisson,
  POISSON: poisson,
  'EXPON.DIST': exponential,
  EXPONDIST: exponential,
};
