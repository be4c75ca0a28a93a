import { CellError, type CellValue } from '../../../xlsx/cell-value.ts';
import { cachePer, type ComputedBook } from '../../cells/book.ts';
import { Range, Union } from '../../cells/range.ts';
import { calculated, type CalcValue, isCellValue } from '../../cells/value.ts';
import { RecentCache } from '../../recent-cache.ts';
import { numberOrError, toNumber } from '../../values/coerce.ts';
import { fail, unknown } from '../../values/errors.ts';
import { ValueArray } from '../../values/value-array.ts';
import { EVERY_CELL, forEachCell, tallyRange } from './range-tally.ts';
import { Tally } from './tally.ts';

const sortedRangesOf = cachePer<ComputedBook, RecentCache<string, Float64Array>>(
  () => new RecentCache(8),
);

/** The arguments, with each union taken apart. */
export function separated(values: readonly CalcValue[]): Exclude<CalcValue, Union>[] {
  return values.flatMap<Exclude<CalcValue, Union>>((value) =>
    value instanceof Union ? value.ranges : [value],
  );
}

/** Text and truth values count as numbers only when they are given directly. */
export function tallyArguments(
  values: readonly CalcValue[],
  book: ComputedBook,
  filter = EVERY_CELL,
): Tally {
  const tally = new Tally();
  for (const value of values) {
    if (value instanceof Range) tally.merge(tallyRange(value, filter));
    else if (value instanceof Union) tally.merge(tallyArguments(value.ranges, book, filter));
    else if (isCellValue(value)) tally.add(numberOrError(value, book));
    else forEachValue(value, (element, times) => tally.add(element, times));
  }
  return tally;
}

/** Visits the values of a range or an array; empty rows at the end may be passed over. */
export function forEachValue(
  value: Exclude<CalcValue, Union>,
  visit: (value: CellValue, times: number) => void,
  filter = EVERY_CELL,
): void {
  if (value instanceof Range) {
    const bottom = calculated(value).top + value.distinctRows - 1;
    return forEachCell(value, value.top, bottom, filter, (cell) => visit(cell, 1));
  }
  if (!(value instanceof ValueArray)) unknown();
  const { rows, columns, distinctRows, countsEmpty } = value;
  for (let row = 0; row < distinctRows; row++) {
    const times = row === distinctRows - 1 ? rows - row : 1;
    for (let column = 0; column < columns; column++) {
      visit(value.at(row, column) ?? (countsEmpty ? 0 : null), times);
    }
  }
}

/** `read` says what a value in a range or an array counts as. */
export function numbersOf(
  values: readonly CalcValue[],
  book: ComputedBook,
  read: (value: CellValue) => number | undefined = onlyNumbers,
  filter = EVERY_CELL,
): number[] {
  const numbers: number[] = [];
  const add = (value: CellValue, times: number): void => {
    const number = read(value);
    if (number !== undefined) for (let left = times; left > 0; left--) numbers.push(number);
  };
  for (const value of separated(values)) {
    if (isCellValue(value)) numbers.push(toNumber(value, book));
    else forEachValue(value, add, filter);
  }
  return numbers;
}

export function onlyNumbers(value: CellValue): number | undefined {
  if (value instanceof CellError) fail(value);
  return typeof value === 'number' ? value : undefined;
}

/** The result may be shared, and must not be changed. */
export function sortedNumbersOf(values: readonly CalcValue[], book: ComputedBook): Float64Array {
  const sort = (): Float64Array => Float64Array.from(numbersOf(values, book)).sort();
  const [only] = values;
  if (values.length > 1 || !(only instanceof Range)) return sort();
  tallyRange(only, EVERY_CELL).failOnError();
  return sortedRangesOf(book).get(only.key, sort);
}
