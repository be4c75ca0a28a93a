import { CellError, type CellValue } from '../../xlsx/cell-value.ts';
import { Range } from '../cells/range.ts';
import { type CalcValue, type Lambda, toRangeOrArray } from '../cells/value.ts';
import { isDateSerial } from '../values/calendar.ts';
import { toExcelText, toNumber, toTruth } from '../values/coerce.ts';
import type { Comparable } from '../values/compare.ts';
import { fail, NUM_ERROR, VALUE_ERROR } from '../values/errors.ts';
import { towardsZero } from '../values/rounding.ts';
import type { Context } from './context.ts';
import type { Parameter, Takes } from './define.ts';

function parameter<Type>(
  takes: Takes,
  convert: (value: CalcValue, context: Context) => Type,
): Parameter<Type> {
  return {
    takes: [takes],
    count: 'one',
    read: (values, index, context) => convert(values[index] ?? null, context),
  };
}

export function converted<From, To>(
  from: Parameter<From>,
  convert: (value: From, context: Context) => To,
): Parameter<To> {
  return {
    ...from,
    read: (values, at, context) => convert(from.read(values, at, context), context),
  };
}

export function taking<Type>(takes: Takes, base: Parameter<Type>): Parameter<Type> {
  return { ...base, takes: [takes] };
}

/**
 * An optional argument of an older function. If it is left out between commas it is empty, and not
 * the default.
 */
export function omittable<Type, Default>(
  base: Parameter<Type>,
  fallback: Default,
): Parameter<Type | Default> {
  return {
    takes: base.takes,
    count: 'optional',
    read: (values, at, context) => (at < values.length ? base.read(values, at, context) : fallback),
  };
}

/**
 * An optional argument of a newer function. If it is left out between commas it has its default.
 */
export function skippable<Type, Default>(
  base: Parameter<Type>,
  fallback: Default,
): Parameter<Type | Default> {
  return {
    takes: base.takes,
    count: 'optional',
    read: (values, at, context) =>
      values[at] === undefined ? fallback : base.read(values, at, context),
  };
}

/** All the remaining arguments. */
export function many<Type>(base: Parameter<Type>): Parameter<Type[]> {
  return {
    takes: base.takes,
    count: 'many',
    read(values, from, context) {
      const read: Type[] = [];
      for (let index = from; index < values.length; index += base.takes.length) {
        read.push(base.read(values, index, context));
      }
      return read;
    },
  };
}

/** Two arguments, for `many`. */
export function pair<A, B>(first: Parameter<A>, second: Parameter<B>): Parameter<[A, B]> {
  return {
    takes: [...first.takes, ...second.takes],
    count: 'one',
    read: (values, at, context) => [
      first.read(values, at, context),
      second.read(values, at + 1, context),
    ],
  };
}

/** Takes one value, which may be an error. */
export const anyValue = parameter('value', (value) => value as CellValue);
export const plainValue = converted(anyValue, (value): Comparable =>
  value instanceof CellError ? fail(value) : value,
);
export const number = parameter('value', (value, { book }) => toNumber(value as CellValue, book));
export const integer = converted(number, towardsZero);
export const text = converted(anyValue, toExcelText);
export const truth = converted(anyValue, toTruth);
export const date = converted(number, checkedDate);

/** The functions that came from the Analysis ToolPak take no truth value for a number. */
export const strictNumber = parameter('cell', (value, { book }) =>
  typeof value === 'boolean' ? fail(VALUE_ERROR) : toNumber(value as CellValue, book),
);
export const strictInteger = converted(strictNumber, towardsZero);
export const strictDate = converted(strictNumber, (serial, at) =>
  Math.floor(checkedDate(serial, at)),
);

export const anything = parameter('reference', (value) => value);
export const grid = parameter('reference', toRangeOrArray);
export const array = parameter('array', toRangeOrArray);
export const range = parameter('reference', (value) =>
  value instanceof Range ? value : fail(value instanceof CellError ? value : VALUE_ERROR),
);
export const lambda = parameter('reference', (value): Lambda =>
  typeof value === 'function' ? value : fail(VALUE_ERROR),
);

export function checkedDate(serial: number, { book }: Context): number {
  return isDateSerial(serial, book.dateSystem) ? serial : fail(NUM_ERROR);
}
