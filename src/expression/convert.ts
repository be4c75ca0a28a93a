import type { Decimal } from 'decimal.js';
import { Moment } from '../data/moment.ts';
import { readNumber } from '../data/read-number.ts';
import {
  conditionExpected,
  dateAsNumber,
  listAsOne,
  numberExpected,
} from '../messages/expression.ts';
import { FillError } from '../problems/errors.ts';
import { decimal, isDecimal, presentable, withinRange, withoutResidue, ZERO } from './decimal.ts';
import type { Value } from './value.ts';

export function isList(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

/** Whether the value is missing, holds only spaces, or is a list without items. */
export function isBlank(value: Value): boolean {
  if (typeof value === 'string') return value.trim() === '';
  return value === null || (isList(value) && value.length === 0);
}

export function toText(value: Value): string {
  if (typeof value === 'string') return value;
  if (value === null) return '';
  if (isDecimal(value)) return presentable(value).toFixed();
  return isList(value) ? value.map(toText).join(',') : value.toString();
}

/** A blank is 0, and text is read as people type numbers. */
export function toDecimal(value: Value): Decimal {
  if (isDecimal(value)) return value;
  if (isList(value)) throw new FillError(listAsOne());
  if (isBlank(value)) return ZERO;
  if (value instanceof Moment) throw new FillError(dateAsNumber(toText(value)));
  const digits = typeof value === 'string' ? readNumber(value) : undefined;
  if (digits === undefined) throw new FillError(numberExpected(toText(value)));
  return withinRange(decimal(digits).toSignificantDigits());
}

/** A blank has no items, and any other single value is one item. */
export function toList(value: Value): readonly Value[] {
  if (isList(value)) return value;
  return value === null || value === '' ? [] : [value];
}

/** Flattens nested lists into their single values. */
export function leavesOf(value: Value): readonly Value[] {
  if (!isList(value)) return [value];
  return value.some(isList) ? value.flatMap(leavesOf) : value;
}

/** A blank and 0 are false. Text counts only if it says `true` or `false`. */
export function isTrue(value: Value): boolean {
  if (typeof value === 'boolean') return value;
  if (isDecimal(value)) return !withoutResidue(value).isZero();
  if (isBlank(value)) return false;
  const word = typeof value === 'string' ? value.trim().toLowerCase() : undefined;
  if (word === 'true' || word === 'false') return word === 'true';
  throw new FillError(conditionExpected(toText(value)));
}
