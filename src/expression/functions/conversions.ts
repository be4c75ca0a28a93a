import type { Decimal } from 'decimal.js';
import { Moment } from '../../data/moment.ts';
import { readMoment } from '../../data/read-moment.ts';
import { readNumber } from '../../data/read-number.ts';
import {
  integerExpected,
  listAsOne,
  noRequest,
  numberExpected,
  outOfRange,
  refusedByTemplate,
} from '../../messages/expression.ts';
import { FillError } from '../../problems/errors.ts';
import { momentToSerial } from '../calendar/days.ts';
import { isBlank, isList, toDecimal, toList, toText } from '../convert.ts';
import { decimal, isDecimal, withinRange, withoutResidue } from '../decimal.ts';
import type { Value } from '../value.ts';
import { unconverted, unlessBlank } from './argument-readers.ts';
import { defineFunction, type FunctionDefinition, type Functions } from './define.ts';

const toFraction = defineFunction([unlessBlank(toDecimal)], [], ([number]) => number);

export const CONVERSION_FUNCTIONS: Functions = {
  TOSTR: defineFunction([toText], [], ([text]) => text),
  TOBYTE: integerCast(8),
  TOSHORT: integerCast(16),
  TOINT: integerCast(32),
  TOLONG: integerCast(64),
  // Rounding to binary would only make amounts wrong, so both keep the decimal digits.
  TOFLOAT: toFraction,
  TODOUBLE: toFraction,
  VALUE: defineFunction([unconverted], [unconverted], ([value, fallback], { timeZone }) =>
    valueOr(value, fallback, timeZone),
  ),
  VALUE_ARRAY: defineFunction([toList], [unconverted], ([items, fallback], { timeZone }) =>
    items.map((item) => valueOr(item, fallback, timeZone)),
  ),
  REQUEST: defineFunction([], [toText], ([key], { request }) => {
    if (!request) throw new FillError(noRequest());
    return request.get(key ?? request.defaultKey);
  }),
};

/** A number loses its fraction, as in a cast. Text with one is refused, as Java refuses it. */
function integerCast(bits: number): FunctionDefinition {
  const end = 2n ** BigInt(bits - 1);
  const [least, most] = [String(-end), String(end - 1n)];
  return defineFunction([unlessBlank(unconverted)], [], ([value]) => {
    const number = withoutResidue(toDecimal(value));
    if (typeof value === 'string' && !number.isInteger())
      throw new FillError(integerExpected(value));
    const whole = number.truncated();
    if (whole.gte(least) && whole.lte(most)) return whole;
    throw new FillError(outOfRange(toText(whole), least, most));
  });
}

function valueOr(value: Value, fallback: Value | undefined, timeZone: string): Value {
  if (isList(value)) throw new FillError(listAsOne());
  if (isDecimal(value)) return value;
  if (value instanceof Moment) return momentToSerial(value);
  if (isBlank(value)) return fallback ?? null;
  const number = readValue(toText(value), timeZone) ?? fallback;
  if (number === undefined) throw new FillError(numberExpected(toText(value)));
  return number;
}

function readValue(typed: string, timeZone: string): Decimal | undefined {
  // Wagby's manual reads "1,23E-4" as 0.000123.
  const text = typed
    .normalize('NFKC')
    .trim()
    .replace(/^([+-]?\d),(?=\d+E)/i, '$1.');
  const isPercentage = text.endsWith('%');
  const digits = readNumber(isPercentage ? text.slice(0, -1) : text);
  if (digits !== undefined) return withinRange(decimal(digits).dividedBy(isPercentage ? 100 : 1));
  const moment = readMoment(text, timeZone);
  return moment && momentToSerial(moment);
}

export const CHECK_FUNCTIONS: Functions = {
  ERROR: defineFunction([toText], [toText], ([message, english = message]) => {
    throw new FillError(refusedByTemplate(message, english));
  }),
};
