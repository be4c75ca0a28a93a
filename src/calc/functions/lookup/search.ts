import { CellError, type CellValue } from '../../../xlsx/cell-value.ts';
import { FEW, Range } from '../../cells/range.ts';
import { calculated, type RangeOrArray } from '../../cells/value.ts';
import { type Comparable, compare, hasWildcards, Wildcards } from '../../values/compare.ts';
import { unknown } from '../../values/errors.ts';
import { exactKey, firstPositionOf } from './line-index.ts';

// Each function here searches one row or one column, and returns a position from 0, or -1.

export function lengthOf(line: RangeOrArray): number {
  return line.rows * line.columns;
}

function valueIn(line: RangeOrArray, position: number): CellValue {
  return line.rows === 1 ? line.at(0, position) : line.at(position, 0);
}

/** Every position past this length repeats the value at its end. */
function distinctLength(line: RangeOrArray): number {
  if (line.rows > 1) return line.distinctRows;
  return line instanceof Range ? line.distinctColumns : line.columns;
}

export function findExact(
  wanted: Comparable,
  line: RangeOrArray,
  withWildcards: boolean,
  backwards = false,
): number {
  if (withWildcards && typeof wanted === 'string' && hasWildcards(wanted)) {
    const pattern = new Wildcards(wanted);
    return scan(line, backwards, (value) => typeof value === 'string' && pattern.matches(value));
  }
  const key = exactKey(wanted);
  const isIndexed = line instanceof Range && line.rows > FEW && key !== null && !backwards;
  return isIndexed
    ? firstPositionOf(key, line)
    : scan(line, backwards, (value) => exactKey(value) === key);
}

function scan(
  line: RangeOrArray,
  backwards: boolean,
  matches: (value: CellValue) => boolean,
): number {
  const length = distinctLength(line);
  if (length > FEW) calculated(line);
  for (let step = 0; step < length; step++) {
    const position = backwards ? length - 1 - step : step;
    if (matches(valueIn(line, position)))
      return backwards && step === 0 ? lengthOf(line) - 1 : position;
  }
  return -1;
}

/**
 * The last value that is not past the wanted one, by halving as Excel does: values of other types
 * are stepped over, and a list that is out of order is not noticed.
 */
export function findSorted(wanted: Comparable, line: RangeOrArray, direction: 1 | -1): number {
  const length = distinctLength(line);
  const orderAt = (position: number): number | undefined => {
    const value = valueIn(line, position);
    const isAlike =
      value !== null && !(value instanceof CellError) && typeof value === typeof wanted;
    return isAlike ? compare(value, wanted) * direction : undefined;
  };
  let found = -1;
  for (let low = 0, high = length - 1; low <= high;) {
    const middle = (low + high) >>> 1;
    let position = middle;
    let order = orderAt(position);
    while (order === undefined && position < high) order = orderAt(++position);
    if (order === undefined || order > 0) {
      high = middle - 1;
      continue;
    }
    found = position;
    low = position + 1;
    if (order !== 0) continue;
    if (direction === 1) while (found + 1 < length && orderAt(found + 1) === 0) found++;
    else while (found > 0 && orderAt(found - 1) === 0) found--;
    break;
  }
  return found === length - 1 ? lengthOf(line) - 1 : found;
}

/** The equal value, or else the nearest that is smaller (-1) or larger (1), in any order. */
export function findNearest(
  wanted: Comparable,
  line: RangeOrArray,
  side: 1 | -1,
  backwards: boolean,
): number {
  const exact = findExact(wanted, line, false, backwards);
  if (exact >= 0) return exact;
  let nearest: Comparable = null;
  scan(line, backwards, (value) => {
    if (value === null || value instanceof CellError || compare(value, wanted) * side < 0)
      return false;
    if (nearest === null || compare(value, nearest) * side < 0) nearest = value;
    return false;
  });
  return nearest === null ? -1 : findExact(nearest, line, false, backwards);
}

/** The binary search of XLOOKUP, which orders values of all types, with empty cells last. */
export function findByHalving(
  wanted: Comparable,
  line: RangeOrArray,
  side: number,
  direction: number,
): number {
  const orderAt = (position: number): number => {
    const value = valueIn(line, position);
    if (value instanceof CellError || wanted === null) unknown();
    return (value === null ? 1 : compare(value, wanted)) * direction;
  };
  // The list may be out of order, so this must probe the same positions as Excel does.
  let [low, high] = [0, lengthOf(line)];
  while (low < high) {
    const middle = (low + high - 1) >>> 1;
    if (orderAt(middle) < 0) low = middle + 1;
    else high = middle;
  }
  const isAt = (position: number): boolean => position < lengthOf(line) && orderAt(position) === 0;
  // Which of several equal values it takes from a descending list is not known.
  if (isAt(low)) return direction < 0 && isAt(low + 1) ? unknown() : low;
  if (side === 0) return -1;
  const nearest = side === direction ? low : low - 1;
  return nearest < lengthOf(line) ? nearest : -1;
}
