import { Moment } from '../data/moment.ts';
import { DAY } from '../util/time-units.ts';
import { orderOf, valuesEqual } from './comparison.ts';
import { toDecimal, toText } from './convert.ts';
import { asDivisor, decimal, withinRange, withoutResidue } from './decimal.ts';
import { checkLength } from './limits.ts';
import type { BinaryOperator } from './syntax/tree.ts';
import type { Value } from './value.ts';

export function operate(operator: BinaryOperator, a: Value, b: Value, timeZone: string): Value {
  switch (operator) {
    case '+':
      return typeof a === 'string' || typeof b === 'string' ? join(a, b) : add(a, b);
    case '-':
      return subtract(a, b);
    case '*':
      return withinRange(toDecimal(a).times(toDecimal(b)));
    case '/':
      return withinRange(toDecimal(a).dividedBy(asDivisor(toDecimal(b))));
    case '%':
      return withoutResidue(toDecimal(a)).modulo(asDivisor(toDecimal(b)));
    case '&':
      return join(a, b);
    case '==':
      return valuesEqual(a, b, timeZone);
    case '!=':
      return !valuesEqual(a, b, timeZone);
    case '<':
      return orderOf(a, b, timeZone) < 0;
    case '<=':
      return orderOf(a, b, timeZone) <= 0;
    case '>':
      return orderOf(a, b, timeZone) > 0;
    case '>=':
      return orderOf(a, b, timeZone) >= 0;
  }
}

/**
 * Adds numbers, or lengths of time. A date plus a number is refused: Excel would add days and
 * kintone seconds, and a blank date would silently give the bare number.
 */
export function add(a: Value, b: Value): Value {
  if (isTime(a) && isTime(b)) return new Moment('time', a.ms + b.ms);
  if ((isTime(a) && b === null) || (a === null && isTime(b))) return a ?? b;
  return withinRange(toDecimal(a).plus(toDecimal(b)));
}

function subtract(a: Value, b: Value): Value {
  if (a instanceof Moment && b instanceof Moment && isTime(a) === isTime(b)) {
    return isTime(a) ? new Moment('time', a.ms - b.ms) : decimal(a.ms - b.ms).dividedBy(DAY);
  }
  if ((a instanceof Moment && b === null) || (a === null && b instanceof Moment)) return null;
  return withinRange(toDecimal(a).minus(toDecimal(b)));
}

function join(a: Value, b: Value): string {
  const text = toText(a) + toText(b);
  checkLength(text.length);
  return text;
}

function isTime(value: Value): value is Moment & { kind: 'time' } {
  return value instanceof Moment && value.kind === 'time';
}
