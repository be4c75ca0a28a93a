import type { CellError } from '../../xlsx/cell-value.ts';
import { DIV0_ERROR, fail, NUM_ERROR, unknown, VALUE_ERROR } from '../values/errors.ts';
import {
  awayFromZero,
  halfAwayFromZero,
  roundTo,
  snapToWhole,
  toFifteenDigits,
  towardsZero,
} from '../values/rounding.ts';
import { numbersOf, onlyNumbers } from './aggregate/gather.ts';
import { divideOrFail } from './aggregate/measures.ts';
import { define, type Definition, type Definitions } from './define.ts';
import { power } from './operators.ts';
import {
  anything,
  converted,
  integer,
  many,
  number,
  omittable,
  skippable,
  strictNumber,
} from './parameters.ts';

/** Outside its domain, each of these gives NaN or infinity, which becomes #NUM!. */
const OF_ONE_NUMBER: Readonly<Record<string, (x: number) => number | CellError>> = {
  ABS: Math.abs,
  SIGN: Math.sign,
  SQRT: Math.sqrt,
  SQRTPI: (x) => Math.sqrt(x * Math.PI),
  EXP: Math.exp,
  LN: Math.log,
  LOG10: Math.log10,
  SIN: Math.sin,
  COS: Math.cos,
  TAN: Math.tan,
  COT: (x) => divideOrFail(1, Math.tan(x)),
  SEC: (x) => 1 / Math.cos(x),
  CSC: (x) => divideOrFail(1, Math.sin(x)),
  ASIN: Math.asin,
  ACOS: Math.acos,
  ATAN: Math.atan,
  ACOT: (x) => Math.PI / 2 - Math.atan(x),
  SINH: Math.sinh,
  COSH: Math.cosh,
  TANH: Math.tanh,
  ASINH: Math.asinh,
  ACOSH: Math.acosh,
  ATANH: Math.atanh,
  FISHER: Math.atanh,
  FISHERINV: Math.tanh,
  DEGREES: (x) => (x * 180) / Math.PI,
  RADIANS: (x) => (x * Math.PI) / 180,
};

const count = converted(number, (x) => (x < 0 ? fail(NUM_ERROR) : Math.floor(x)));
const bits = converted(number, (x) =>
  Number.isInteger(x) && x >= 0 && x < 2 ** 48 ? BigInt(x) : fail(NUM_ERROR),
);

/** `from`, `from - step` and so on, multiplied together. */
function fallingProduct(from: number, factors: number, step = 1): number {
  let product = 1;
  for (let at = 0; at < factors && product < Infinity; at++) product *= from - at * step;
  return product;
}

export function combinations(all: number, chosen: number): number {
  if (chosen > all) fail(NUM_ERROR);
  let ways = 1;
  for (let at = 1; at <= Math.min(chosen, all - chosen) && ways < Infinity; at++) {
    ways = Math.round((ways * (all - at + 1)) / at);
  }
  return ways;
}

function divisor(a: number, b: number): number {
  return b === 0 ? a : divisor(b, a % b);
}

function ofWholeNumbers(combine: (a: number, b: number) => number): Definition {
  return define([many(anything)], (values, { book }) => {
    const numbers = numbersOf(values, book, (value) => onlyNumbers(value) ?? unknown());
    if (values.some((value) => typeof value === 'boolean')) return VALUE_ERROR;
    if (numbers.some((x) => x < 0 || x >= 2 ** 53)) return NUM_ERROR;
    const result = numbers
      .map(Math.floor)
      .reduce((a, b) => (a < 2 ** 53 ? combine(a, b) : a), Math.floor(numbers[0] ?? 0));
    return result < 2 ** 53 ? result : NUM_ERROR;
  });
}

export const MATH: Definitions = {
  ...Object.fromEntries(
    Object.entries(OF_ONE_NUMBER).map(([name, run]) => [name, define([number], run)]),
  ),
  PI: define([], () => Math.PI),
  POWER: define([number, number], power),
  LOG: define([number, omittable(number, 10)], (x, base) =>
    x <= 0 || base <= 0
      ? NUM_ERROR
      : base === 10
        ? Math.log10(x)
        : divideOrFail(Math.log(x), Math.log(base)),
  ),
  ATAN2: define([number, number], (x, y) => (x === 0 && y === 0 ? DIV0_ERROR : Math.atan2(y, x))),
  MOD: define([number, number], (x, by) => {
    // Beyond this quotient, Excel gives #NUM! or a result, by version.
    if (Math.abs(divideOrFail(x, by)) >= 1.1259e12) unknown();
    const rest = x % by;
    return rest !== 0 && rest < 0 !== by < 0 ? rest + by : rest;
  }),
  QUOTIENT: define([strictNumber, strictNumber], (x, by) => Math.trunc(divideOrFail(x, by))),
  FACT: define([count], (n) => fallingProduct(n, n)),
  FACTDOUBLE: define([count], (n) => fallingProduct(n, n / 2, 2)),
  COMBIN: define([count, count], combinations),
  PERMUT: define([count, count], (all, chosen) =>
    chosen > all ? NUM_ERROR : fallingProduct(all, chosen),
  ),
  GCD: ofWholeNumbers(divisor),
  LCM: ofWholeNumbers((a, b) => (a * b === 0 ? 0 : (a / divisor(a, b)) * b)),
  DELTA: define([strictNumber, omittable(strictNumber, 0)], (a, b) => Number(a === b)),
  GESTEP: define([strictNumber, omittable(strictNumber, 0)], (x, step) => Number(x >= step)),
  BITAND: define([bits, bits], (a, b) => Number(a & b)),
  BITOR: define([bits, bits], (a, b) => Number(a | b)),
  BITXOR: define([bits, bits], (a, b) => Number(a ^ b)),
};

type ToWhole = (number: number) => number;

const up: ToWhole = (x) => Math.ceil(snapToWhole(x));
const down: ToWhole = (x) => Math.floor(snapToWhole(x));

function toPlaces(toWhole: ToWhole): Definition {
  return define([number, integer], (x, places) => roundTo(x, places, toWhole));
}

function toMultiple(x: number, unit: number, toWhole: ToWhole): number {
  const multiple = unit === 0 ? 0 : toWhole(x / unit) * unit;
  // Tidying the digits suits a unit like 0.1, but would put an error into quarters of an hour.
  return Number(unit.toPrecision(10)) === unit ? toFifteenDigits(multiple) : multiple;
}

function signed(x: number, unit: number, toWhole: ToWhole): number | CellError {
  return x > 0 && unit < 0 ? NUM_ERROR : toMultiple(x, unit, toWhole);
}

/** `turned` is how a negative number goes when the third argument says so. */
function withMode(toWhole: ToWhole, turned: ToWhole): Definition {
  return define([number, skippable(number, 1), omittable(number, 0)], (x, unit, mode) =>
    toMultiple(x, Math.abs(unit), x < 0 && mode !== 0 ? turned : toWhole),
  );
}

function precise(toWhole: ToWhole): Definition {
  return define([number, skippable(number, 1)], (x, unit) =>
    toMultiple(x, Math.abs(unit), toWhole),
  );
}

export const ROUNDING: Definitions = {
  ROUND: toPlaces(halfAwayFromZero),
  ROUNDUP: toPlaces(awayFromZero),
  ROUNDDOWN: toPlaces(towardsZero),
  TRUNC: define([number, omittable(integer, 0)], (x, places) => roundTo(x, places, towardsZero)),
  INT: define([number], down),
  EVEN: define([number], (x) => awayFromZero(x / 2) * 2),
  ODD: define([number], (x) => (x < 0 ? -1 : 1) * (up((Math.abs(x) + 1) / 2) * 2 - 1)),
  CEILING: define([number, number], (x, unit) => signed(x, unit, up)),
  FLOOR: define([number, number], (x, unit) =>
    unit === 0 && x !== 0 ? DIV0_ERROR : signed(x, unit, down),
  ),
  'CEILING.MATH': withMode(up, down),
  'FLOOR.MATH': withMode(down, up),
  'CEILING.PRECISE': precise(up),
  'ISO.CEILING': precise(up),
  'FLOOR.PRECISE': precise(down),
  MROUND: define([strictNumber, strictNumber], (x, unit) =>
    x * unit < 0 ? NUM_ERROR : toMultiple(x, unit, halfAwayFromZero),
  ),
};
