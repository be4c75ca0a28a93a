import { NUM_ERROR, unknown } from '../../values/errors.ts';
import { numbersOf, onlyNumbers } from '../aggregate/gather.ts';
import { divideOrFail, sum } from '../aggregate/measures.ts';
import { define, type Definitions } from '../define.ts';
import {
  anything,
  array,
  converted,
  many,
  number,
  skippable,
  strictNumber,
} from '../parameters.ts';
import { amount, futureValue, timing } from './loans.ts';

const guess = skippable(number, 0.1);
const flows = converted(array, (grid, { book }) => numbersOf([grid], book));
const dense = converted(array, (grid, { book }) =>
  numbersOf([grid], book, (value) => onlyNumbers(value) ?? unknown()),
);

function discounted(
  rate: number,
  values: readonly number[],
  timeOf: (index: number) => number,
): number {
  return sum(values.map((value, index) => divideOrFail(value, (1 + rate) ** timeOf(index))));
}

function yearsFromFirst(dates: readonly number[]): (index: number) => number {
  const [first = 0, ...days] = dates.map(Math.floor);
  if (days.some((day) => day < first)) unknown();
  return (index) => ((days[index - 1] ?? first) - first) / 365;
}

/**
 * Uses Newton's method. If that converges slowly or far from the guess, Excel may give another rate
 * or #NUM!.
 */
function rateThatBalances(balance: (rate: number) => number, first: number): number {
  const STEP = 1e-7;
  let rate = first;
  for (let tries = 0; tries < 40 && rate - STEP > -1; tries++) {
    const change = (balance(rate) * 2 * STEP) / (balance(rate + STEP) - balance(rate - STEP));
    // To avoid overshooting, a step goes at most half way to -1, or half way to 0 from well above
    // it.
    rate -= Math.min(change, rate > 0.001 ? rate / 2 : (1 + rate) / 2);
    if (Math.abs(change) < 1e-12) return Math.abs(rate - first) < 3 ? rate : unknown();
  }
  return unknown();
}

function signChanges(values: readonly number[]): number {
  const signs = values.map(Math.sign).filter(Boolean);
  return signs.filter((sign, index) => sign === -(signs[index - 1] ?? 0)).length;
}

/** Whether any rate balances these payments. If several may, Excel's choice is not known. */
function hasRate(payments: readonly number[]): boolean {
  let total = 0;
  const totals = payments.map((payment) => (total += payment));
  if (signChanges(payments) > 1 && signChanges(totals) !== 1) unknown();
  return signChanges(payments) > 0;
}

export const RETURNS: Definitions = {
  NPV: define([number, many(anything)], (rate, values, { book }) =>
    discounted(rate, numbersOf(values, book), (index) => index + 1),
  ),
  XNPV: define([strictNumber, dense, dense], (rate, values, dates) => {
    if (rate <= 0) unknown();
    return values.length === dates.length
      ? discounted(rate, values, yearsFromFirst(dates))
      : NUM_ERROR;
  }),
  IRR: define([flows, guess], (values, first) =>
    hasRate(values)
      ? rateThatBalances((rate) => discounted(rate, values, (index) => index), first)
      : NUM_ERROR,
  ),
  XIRR: define([dense, dense, guess], (values, dates, first) => {
    if (values.length !== dates.length || !hasRate(values) || values[0] === 0) unknown();
    return rateThatBalances((rate) => discounted(rate, values, yearsFromFirst(dates)), first);
  }),
  RATE: define(
    [number, number, number, amount, timing, guess],
    (periods, payment, present, future, type, first) => {
      if (signChanges([present + payment * type, payment, future + payment * (1 - type)]) !== 1)
        unknown();
      return rateThatBalances(
        (rate) =>
          (futureValue(rate, periods, payment, present, type) - future) / (1 + rate) ** periods,
        first,
      );
    },
  ),
};
