import { differentLengths, notOneOf } from '../../messages/expression.ts';
import { FillError } from '../../problems/errors.ts';
import { isList, toText } from '../convert.ts';
import { equalTo, findAll, matching, orderAmong, readListCriterion } from '../criteria.ts';
import { decimal } from '../decimal.ts';
import type { Value } from '../value.ts';
import { integerFrom, toInteger, unconverted } from './argument-readers.ts';
import { defineFunction, defineVariadic, type Functions } from './define.ts';
import { sumOf } from './math.ts';

/** XLOOKUP's match modes, by Excel's numbers. -1 and 1 take the next smaller or larger. */
const [EXACT, WILDCARDS] = [0, 2];

const isFirstOrOdd = (index: number): boolean => index === 0 || index % 2 === 1;
const isEven = (index: number): boolean => index % 2 === 0;

export const LOOKUP_FUNCTIONS: Functions = {
  SUMIF: {
    ...defineFunction(
      [column, unconverted],
      [column],
      ([tested, criterion, summed = tested], { timeZone }) =>
        sumOf(entriesWhere(summed, [tested, criterion], timeZone)),
    ),
    isListAt: isEven,
  },
  SUMIFS: {
    ...defineVariadic(unconverted, ([summed = null, ...tests], { timeZone }) =>
      sumOf(entriesWhere(column(summed), tests, timeZone)),
    ),
    least: 3,
    inPairs: true,
    isListAt: isFirstOrOdd,
  },
  COUNTIF: {
    ...defineFunction([unconverted, unconverted], [], (test, { timeZone }) =>
      countWhere(test, timeZone),
    ),
    isListAt: isEven,
  },
  COUNTIFS: {
    ...defineVariadic(unconverted, (tests, { timeZone }) => countWhere(tests, timeZone)),
    least: 2,
    inPairs: true,
    isListAt: isEven,
  },
  XLOOKUP: {
    ...defineFunction(
      [unconverted, column, column],
      [unconverted, integerFrom(-1, WILDCARDS), direction],
      ([sought, keys, results, otherwise = null, mode = EXACT, from = 1], { timeZone }) => {
        checkLengths(keys, results);
        const index = positionsOf(sought, keys, mode, timeZone).at(from > 0 ? 0 : -1);
        return index === undefined ? otherwise : (results[index] ?? null);
      },
    ),
    isListAt: (index) => index === 1 || index === 2,
  },
};

/** A single value, even a blank, is a column of one. */
function column(value: Value): readonly Value[] {
  return isList(value) ? value : [value];
}

/** Excel's modes 2 and -2 only search a sorted list faster, so they are treated like 1. */
function direction(value: Value): number {
  const mode = toInteger(value);
  if (mode === 0 || Math.abs(mode) > 2) throw new FillError(notOneOf(toText(value), ['1', '-1']));
  return mode === -1 ? -1 : 1;
}

function checkLengths(first: readonly Value[], second: readonly Value[]): void {
  if (first.length !== second.length)
    throw new FillError(differentLengths(first.length, second.length));
}

function countWhere(tests: readonly Value[], timeZone: string): Value {
  return decimal(entriesWhere(column(tests[0] ?? null), tests, timeZone).length);
}

/** `tests` is a column, its criterion, another column, and so on. */
function entriesWhere(
  entries: readonly Value[],
  tests: readonly Value[],
  timeZone: string,
): Value[] {
  let rows: number[] | undefined;
  for (let index = 0; index < tests.length; index += 2) {
    const tested = column(tests[index] ?? null);
    checkLengths(entries, tested);
    const criterion = readListCriterion(tests[index + 1] ?? null, timeZone);
    rows =
      rows?.filter((row) => criterion.holds(tested[row] ?? null)) ??
      findAll(tested, criterion, timeZone);
  }
  return (rows ?? []).map((row) => entries[row] ?? null);
}

function positionsOf(
  sought: Value,
  keys: readonly Value[],
  mode: number,
  timeZone: string,
): number[] {
  const isPattern = mode === WILDCARDS && typeof sought === 'string';
  const exact = findAll(
    keys,
    isPattern ? matching(sought, timeZone) : equalTo(sought, timeZone),
    timeZone,
  );
  if (exact.length > 0 || mode === EXACT || mode === WILDCARDS) return exact;
  let nearest: Value = null;
  for (const key of keys) {
    const isOnThatSide = orderAmong(key, sought, timeZone) * mode > 0;
    if (isOnThatSide && (nearest === null || orderAmong(key, nearest, timeZone) * mode < 0))
      nearest = key;
  }
  return nearest === null ? [] : findAll(keys, equalTo(nearest, timeZone), timeZone);
}
