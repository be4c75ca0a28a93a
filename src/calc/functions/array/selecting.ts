import { CellError, type CellValue } from '../../../xlsx/cell-value.ts';
import {
  calculated,
  isRangeOrArray,
  partOf,
  type RangeOrArray,
  toSingleValue,
  valuesOf,
} from '../../cells/value.ts';
import { toNumber, toTruth } from '../../values/coerce.ts';
import { compare } from '../../values/compare.ts';
import { CALC_ERROR, fail, unknown, VALUE_ERROR } from '../../values/errors.ts';
import { define, type Definitions } from '../define.ts';
import { exactKey } from '../lookup/line-index.ts';
import { anything, array, many, skippable, taking, truth } from '../parameters.ts';
import { pickRows, transposed } from './reshaping.ts';

interface SortKey {
  readonly values: readonly CellValue[];
  readonly direction: number;
}

const flag = skippable(taking('single', truth), false);

/** Does to columns what `select` does to rows, if asked to. */
function along(
  byColumn: boolean,
  grid: RangeOrArray,
  select: (grid: RangeOrArray) => readonly number[],
): RangeOrArray | CellError {
  const upright = byColumn ? transposed(grid) : grid;
  const rows = select(upright);
  if (rows.length === 0) return CALC_ERROR;
  return byColumn ? transposed(pickRows(upright, rows)) : pickRows(upright, rows);
}

function sortedRows(count: number, keys: readonly SortKey[]): number[] {
  if (keys.some(({ direction }) => Math.abs(direction) !== 1)) fail(VALUE_ERROR);
  return Array.from({ length: count }, (_, row) => row).sort((first, second) => {
    for (const { values, direction } of keys) {
      const [a = null, b = null] = [values[first], values[second]];
      if (a instanceof CellError || b instanceof CellError) unknown();
      // Empty cells come last in either direction.
      const order =
        a === null || b === null ? +(a === null) - +(b === null) : compare(a, b) * direction;
      if (order !== 0) return order;
    }
    return 0;
  });
}

function distinctRows(grid: RangeOrArray, onlyOnce: boolean): number[] {
  const firsts = new Map<string, { row: number; isRepeated: boolean }>();
  // Two copies of the last distinct row are enough to show that it repeats.
  for (let row = 0; row < Math.min(calculated(grid).rows, grid.distinctRows + 1); row++) {
    const key = JSON.stringify(valuesOf(partOf(grid, row, 0, 1, grid.columns)).map(exactKey));
    firsts.set(key, { row: firsts.get(key)?.row ?? row, isRepeated: firsts.has(key) });
  }
  return [...firsts.values()]
    .filter((each) => !(onlyOnce && each.isRepeated))
    .map(({ row }) => row);
}

export const SELECTING: Definitions = {
  FILTER: define([array, array, skippable(anything, CALC_ERROR)], (grid, include, otherwise) => {
    const byColumn = !(include.columns === 1 && include.rows === grid.rows);
    if (byColumn && (include.rows > 1 || include.columns !== grid.columns)) return VALUE_ERROR;
    const kept = valuesOf(include, include.distinctRows).map(toTruth);
    const count = kept.at(-1) ? include.rows * include.columns : kept.length;
    const rows = Array.from({ length: count }, (_, row) => row).filter((row) => kept[row] ?? true);
    return rows.length === 0 ? otherwise : along(byColumn, grid, () => rows);
  }),
  UNIQUE: define([array, flag, flag], (grid, byColumn, onlyOnce) =>
    along(byColumn, grid, (upright) => distinctRows(upright, onlyOnce)),
  ),
  SORT: define(
    [array, skippable(array, undefined), skippable(array, undefined), flag],
    (grid, columns, directions, byColumn, { book }) => {
      const [indexes = [], orders = []] = [columns, directions].map((list) =>
        list ? valuesOf(list).map((value) => Math.trunc(toNumber(value, book))) : [1],
      );
      if (orders.length !== 1 && orders.length !== indexes.length) return VALUE_ERROR;
      return along(byColumn, grid, (upright) => {
        const keys = indexes.map((index, at) => ({
          values:
            index < 1 || index > upright.columns
              ? fail(VALUE_ERROR)
              : valuesOf(partOf(upright, 0, index - 1, upright.rows, 1)),
          direction: orders[at] ?? orders[0] ?? 1,
        }));
        return sortedRows(upright.rows, keys);
      });
    },
  ),
  SORTBY: define([array, many(skippable(taking('array', anything), 1))], (grid, rest, { book }) => {
    const lines = rest
      .filter((_, at) => at % 2 === 0)
      .map((line) => (isRangeOrArray(line) ? line : unknown()));
    const byColumn = !lines.every(({ rows, columns }) => columns === 1 && rows === grid.rows);
    if (byColumn && lines.some(({ rows, columns }) => rows > 1 || columns !== grid.columns))
      return VALUE_ERROR;
    const keys = lines.map((line, at) => ({
      values: valuesOf(line),
      direction: toNumber(toSingleValue(rest[at * 2 + 1] ?? 1), book),
    }));
    return along(byColumn, grid, ({ rows }) => sortedRows(rows, keys));
  }),
};
