import { CellError, type CellValue } from '../../xlsx/cell-value.ts';
import { fail, NA_ERROR, unknown, VALUE_ERROR } from '../values/errors.ts';
import { LARGEST_ARRAY, ValueArray } from '../values/value-array.ts';
import { Range, Union } from './range.ts';

export type RangeOrArray = ValueArray | Range;
export type Lambda = (values: readonly CalcValue[]) => CalcValue;
/** Whatever a part of a formula can stand for. */
export type CalcValue = CellValue | RangeOrArray | Union | Lambda;

export function isRangeOrArray(value: CalcValue | undefined): value is RangeOrArray {
  return value instanceof Range || value instanceof ValueArray;
}

export function isCellValue(value: CalcValue): value is CellValue {
  if (typeof value === 'object') return value === null || value instanceof CellError;
  return typeof value !== 'function';
}

/** A range or array of one cell becomes that cell's value. */
export function simplify(value: CalcValue): CellValue | RangeOrArray {
  if (isRangeOrArray(value))
    return value.rows === 1 && value.columns === 1 ? value.at(0, 0) : value;
  if (value instanceof Union) return VALUE_ERROR;
  return typeof value === 'function' ? unknown() : value;
}

/** Excel has no arrays within arrays, and what it does in their place varies. */
export function toSingleValue(value: CalcValue): CellValue {
  const simple = simplify(value);
  return isRangeOrArray(simple) ? unknown() : simple;
}

export function toRangeOrArray(value: CalcValue): RangeOrArray {
  if (isRangeOrArray(value)) return value;
  if (value instanceof CellError) fail(value);
  return isCellValue(value) ? new ValueArray(1, 1, () => value) : fail(VALUE_ERROR);
}

/** Computes the formulas in a range that is about to be read in full, and returns the range. */
export function calculated<Kind extends CalcValue>(value: Kind): Kind {
  if (value instanceof Range) value.sheet.calculate(value);
  return value;
}

export function partOf(
  grid: RangeOrArray,
  top: number,
  left: number,
  rows: number,
  columns: number,
): RangeOrArray {
  if (grid instanceof Range) return grid.part(top, left, rows, columns);
  const distinctRows = Math.min(rows, Math.max(grid.distinctRows - top, 1));
  return new ValueArray(rows, columns, (row, column) => grid.at(top + row, left + column), {
    distinctRows,
    countsEmpty: grid.countsEmpty,
  });
}

/** Every value, row by row. */
export function valuesOf(grid: RangeOrArray, rows = grid.rows): CellValue[] {
  const { columns } = calculated(grid);
  if (rows * columns > LARGEST_ARRAY) unknown();
  const values: CellValue[] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) values.push(grid.at(row, column));
  }
  return values;
}

/**
 * A single row or column repeats across a larger area. Past the end of any other array, the value
 * is #N/A.
 */
export function spreadAt(value: CellValue | RangeOrArray, row: number, column: number): CellValue {
  if (!isRangeOrArray(value)) return value;
  const down = value.rows === 1 ? 0 : row;
  const across = value.columns === 1 ? 0 : column;
  return down < value.rows && across < value.columns ? value.at(down, across) : NA_ERROR;
}

/**
 * Combines arrays element by element. `combine` must not keep its list, which is reused for each
 * element.
 */
export function elementwise(
  operands: readonly (CellValue | RangeOrArray)[],
  combine: (values: CellValue[]) => CellValue,
): ValueArray {
  const grids = operands.filter(isRangeOrArray).map(calculated);
  const rows = Math.max(1, ...grids.map((grid) => grid.rows));
  const columns = Math.max(1, ...grids.map((grid) => grid.columns));
  const distinct = grids.map((grid) =>
    grid.rows === rows || grid.rows === 1 ? grid.distinctRows : grid.rows + 1,
  );
  const elements: CellValue[] = [];
  return new ValueArray(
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
