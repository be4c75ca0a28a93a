import { DIV0_ERROR, fail, NA_ERROR, NUM_ERROR } from '../../values/errors.ts';
import { snapToWhole } from '../../values/rounding.ts';

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

export function divideOrFail(dividend: number, divisor: number): number {
  return divisor === 0 ? fail(DIV0_ERROR) : dividend / divisor;
}

export function mean(numbers: readonly number[]): number {
  return divideOrFail(sum(numbers), numbers.length);
}

export function productOf(numbers: readonly number[]): number {
  return numbers.length === 0 ? 0 : numbers.reduce((total, number) => total * number);
}

export function deviations(numbers: readonly number[]): number[] {
  const centre = mean(numbers);
  return numbers.map((number) => number - centre);
}

export function sumOfSquares(numbers: readonly number[]): number {
  return sum(numbers.map((number) => number * number));
}

export function sampleVariance(numbers: readonly number[]): number {
  return divideOrFail(sumOfSquares(deviations(numbers)), numbers.length - 1);
}

export function populationVariance(numbers: readonly number[]): number {
  return sumOfSquares(deviations(numbers)) / numbers.length;
}

export function sampleDeviation(numbers: readonly number[]): number {
  return Math.sqrt(sampleVariance(numbers));
}

export function populationDeviation(numbers: readonly number[]): number {
  return Math.sqrt(populationVariance(numbers));
}

/** If several numbers are equally frequent, this returns the first to occur. */
export function mode(numbers: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  const [commonest] = [...counts].reduce<[number?, number?]>(
    (best, entry) => (entry[1] > (best[1] ?? 1) ? entry : best),
    [],
  );
  return commonest ?? fail(NA_ERROR);
}

/** `position` counts from 0, and may lie between two numbers. */
function interpolate(sorted: Float64Array, position: number): number {
  const exact = snapToWhole(position);
  const below = sorted[Math.floor(exact)] ?? fail(NUM_ERROR);
  const above = sorted[Math.ceil(exact)] ?? fail(NUM_ERROR);
  return below + (above - below) * (exact % 1);
}

export function median(sorted: Float64Array): number {
  return interpolate(sorted, (sorted.length - 1) / 2);
}

function percentile(sorted: Float64Array, share: number): number {
  return share < 0 || share > 1
    ? fail(NUM_ERROR)
    : interpolate(sorted, (sorted.length - 1) * share);
}

function exclusivePercentile(sorted: Float64Array, share: number): number {
  return interpolate(sorted, (sorted.length + 1) * share - 1);
}

/** The functions that pick from sorted numbers, in the order of AGGREGATE's numbers 14 to 19. */
export const PICKS = {
  LARGE: (sorted, rank) => sorted[sorted.length - Math.ceil(rank)] ?? fail(NUM_ERROR),
  SMALL: (sorted, rank) => sorted[Math.floor(rank) - 1] ?? fail(NUM_ERROR),
  'PERCENTILE.INC': percentile,
  'QUARTILE.INC': (sorted, quarter) => percentile(sorted, Math.floor(quarter) / 4),
  'PERCENTILE.EXC': exclusivePercentile,
  'QUARTILE.EXC': (sorted, quarter) => exclusivePercentile(sorted, Math.floor(quarter) / 4),
} satisfies Record<string, (sorted: Float64Array, which: number) => number>;
