import { Moment } from '../data/moment.ts';
import { readMoment } from '../data/read-moment.ts';
import { readNumber } from '../data/read-number.ts';
import { listAsOne, notComparable } from '../messages/expression.ts';
import { FillError } from '../problems/errors.ts';
import { momentToSerial } from './calendar/days.ts';
import { isBlank, isList, toText } from './convert.ts';
import { decimal, isDecimal, withoutResidue, ZERO } from './decimal.ts';
import type { Value } from './value.ts';

/** A list equals a single value when any of its items does, as in `$IF`. */
export function valuesEqual(a: Value, b: Value, timeZone: string): boolean {
  if (isList(a)) {
    if (isList(b)) return compareValues(a, b) === 0;
    return a.length === 0 ? isBlank(b) : a.some((item) => valuesEqual(item, b, timeZone));
  }
  if (isList(b)) return valuesEqual(b, a, timeZone);
  // `数量 == ""` asks whether it is blank, so 0 must not pass.
  if (a === '' || b === '') return (a ?? '') === (b ?? '');
  return orderIfAlike(a, b, timeZone) === 0;
}

/**
 * Orders two values for `<`, `>`, `<=` and `>=`. A blank and a date give NaN, so all four are
 * false.
 */
export function orderOf(a: Value, b: Value, timeZone: string): number {
  if (isList(a) || isList(b)) throw new FillError(listAsOne());
  const order = orderIfAlike(a, b, timeZone);
  if (order !== undefined) return order;
  if (isBlank(a) || isBlank(b)) return NaN;
  throw new FillError(notComparable(toText(a), toText(b)));
}

function orderIfAlike(a: Value, b: Value, timeZone: string): number | undefined {
  const first = likeOther(a, b, timeZone);
  const second = likeOther(b, first, timeZone);
  if (isDecimal(first) && isDecimal(second))
    return withoutResidue(first).comparedTo(withoutResidue(second));
  if (first instanceof Moment && second instanceof Moment) {
    return (first.kind === 'time') === (second.kind === 'time') ? first.ms - second.ms : undefined;
  }
  if (first === null && second === null) return 0;
  const alike = typeof first === typeof second && typeof first !== 'object';
  return alike ? compareValues(first, second) : undefined;
}

/** Converts the value to the kind of the other one, if it can be read that way. */
function likeOther(value: Value, other: Value, timeZone: string): Value {
  if (isDecimal(other)) {
    if (isBlank(value)) return ZERO;
    if (value instanceof Moment) return momentToSerial(value);
    const digits = typeof value === 'string' ? readNumber(value) : undefined;
    return digits === undefined ? value : decimal(digits);
  }
  if (other instanceof Moment && typeof value === 'string') {
    return readMoment(value, timeZone) ?? value;
  }
  if (value !== null) return value;
  return typeof other === 'string' ? '' : typeof other === 'boolean' ? false : null;
}

/**
 * A total order for sorting: blanks, numbers, times, dates, text by character code, truth values,
 * then lists item by item.
 */
export function compareValues(a: Value, b: Value): number {
  if (isDecimal(a) && isDecimal(b)) return a.comparedTo(b);
  const byKind = rankOf(a) - rankOf(b);
  if (byKind !== 0) return Math.sign(byKind);
  if (a instanceof Moment && b instanceof Moment) return Math.sign(a.ms - b.ms);
  if (isList(a) && isList(b)) return compareLists(a, b);
  const first = toText(a);
  const second = toText(b);
  return first < second ? -1 : first > second ? 1 : 0;
}

function rankOf(value: Value): number {
  if (value === null || value === '') return 0;
  if (typeof value === 'string') return 4;
  if (typeof value === 'boolean') return 5;
  if (isList(value)) return value.length === 0 ? 0 : 6;
  if (value instanceof Moment) return value.kind === 'time' ? 2 : 3;
  return 1;
}

function compareLists(a: readonly Value[], b: readonly Value[]): number {
  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    const order = compareValues(a[index] ?? null, b[index] ?? null);
    if (order !== 0) return order;
  }
  return Math.sign(a.length - b.length);
}
