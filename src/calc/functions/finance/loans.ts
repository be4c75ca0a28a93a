import { fail, NUM_ERROR, unknown } from '../../values/errors.ts';
import { define, type Definition, type Definitions } from '../define.ts';
import { converted, number, omittable, strictInteger, strictNumber } from '../parameters.ts';

export const amount = omittable(number, 0);
/** 1 if payments fall at the start of each period. */
export const timing = converted(amount, (type) => Number(type !== 0));
export const whole = converted(number, (x) => (Number.isInteger(x) ? x : unknown()));

const LOAN = [number, number, number, amount, timing] as const;
const INSTALMENT = [number, ...LOAN] as const;

/** What is left after those periods. Money received is positive, and money paid negative. */
export function futureValue(
  rate: number,
  periods: number,
  payment: number,
  present: number,
  type: number,
): number {
  if (rate <= -1) unknown();
  const growth = Math.expm1(periods * Math.log1p(rate));
  const annuity = rate === 0 ? periods : growth / rate;
  return -(present * (1 + growth) + payment * (1 + rate * type) * annuity);
}

function paymentOf(
  rate: number,
  periods: number,
  present: number,
  future: number,
  type: number,
): number {
  return (
    (future - futureValue(rate, periods, 0, present, type)) / futureValue(rate, periods, 1, 0, type)
  );
}

/** The interest within one period's payment. */
function interestOf(
  rate: number,
  period: number,
  periods: number,
  present: number,
  future: number,
  type: number,
): number {
  if (period < 1 || period >= periods + 1) fail(NUM_ERROR);
  if (period === 1 && type === 1) return 0;
  const payment = paymentOf(rate, periods, present, future, type);
  return (futureValue(rate, period - 1, payment, present, type) * rate) / (1 + rate * type);
}

function cumulative(part: (paid: number, repaid: number) => number): Definition {
  return define(
    [strictNumber, whole, strictNumber, whole, whole, strictNumber],
    (rate, periods, loan, first, last, type) => {
      if (
        Math.min(rate, loan, first) <= 0 ||
        first > last ||
        last > periods ||
        (type !== 0 && type !== 1)
      )
        return NUM_ERROR;
      const payment = paymentOf(rate, periods, loan, 0, type);
      const owedAfter = (payments: number): number =>
        payments === 0
          ? loan
          : -futureValue(rate, payments, payment, loan, type) / (1 + rate * type);
      return part(payment * (last - first + 1), owedAfter(last) - owedAfter(first - 1));
    },
  );
}

function compounding(convert: (rate: number, periods: number) => number): Definition {
  return define([strictNumber, strictInteger], (rate, periods) =>
    rate > 0 && periods >= 1 ? convert(rate, periods) : NUM_ERROR,
  );
}

export const LOANS: Definitions = {
  FV: define(LOAN, futureValue),
  PMT: define(LOAN, paymentOf),
  PV: define(
    LOAN,
    (rate, periods, payment, future, type) =>
      (futureValue(rate, periods, payment, 0, type) - future) / (1 + rate) ** periods,
  ),
  NPER: define(LOAN, (rate, payment, present, future, type) => {
    if (rate === 0) return payment === 0 ? unknown() : -(present + future) / payment;
    const due = payment * (1 + rate * type);
    return Math.log((due - future * rate) / (due + present * rate)) / Math.log1p(rate);
  }),
  IPMT: define(INSTALMENT, interestOf),
  PPMT: define(
    INSTALMENT,
    (rate, period, periods, present, future, type) =>
      paymentOf(rate, periods, present, future, type) -
      interestOf(rate, period, periods, present, future, type),
  ),
  CUMIPMT: cumulative((paid, repaid) => paid - repaid),
  CUMPRINC: cumulative((_, repaid) => repaid),
  EFFECT: compounding((rate, periods) => (1 + rate / periods) ** periods - 1),
  NOMINAL: compounding((rate, periods) => ((1 + rate) ** (1 / periods) - 1) * periods),
};
