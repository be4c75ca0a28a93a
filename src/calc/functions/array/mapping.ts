import { type Grid, partOf, settled, toCellValue, toGrid, type Value } from '../../cells/value.ts';
import { unknown, VALUE } from '../../values/errors.ts';
import { LARGEST_ARRAY, Matrix } from '../../values/matrix.ts';
import { define, type Definitions } from '../define.ts';
import { anything, array, integer, lambda, many, skippable, taking } from '../parameters.ts';

const size = taking('single', integer);
const initial = skippable(taking('array', anything), undefined);

/** A lambda is given a range's cells as references, which it may offset. */
function elementAt(grid: Grid, row: number, column: number): Value {
  return grid instanceof Matrix ? grid.at(row, column) : grid.part(row, column, 1, 1);
}

export const MAPPING: Definitions = {
  MAP: define([many(taking('array', anything))], (values) => {
    const [grids, run] = [values.slice(0, -1).map(toGrid).map(settled), values.at(-1)];
    const [first] = grids;
    if (!first || typeof run !== 'function') return VALUE;
    if (grids.some(({ rows, columns }) => rows !== first.rows || columns !== first.columns))
      unknown();
    return new Matrix(first.rows, first.columns, (row, column) =>
      toCellValue(run(grids.map((grid) => elementAt(grid, row, column)))),
    );
  }),
  BYROW: define(
    [array, lambda],
    (grid, run) =>
      new Matrix(settled(grid).rows, 1, (row) =>
        toCellValue(run([partOf(grid, row, 0, 1, grid.columns)])),
      ),
  ),
  BYCOL: define(
    [array, lambda],
    (grid, run) =>
      new Matrix(1, settled(grid).columns, (_, column) =>
        toCellValue(run([partOf(grid, 0, column, grid.rows, 1)])),
      ),
  ),
  MAKEARRAY: define([size, size, lambda], (rows, columns, run) =>
    rows < 1 || columns < 1
      ? VALUE
      : new Matrix(rows, columns, (row, column) => toCellValue(run([row + 1, column + 1]))),
  ),
  SCAN: define([initial, array, lambda], (start, grid, run) => {
    let soFar = start === undefined ? unknown() : toCellValue(start);
    return new Matrix(
      settled(grid).rows,
      grid.columns,
      (row, column) => (soFar = toCellValue(run([soFar, elementAt(grid, row, column)]))),
    );
  }),
  REDUCE: define([initial, array, lambda], (start, grid, run) => {
    let soFar = start === undefined ? unknown() : start;
    const { rows, columns } = settled(grid);
    if (rows * columns > LARGEST_ARRAY) unknown();
    for (let index = 0; index < rows * columns; index++) {
      soFar = run([soFar, elementAt(grid, Math.floor(index / columns), index % columns)]);
    }
    return soFar;
  }),
};
