import { Moment } from '../../data/moment.ts';
import { readMoment } from '../../data/read-moment.ts';
import {
  dateExpected,
  listAsOne,
  notOneOf,
  outOfRange,
  timeExpected,
} from '../../messages/expression.ts';
import { FillError } from '../../problems/errors.ts';
import { serialToMoment } from '../calendar/days.ts';
import { isBlank, isList, toDecimal, toText } from '../convert.ts';
import { isDecimal, withoutResidue } from '../decimal.ts';
import type { Environment, Value } from '../value.ts';
import { type ArgumentReader, NO_RESULT } from './define.ts';

export const unconverted = (value: Value): Value => value;

/** A fraction is dropped, as Excel drops it from a count. */
export function toInteger(value: Value): number {
  return Math.trunc(withoutResidue(toDecimal(value)).toNumber()) || 0;
}

export function integerFrom(least: number, most?: number): (value: Value) => number {
  return (value) => checkRange(toInteger(value), least, most);
}

export function checkRange(number: number, least: number, most?: number): number {
  if (number >= least && number <= (most ?? Infinity)) return number;
  throw new FillError(outOfRange(String(number), least, most));
}

/** Wraps a reader so that a blank argument makes the whole call blank. */
export function unlessBlank<Type>(parameter: ArgumentReader<Type>): ArgumentReader<Type> {
  return (value, environment) => (isBlank(value) ? NO_RESULT : parameter(value, environment));
}

/** Reads a date, a time or both. Text and serial numbers are accepted too. */
export function toMoment(value: Value, environment: Environment): Moment {
  const found = findMoment(value, environment);
  if (!found) throw new FillError(timeExpected(toText(value)));
  return found;
}

/** Reads a date, with or without a time of day. */
export function toDate(value: Value, environment: Environment): Moment {
  const found = findMoment(value, environment);
  if (!found || found.kind === 'time') throw new FillError(dateExpected(toText(value)));
  return found;
}

export const givenMoment = unlessBlank(toMoment);
export const givenDate = unlessBlank(toDate);

function findMoment(value: Value, { timeZone }: Environment): Moment | undefined {
  if (value instanceof Moment) return value;
  if (isList(value)) throw new FillError(listAsOne());
  if (isDecimal(value)) return serialToMoment(value);
  return typeof value === 'string' ? readMoment(value, timeZone) : undefined;
}

/** Wraps a reader so that the parser also checks quoted text that is written in the expression. */
export function checked<Type>(
  convert: (value: Value) => Type,
  checkLiteral: (text: string) => unknown = convert,
): ArgumentReader<Type> {
  return Object.assign((value: Value) => convert(value), { checkLiteral });
}

/** Reads one of a set of keywords, typed in any case or width. */
export function keyword<Choice extends string>(
  choices: readonly Choice[],
): (value: Value) => Choice {
  return (value) => {
    const typed = toText(value).normalize('NFKC').trim().toUpperCase();
    const choice = choices.find((each) => each === typed);
    if (!choice) throw new FillError(notOneOf(toText(value), choices));
    return choice;
  };
}
