import { CellError, type CellValue } from '../../../xlsx/cell-value.ts';
import { type Book, cachePer } from '../../cells/book.ts';
import { Range, Union } from '../../cells/range.ts';
import { isCellValue, settled, type Value } from '../../cells/value.ts';
import { Recent } from '../../recent.ts';
import { numberOrError, toNumber } from '../../values/coerce.ts';
import { fail, unknown } from '../../values/errors.ts';
import { Matrix } from '../../values/matrix.ts';
import { EVERY_CELL, forEachCell } from './cell-filter.ts';
import { tallyRange } from './range-tally.ts';
import { Tally } from './tally.ts';

const sortedRangesOf = cachePer<Book, Recent<string, Float64Array>>(() => new Recent(8));

/** The arguments, with each union taken apart. */
export function separated(values: readonly Value[]): Exclude<Value, Union>[] {
  return values.flatMap<Exclude<Value, Union>>((value) =>
    value instanceof Union ? value.ranges : [value],
  );
}

/** Text and truth values count as numbers only when they are given directly. */
export function tallyOf(values: readonly Value[], book: Book, filter = EVERY_CELL): Tally {
  const tally = new Tally();
  for (const value of values) {
    if (value instanceof Range) tally.merge(tallyRange(value, filter));
    else if (value instanceof Union) tally.merge(tallyOf(value.ranges, book, filter));
    else if (isCellValue(value)) tally.add(numberOrError(value, book));
    else forEachValue(value, (element, times) => tally.add(element, times));
  }
  return tally;
}

/** Visits the values of a range or an array; empty rows at the end may be passed over. */
export function forEachValue(
  value: Exclude<Value, Union>,
  visit: (value: CellValue, times: number) => void,
  filter = EVERY_CELL,
): void {
  if (value instanceof Range) {
    const bottom = settled(value).top + value.distinctRows - 1;
    return forEachCell(value, value.top, bottom, filter, (cell) => visit(cell, 1));
  }
  if (!(value instanceof Matrix)) unknown();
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
  values: readonly Value[],
  book: Book,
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
export function sortedNumbersOf(values: readonly Value[], book: Book): Float64Array {
  const sort = (): Float64Array => Float64Array.from(numbersOf(values, book)).sort();
  const [only] = values;
  if (values.length > 1 || !(only instanceof Range)) return sort();
  tallyRange(only, EVERY_CELL).failOnError();
  return sortedRangesOf(book).get(only.key, sort);
}
