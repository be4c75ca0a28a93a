import type { CellValue } from '../../../xlsx/cell-value.ts';
import type { ComputedBook } from '../../cells/book.ts';
import type { Range } from '../../cells/range.ts';
import { calculated, valuesOf } from '../../cells/value.ts';
import { fail, NUM_ERROR, unknown, VALUE_ERROR } from '../../values/errors.ts';
import { define, type Definition, type Definitions } from '../define.ts';
import { exactKey } from '../lookup/line-index.ts';
import { plainValue, range } from '../parameters.ts';
import { readCriterion } from './criterion.ts';
import { onlyNumbers } from './gather.ts';
import * as measures from './measures.ts';

function columnOf(list: Range, heading: CellValue): number {
  return valuesOf(list, 1).map(exactKey).indexOf(exactKey(heading));
}

/** A record must meet one row of the criteria. Plain text matches any value that starts with it. */
function rowTests(
  list: Range,
  criteria: Range,
  book: ComputedBook,
): ((row: number) => boolean)[][] {
  return Array.from({ length: criteria.distinctRows - 1 }, (_, index) =>
    valuesOf(criteria.part(index + 1, 0, 1, criteria.columns)).flatMap((given, across) => {
      if (given === null) return [];
      const column = columnOf(list, criteria.at(0, across));
      // A criterion under any other heading is a formula, which Excel evaluates for each row.
      if (column < 0 || given === '') unknown();
      const exact = readCriterion(given, book);
      const isPrefix =
        typeof given === 'string' &&
        !/^[<>=]/.test(given) &&
        typeof exact.equality?.key !== 'number';
      const criterion = isPrefix ? readCriterion(`${given}*`, book) : exact;
      return [(row: number) => criterion.test(list.at(row, column))];
    }),
  );
}

function overMatches(measure: (values: CellValue[]) => CellValue, needsField = true): Definition {
  return define([range, plainValue, range], (list, field, criteria, { book }) => {
    if (list.rows < 2 || criteria.rows < 2 || typeof field === 'boolean') unknown();
    const column = typeof field === 'number' ? Math.trunc(field) - 1 : columnOf(list, field);
    const countsRows = field === null && !needsField;
    if (!countsRows && (field === null || column < 0 || column >= list.columns)) return VALUE_ERROR;
    const ways = rowTests(list, criteria, book);
    const values: CellValue[] = [];
    const rows = countsRows ? calculated(list).rows : calculated(list).distinctRows;
    for (let row = 1; row < rows; row++) {
      if (ways.some((tests) => tests.every((test) => test(row))))
        values.push(countsRows ? 1 : list.at(row, column));
    }
    return measure(values);
  });
}

function overNumbers(measure: (numbers: number[]) => number): Definition {
  return overMatches((values) => measure(values.flatMap((value) => onlyNumbers(value) ?? [])));
}

export const DATABASE: Definitions = {
  DSUM: overNumbers(measures.sum),
  DAVERAGE: overNumbers(measures.mean),
  DPRODUCT: overNumbers(measures.productOf),
  DMAX: overNumbers((numbers) => numbers.reduce((a, b) => Math.max(a, b), numbers[0] ?? 0)),
  DMIN: overNumbers((numbers) => numbers.reduce((a, b) => Math.min(a, b), numbers[0] ?? 0)),
  DSTDEV: overNumbers(measures.sampleDeviation),
  DSTDEVP: overNumbers(measures.populationDeviation),
  DVAR: overNumbers(measures.sampleVariance),
  DVARP: overNumbers(measures.populationVariance),
  DCOUNT: overMatches(
    (values) => values.filter((value) => typeof value === 'number').length,
    false,
  ),
  DCOUNTA: overMatches((values) => values.filter((value) => value !== null).length, false),
  DGET: overMatches((values) => {
    const filled = values.filter((value) => value !== null);
    return filled.length > 1 ? NUM_ERROR : (filled[0] ?? fail(VALUE_ERROR));
  }),
};
