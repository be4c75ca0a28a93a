import { columnLetters } from '../../xlsx/address.ts';
import { CellError, type CellValue } from '../../xlsx/cell-value.ts';
import { Range, Union } from '../cells/range.ts';
import { type CalcValue, isRangeOrArray, simplify, toSingleValue } from '../cells/value.ts';
import { NA_ERROR, STORABLE_ERRORS, unknown } from '../values/errors.ts';
import { define, type Definition, type Definitions } from './define.ts';
import { anything, anyValue, omittable, range, strictInteger, text } from './parameters.ts';

const TYPES: Readonly<Record<string, number>> = { number: 1, string: 2, boolean: 4 };

function is(holds: (value: CellValue) => boolean): Definition {
  return define([anyValue], holds);
}

function isNA(value: CellValue): boolean {
  return value instanceof CellError && value.text === NA_ERROR.text;
}

/** N and T look at the first cell of a range. */
function firstOf(value: CalcValue): CellValue {
  return value instanceof Range ? value.at(0, 0) : toSingleValue(value);
}

export const INFORMATION: Definitions = {
  ISBLANK: is((value) => value === null),
  ISNUMBER: is((value) => typeof value === 'number'),
  ISTEXT: is((value) => typeof value === 'string'),
  ISNONTEXT: is((value) => typeof value !== 'string'),
  ISLOGICAL: is((value) => typeof value === 'boolean'),
  ISERROR: is((value) => value instanceof CellError),
  ISERR: is((value) => value instanceof CellError && !isNA(value)),
  ISNA: is(isNA),
  ISEVEN: define([strictInteger], (number) => number % 2 === 0),
  ISODD: define([strictInteger], (number) => number % 2 !== 0),
  ISREF: define([anything], (value) => value instanceof Range || value instanceof Union),
  ISFORMULA: define([range], ({ sheet, top, left, rows, columns }) => {
    const task = sheet.taskAt(top, left);
    return rows * columns > 1 || task?.cell.array ? unknown() : task !== undefined;
  }),
  SHEET: define([omittable(anything, undefined)], (given, { sheet }) =>
    given === undefined
      ? sheet.index + 1
      : given instanceof Range
        ? given.sheet.index + 1
        : unknown(),
  ),
  NA: define([], () => NA_ERROR),
  'ERROR.TYPE': define([anyValue], (value) =>
    value instanceof CellError ? STORABLE_ERRORS.indexOf(value.text) + 1 || unknown() : NA_ERROR,
  ),
  TYPE: define([anything], (given) => {
    const value = simplify(given);
    if (isRangeOrArray(value)) return value instanceof Range ? unknown() : 64;
    return value instanceof CellError ? 16 : (TYPES[typeof value] ?? 1);
  }),
  N: define([anything], (given) => {
    const value = firstOf(given);
    return value instanceof CellError ? value : typeof value === 'string' ? 0 : Number(value);
  }),
  T: define([anything], (given) => {
    const value = firstOf(given);
    return value instanceof CellError || typeof value === 'string' ? value : '';
  }),
  CELL: define([text, omittable(range, undefined)], (kind, given, { sheet, attempt }) => {
    // Without a reference, it is about whichever cell is selected.
    const cell = given ?? unknown();
    switch (kind.toLowerCase()) {
      case 'row':
        return cell.top;
      case 'col':
        return cell.left;
      case 'contents':
        return cell.at(0, 0);
      case 'address':
        return cell.sheet === sheet ? `$${columnLetters(cell.left)}$${cell.top}` : unknown();
      case 'filename':
        attempt.isPathRead = true;
        return attempt.path + cell.sheet.source.name;
      default:
        return unknown();
    }
  }),
};
