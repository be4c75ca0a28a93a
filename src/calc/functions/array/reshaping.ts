import { CellError, type CellValue } from '../../../xlsx/cell-value.ts';
import {
  calculated,
  isCellValue,
  partOf,
  type RangeOrArray,
  toRangeOrArray,
  valuesOf,
} from '../../cells/value.ts';
import { toNumber } from '../../values/coerce.ts';
import {
  CALC_ERROR,
  fail,
  NA_ERROR,
  NUM_ERROR,
  unknown,
  VALUE_ERROR,
} from '../../values/errors.ts';
import { ValueArray } from '../../values/value-array.ts';
import { define, type Definition, type Definitions } from '../define.ts';
import {
  anything,
  anyValue,
  array,
  converted,
  integer,
  many,
  number,
  skippable,
  taking,
  truth,
} from '../parameters.ts';

const size = taking('single', integer);
const padding = skippable(taking('single', anyValue), NA_ERROR);
/** To the stacking functions an error is an element like any other. */
const stackable = converted(taking('array', anything), (value) =>
  isCellValue(value) ? new ValueArray(1, 1, () => value) : toRangeOrArray(value),
);

export function transposed(grid: RangeOrArray): ValueArray {
  calculated(grid);
  return new ValueArray(grid.columns, grid.rows, (row, column) => grid.at(column, row));
}

export function pickRows(grid: RangeOrArray, rows: readonly number[]): ValueArray {
  calculated(grid);
  return new ValueArray(rows.length, grid.columns, (row, column) =>
    grid.at(rows[row] as number, column),
  );
}

function stack(grids: readonly RangeOrArray[]): ValueArray {
  const rows = grids.flatMap((grid) =>
    Array.from({ length: calculated(grid).rows }, (_, row) => ({ grid, row })),
  );
  return new ValueArray(
    rows.length,
    Math.max(...grids.map(({ columns }) => columns)),
    (index, column) => {
      const { grid, row } = rows[index] ?? unknown();
      return column < grid.columns ? grid.at(row, column) : NA_ERROR;
    },
  );
}

function choosing(turn: (grid: RangeOrArray) => RangeOrArray): Definition {
  return define([array, many(array)], (given, lists, { book }) => {
    const grid = turn(given);
    const rows = lists
      .flatMap((list) => valuesOf(list))
      .map((value) => {
        const wanted = Math.trunc(toNumber(value, book));
        if (wanted === 0 || Math.abs(wanted) > grid.rows) fail(VALUE_ERROR);
        return wanted > 0 ? wanted - 1 : grid.rows + wanted;
      });
    return turn(pickRows(grid, rows));
  });
}

/** `keep` gives the first row or column to keep, and how many. */
function cutting(keep: (asked: number, all: number) => [number, number]): Definition {
  return define(
    [array, skippable(size, undefined), skippable(size, undefined)],
    (grid, down, across) => {
      const [top, rows] = down === undefined ? [0, grid.rows] : keep(down, grid.rows);
      const [left, columns] = across === undefined ? [0, grid.columns] : keep(across, grid.columns);
      return rows < 1 || columns < 1 ? CALC_ERROR : partOf(grid, top, left, rows, columns);
    },
  );
}

function flattening(turn: (grid: RangeOrArray) => RangeOrArray): Definition {
  return define([array, skippable(size, 0), skippable(truth, false)], (grid, skips, byColumn) => {
    if (skips < 0 || skips > 3) return VALUE_ERROR;
    const values = valuesOf(byColumn ? transposed(grid) : grid).filter(
      (value) => !((skips & 1 && value === null) || (skips & 2 && value instanceof CellError)),
    );
    return values.length === 0 ? CALC_ERROR : turn(columnOf(values));
  });
}

function wrapping(turn: (grid: RangeOrArray) => RangeOrArray): Definition {
  return define([array, size, padding], (line, width, pad) => {
    if (line.rows > 1 && line.columns > 1) return VALUE_ERROR;
    if (width < 1) return NUM_ERROR;
    const values = valuesOf(line);
    const at = (index: number): CellValue =>
      index < values.length ? (values[index] ?? null) : pad;
    return turn(
      new ValueArray(Math.ceil(values.length / width), width, (row, column) =>
        at(row * width + column),
      ),
    );
  });
}

function columnOf(values: readonly CellValue[]): ValueArray {
  return new ValueArray(values.length, 1, (row) => values[row] ?? null);
}

function asItIs(grid: RangeOrArray): RangeOrArray {
  return grid;
}

export const RESHAPING: Definitions = {
  TRANSPOSE: define([array], transposed),
  VSTACK: define([many(stackable)], stack),
  HSTACK: define([many(stackable)], (grids) => transposed(stack(grids.map(transposed)))),
  CHOOSEROWS: choosing(asItIs),
  CHOOSECOLS: choosing(transposed),
  TAKE: cutting((asked, all) => [
    asked < 0 ? Math.max(all + asked, 0) : 0,
    Math.min(Math.abs(asked), all),
  ]),
  DROP: cutting((asked, all) => [Math.max(asked, 0), all - Math.abs(asked)]),
  TOCOL: flattening(asItIs),
  TOROW: flattening(transposed),
  WRAPROWS: wrapping(asItIs),
  WRAPCOLS: wrapping(transposed),
  EXPAND: define(
    [array, skippable(size, undefined), skippable(size, undefined), padding],
    (grid, rows = grid.rows, columns = grid.columns, pad) => {
      if (rows < calculated(grid).rows || columns < grid.columns) return VALUE_ERROR;
      return new ValueArray(rows, columns, (row, column) =>
        row < grid.rows && column < grid.columns ? grid.at(row, column) : pad,
      );
    },
  ),
  SEQUENCE: define(
    [skippable(size, 1), skippable(size, 1), skippable(number, 1), skippable(number, 1)],
    (rows, columns, first, step) => {
      if (rows < 1 || columns < 1) return rows < 0 || columns < 0 ? VALUE_ERROR : CALC_ERROR;
      return new ValueArray(
        rows,
        columns,
        (row, column) => first + (row * columns + column) * step,
      );
    },
  ),
};
