import {
  calculated,
  type CalcValue,
  partOf,
  type RangeOrArray,
  toRangeOrArray,
  toSingleValue,
} from '../../cells/value.ts';
import { unknown, VALUE_ERROR } from '../../values/errors.ts';
import { LARGEST_ARRAY, ValueArray } from '../../values/value-array.ts';
import { define, type Definitions } from '../define.ts';
import { anything, array, integer, lambda, many, skippable, taking } from '../parameters.ts';

const size = taking('single', integer);
const initial = skippable(taking('array', anything), undefined);

/** A lambda is given a range's cells as references, which it may offset. */
function elementAt(grid: RangeOrArray, row: number, column: number): CalcValue {
  return grid instanceof ValueArray ? grid.at(row, column) : grid.part(row, column, 1, 1);
}

export const MAPPING: Definitions = {
  MAP: define([many(taking('array', anything))], (values) => {
    const [grids, run] = [values.slice(0, -1).map(toRangeOrArray).map(calculated), values.at(-1)];
    const [first] = grids;
    if (!first || typeof run !== 'function') return VALUE_ERROR;
    if (grids.some(({ rows, columns }) => rows !== first.rows || columns !== first.columns))
      unknown();
    return new ValueArray(first.rows, first.columns, (row, column) =>
      toSingleValue(run(grids.map((grid) => elementAt(grid, row, column)))),
    );
  }),
  BYROW: define(
    [array, lambda],
    (grid, run) =>
      new ValueArray(calculated(grid).rows, 1, (row) =>
        toSingleValue(run([partOf(grid, row, 0, 1, grid.columns)])),
      ),
  ),
  BYCOL: define(
    [array, lambda],
    (grid, run) =>
      new ValueArray(1, calculated(grid).columns, (_, column) =>
        toSingleValue(run([partOf(grid, 0, column, grid.rows, 1)])),
      ),
  ),
  MAKEARRAY: define([size, size, lambda], (rows, columns, run) =>
    rows < 1 || columns < 1
      ? VALUE_ERROR
      : new ValueArray(rows, columns, (row, column) => toSingleValue(run([row + 1, column + 1]))),
  ),
  SCAN: define([initial, array, lambda], (start, grid, run) => {
    let soFar = start === undefined ? unknown() : toSingleValue(start);
    return new ValueArray(
      calculated(grid).rows,
      grid.columns,
      (row, column) => (soFar = toSingleValue(run([soFar, elementAt(grid, row, column)]))),
    );
  }),
  REDUCE: define([initial, array, lambda], (start, grid, run) => {
    let soFar = start === undefined ? unknown() : start;
    const { rows, columns } = calculated(grid);
    if (rows * columns > LARGEST_ARRAY) unknown();
    for (let index = 0; index < rows * columns; index++) {
      soFar = run([soFar, elementAt(grid, Math.floor(index / columns), index % columns)]);
    }
    return soFar;
  }),
};
