import type { CellError } from '../../xlsx/cell-value.ts';
import { DIV0_ERROR, NUM_ERROR } from '../values/errors.ts';
import {
  awayFromZero,
  halfAwayFromZero,
  roundTo,
  snapToWhole,
  toFifteenDigits,
  towardsZero,
} from '../values/rounding.ts';
import { define, type Definition, type Definitions } from './define.ts';
import { integer, number, omittable, skippable, strictNumber } from './parameters.ts';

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
