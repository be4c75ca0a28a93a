import { valuesOf } from '../../cells/value.ts';
import { checkedNumber } from '../../values/coerce.ts';
import { fail, NUM_ERROR, unknown, VALUE_ERROR } from '../../values/errors.ts';
import { arrayOf, LARGEST_ARRAY, ValueArray } from '../../values/value-array.ts';
import { onlyNumbers } from '../aggregate/gather.ts';
import { define, type Definitions } from '../define.ts';
import { array, converted, integer, taking } from '../parameters.ts';

const LARGEST_INVERTED = 200;

const numbers = converted(array, (grid) => {
  const all = valuesOf(grid).map((value) => onlyNumbers(value) ?? fail(VALUE_ERROR));
  return Array.from({ length: grid.rows }, (_, row) =>
    all.slice(row * grid.columns, (row + 1) * grid.columns),
  );
});

function at(rows: readonly (readonly number[])[], row: number, column: number): number {
  return rows[row]?.[column] ?? 0;
}

/** Gauss-Jordan elimination, beside a unit matrix. */
function eliminate(square: readonly number[][]): { determinant: number; inverse?: number[][] } {
  const size = square.length;
  if (square[0]?.length !== size) fail(VALUE_ERROR);
  if (size > LARGEST_INVERTED) unknown();
  let rows = square.map((row, index) => [
    ...row,
    ...row.map((_, column) => Number(column === index)),
  ]);
  let determinant = 1;
  for (let column = 0; column < size; column++) {
    const sizes = rows.map((row, index) => (index < column ? -1 : Math.abs(row[column] ?? 0)));
    const best = sizes.indexOf(Math.max(...sizes));
    const pivot = at(rows, best, column);
    if (pivot === 0) return { determinant: 0 };
    determinant *= best === column ? pivot : -pivot;
    const unit = (rows[best] ?? []).map((value) => value / pivot);
    rows[best] = rows[column] ?? [];
    rows = rows.map((row, index) =>
      index === column
        ? unit
        : row.map((value, across) => value - (row[column] ?? 0) * (unit[across] ?? 0)),
    );
  }
  return { determinant, inverse: rows.map((row) => row.slice(size)) };
}

export const ALGEBRA: Definitions = {
  MMULT: define([numbers, numbers], (left, right) => {
    const columns = right[0]?.length ?? 0;
    if (left[0]?.length !== right.length) return VALUE_ERROR;
    if (left.length * right.length * columns > 10 * LARGEST_ARRAY) unknown();
    return new ValueArray(left.length, columns, (row, column) =>
      checkedNumber(
        right.reduce((sum, _, inner) => sum + at(left, row, inner) * at(right, inner, column), 0),
      ),
    );
  }),
  MDETERM: define([numbers], (square) => eliminate(square).determinant),
  MINVERSE: define([numbers], (square) => {
    const inverse = eliminate(square).inverse ?? fail(NUM_ERROR);
    // The matrix is almost singular, so the result is rounding noise and would differ from Excel's.
    if (inverse.flat().some((value) => !(Math.abs(value) < 1e12))) unknown();
    return arrayOf(inverse);
  }),
  MUNIT: define([taking('single', integer)], (size) =>
    size < 1 ? VALUE_ERROR : new ValueArray(size, size, (row, column) => Number(row === column)),
  ),
};
