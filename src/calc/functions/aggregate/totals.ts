import { CellError, type CellValue } from '../../../xlsx/cell-value.ts';
import type { ComputedBook } from '../../cells/book.ts';
import { Range, Union } from '../../cells/range.ts';
import {
  calculated,
  type CalcValue,
  isCellValue,
  isRangeOrArray,
  simplify,
} from '../../cells/value.ts';
import { toNumber } from '../../values/coerce.ts';
import { fail, unknown, VALUE_ERROR } from '../../values/errors.ts';
import { define, type Definition, type Definitions } from '../define.ts';
import { anything, array, integer, many, taking } from '../parameters.ts';
import { numbersOf, onlyNumbers, tallyArguments } from './gather.ts';
import * as measures from './measures.ts';
import type { CellFilter } from './range-tally.ts';
import { Tally } from './tally.ts';

type Total = 'sum' | 'count' | 'filled' | 'average' | 'min' | 'max';

/** The function at index n is the one that SUBTOTAL and AGGREGATE call n + 1. */
const NUMBERED: readonly (Total | ((numbers: number[]) => number))[] = [
  'average',
  'count',
  'filled',
  'max',
  'min',
  measures.productOf,
  (numbers) => Math.sqrt(onePassVariance(numbers, 'sample')),
  (numbers) => Math.sqrt(onePassVariance(numbers, 'population')),
  'sum',
  (numbers) => onePassVariance(numbers, 'sample'),
  (numbers) => onePassVariance(numbers, 'population'),
  (numbers) => measures.median(Float64Array.from(numbers).sort()),
  measures.mode,
];

/**
 * The last digits of Excel's results show that AGGREGATE works from the sum of squares, where VAR
 * works from the mean. Where the two ways differ by more than that, the exact one is taken.
 */
function onePassVariance(numbers: number[], of: 'sample' | 'population'): number {
  const [count, sum, squares] = [
    numbers.length,
    measures.sum(numbers),
    measures.sumOfSquares(numbers),
  ];
  const [exact, onePass] =
    of === 'sample'
      ? [measures.sampleVariance(numbers), (squares - (sum * sum) / count) / (count - 1)]
      : [measures.populationVariance(numbers), (count * squares - sum * sum) / (count * count)];
  return Math.abs(onePass - exact) <= exact * 1e-13 ? onePass : exact;
}

function total(kind: Total): Definition {
  return define([many(anything)], (values, { book }) => tallyArguments(values, book)[kind]);
}

function numbered(
  kind: number,
  values: CalcValue[],
  book: ComputedBook,
  filter: CellFilter,
  skipsErrors: boolean,
): CalcValue {
  const measure = NUMBERED[kind - 1] ?? fail(VALUE_ERROR);
  for (const value of values) {
    if (value instanceof CellError) return value;
    if (!(value instanceof Range || (value instanceof Union && !value.spansSheets)))
      return VALUE_ERROR;
  }
  if (typeof measure !== 'string') {
    return measure(numbersOf(values, book, skipsErrors ? skipErrors : onlyNumbers, filter));
  }
  const tally = tallyArguments(values, book, filter);
  return (skipsErrors ? tally.withoutErrors() : tally)[measure];
}

function skipErrors(value: CellValue): number | undefined {
  return typeof value === 'number' ? value : undefined;
}

export const TOTALS: Definitions = {
  SUM: total('sum'),
  COUNT: total('count'),
  AVERAGE: total('average'),
  MIN: total('min'),
  MAX: total('max'),
  COUNTA: define([many(anything)], (values, { book }) => {
    const grids = values.filter((value) => !isCellValue(value));
    return tallyArguments(grids, book).filled + values.length - grids.length;
  }),
  SUMPRODUCT: define([many(array)], (grids) => {
    const { rows, columns } = grids[0] ?? unknown();
    if (grids.some((grid) => grid.rows !== rows || grid.columns !== columns)) return VALUE_ERROR;
    const distinctRows = Math.max(...grids.map((grid) => calculated(grid).distinctRows));
    const tally = new Tally();
    for (let row = 0; row < distinctRows; row++) {
      for (let column = 0; column < columns; column++) {
        let product = 1;
        for (const grid of grids) product *= onlyNumbers(grid.at(row, column)) ?? 0;
        tally.add(product, row === distinctRows - 1 ? rows - row : 1);
      }
    }
    return tally.sum;
  }),
  SUBTOTAL: define([integer, many(anything)], (kind, values, { book }) => {
    if (kind % 100 > 11 || kind > 111) return VALUE_ERROR;
    const rows = kind > 100 ? 'shown' : 'unfiltered';
    return numbered(kind % 100, values, book, { rows, skipsCallsOf: ['SUBTOTAL'] }, false);
  }),
  AGGREGATE: define(
    [integer, integer, many(taking('array', anything))],
    (kind, options, values, { book }) => {
      if (options < 0 || options > 7) return VALUE_ERROR;
      const rows = options & 1 ? 'shown' : 'all';
      const filter: CellFilter = {
        rows,
        skipsCallsOf: options < 4 ? ['SUBTOTAL', 'AGGREGATE'] : [],
      };
      const skipsErrors = (options & 2) !== 0;
      const pick = Object.values(measures.PICKS)[kind - 14];
      if (!pick) return numbered(kind, values, book, filter, skipsErrors);
      const [data = null, which] = values;
      if (which === undefined || values.length > 2) return VALUE_ERROR;
      const rank = simplify(which);
      if (isRangeOrArray(rank) || isCellValue(data)) unknown();
      const numbers = numbersOf([data], book, skipsErrors ? skipErrors : onlyNumbers, filter);
      return pick(Float64Array.from(numbers).sort(), toNumber(rank, book));
    },
  ),
};
