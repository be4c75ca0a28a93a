import { CellError, type CellValue } from '../../xlsx/cell-value.ts';
import { fail, NA, unknown, VALUE } from '../values/errors.ts';
import { LARGEST_ARRAY, Matrix } from '../values/matrix.ts';
import { Range, Union } from './range.ts';

export type Grid = Matrix | Range;
export type Lambda = (values: readonly Value[]) => Value;
/** Whatever a part of a formula can stand for. */
export type Value = CellValue | Grid | Union | Lambda;

export function isGrid(value: Value | undefined): value is Grid {
  return value instanceof Range || value instanceof Matrix;
}

export function isCellValue(value: Value): value is CellValue {
  if (typeof value === 'object') return value === null || value instanceof CellError;
  return typeof value !== 'function';
}

/** A grid of one cell becomes that cell's value. */
export function simplify(value: Value): CellValue | Grid {
  if (isGrid(value)) return value.rows === 1 && value.columns === 1 ? value.at(0, 0) : value;
  if (value instanceof Union) return VALUE;
  return typeof value === 'function' ? unknown() : value;
}

/** Excel has no arrays within arrays, and what it does in their place varies. */
export function toCellValue(value: Value): CellValue {
  const simple = simplify(value);
  return isGrid(simple) ? unknown() : simple;
}

export function toGrid(value: Value): Grid {
  if (isGrid(value)) return value;
  if (value instanceof CellError) fail(value);
  return isCellValue(value) ? new Matrix(1, 1, () => value) : fail(VALUE);
}

/** Computes the formulas in a grid that is about to be read in full. */
export function settled<Kind extends Value>(value: Kind): Kind {
  if (value instanceof Range) value.sheet.settle(value);
  return value;
}

export function partOf(grid: Grid, top: number, left: number, rows: number, columns: number): Grid {
  if (grid instanceof Range) return grid.part(top, left, rows, columns);
  const distinctRows = Math.min(rows, Math.max(grid.distinctRows - top, 1));
  return new Matrix(rows, columns, (row, column) => grid.at(top + row, left + column), {
    distinctRows,
    countsEmpty: grid.countsEmpty,
  });
}

/** Every value, row by row. */
export function valuesOf(grid: Grid, rows = grid.rows): CellValue[] {
  const { columns } = settled(grid);
  if (rows * columns > LARGEST_ARRAY) unknown();
  const values: CellValue[] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) values.push(grid.at(row, column));
  }
  return values;
}

/** A single row or column repeats across a larger area; any other grid runs out, into #N/A. */
export function spreadAt(value: CellValue | Grid, row: number, column: number): CellValue {
  if (!isGrid(value)) return value;
  const down = value.rows === 1 ? 0 : row;
  const across = value.columns === 1 ? 0 : column;
  return down < value.rows && across < value.columns ? value.at(down, across) : NA;
}

/** Combines grids element by element. `combine` is given the same list each time, refilled. */
export function elementwise(
  operands: readonly (CellValue | Grid)[],
  combine: (values: CellValue[]) => CellValue,
): Matrix {
  const grids = operands.filter(isGrid).map(settled);
  const rows = Math.max(1, ...grids.map((grid) => grid.rows));
  const columns = Math.max(1, ...grids.map((grid) => grid.columns));
  const distinct = grids.map((grid) =>
    grid.rows === rows || grid.rows === 1 ? grid.distinctRows : grid.rows + 1,
  );
  const elements: CellValue[] = [];
  return new Matrix(
    rows,
    columns,
    (row, column) => {
      for (let index = 0; index < operands.length; index++)
        elements[index] = spreadAt(operands[index] ?? null, row, column);
      return combine(elements);
    },
    { distinctRows: Math.max(1, ...distinct), countsEmpty: true },
  );
}
