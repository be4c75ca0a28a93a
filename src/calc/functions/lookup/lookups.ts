import { Range } from '../../cells/range.ts';
import { partOf, type RangeOrArray } from '../../cells/value.ts';
import type { Comparable } from '../../values/compare.ts';
import { fail, NA_ERROR, REF_ERROR, unknown, VALUE_ERROR } from '../../values/errors.ts';
import { define, type Definition, type Definitions } from '../define.ts';
import {
  anything,
  array,
  grid,
  integer,
  number,
  omittable,
  plainValue,
  skippable,
  taking,
  truth,
} from '../parameters.ts';
import { findByHalving, findExact, findNearest, findSorted, lengthOf } from './search.ts';

function isLine({ rows, columns }: RangeOrArray): boolean {
  return rows === 1 || columns === 1;
}

function found(position: number): number {
  return position < 0 ? fail(NA_ERROR) : position;
}

function find(wanted: Comparable, line: RangeOrArray, order: number): number {
  if (wanted === null) return order === 0 ? -1 : findSorted(0, line, order > 0 ? 1 : -1);
  return order === 0 ? findExact(wanted, line, true) : findSorted(wanted, line, order > 0 ? 1 : -1);
}

function tableLookup(isVertical: boolean): Definition {
  return define(
    [taking('single', plainValue), grid, taking('single', integer), omittable(truth, true)],
    (wanted, table, index, isSorted) => {
      const { rows, columns } = table;
      if (index < 1) return VALUE_ERROR;
      const line = isVertical ? partOf(table, 0, 0, rows, 1) : partOf(table, 0, 0, 1, columns);
      const position = find(wanted, line, isSorted ? 1 : 0);
      if (position < 0) return NA_ERROR;
      if (index > (isVertical ? columns : rows)) return REF_ERROR;
      return isVertical ? table.at(position, index - 1) : table.at(index - 1, position);
    },
  );
}

/** The search of XLOOKUP and XMATCH. */
function findAsAsked(
  wanted: Comparable,
  line: RangeOrArray,
  matchMode: number,
  searchMode: number,
): number {
  if (matchMode === 3) unknown();
  if (!isLine(line) || matchMode < -1 || matchMode > 2 || ![1, 2].includes(Math.abs(searchMode)))
    fail(VALUE_ERROR);
  if (Math.abs(searchMode) === 2) {
    return matchMode === 2
      ? fail(VALUE_ERROR)
      : findByHalving(wanted, line, matchMode, searchMode / 2);
  }
  if (matchMode === 1 || matchMode === -1)
    return findNearest(wanted, line, matchMode, searchMode < 0);
  return findExact(wanted, line, matchMode === 2, searchMode < 0);
}

export const LOOKUPS: Definitions = {
  VLOOKUP: tableLookup(true),
  HLOOKUP: tableLookup(false),
  MATCH: define([plainValue, grid, omittable(number, 1)], (wanted, line, order) =>
    isLine(line) ? found(find(wanted, line, order)) + 1 : NA_ERROR,
  ),
  LOOKUP: define([plainValue, array, omittable(array, undefined)], (wanted, table, results) => {
    const { rows, columns } = table;
    const isWide = columns > rows;
    const line = isWide ? partOf(table, 0, 0, 1, columns) : partOf(table, 0, 0, rows, 1);
    const position = found(find(wanted, line, 1));
    if (!results) return isWide ? table.at(rows - 1, position) : table.at(position, columns - 1);
    if (!isLine(results)) return NA_ERROR;
    // A range that is too short is read on beyond its end.
    if (position >= lengthOf(results) && !(results instanceof Range && lengthOf(results) > 1))
      unknown();
    return results.rows === 1 ? results.at(0, position) : results.at(position, 0);
  }),
  XMATCH: define(
    [plainValue, array, skippable(integer, 0), skippable(integer, 1)],
    (wanted, line, matchMode, searchMode) =>
      found(findAsAsked(wanted, line, matchMode, searchMode)) + 1,
  ),
  XLOOKUP: define(
    [
      plainValue,
      array,
      array,
      skippable(anything, NA_ERROR),
      skippable(integer, 0),
      skippable(integer, 1),
    ],
    (wanted, line, results, otherwise, matchMode, searchMode) => {
      const isVertical = line.columns === 1 && line.rows === results.rows;
      if (!isVertical && (line.rows > 1 || line.columns !== results.columns)) return VALUE_ERROR;
      const position = findAsAsked(wanted, line, matchMode, searchMode);
      if (position < 0) return otherwise;
      return isVertical
        ? partOf(results, position, 0, 1, results.columns)
        : partOf(results, 0, position, results.rows, 1);
    },
  ),
};
