import { CellError, type CellValue } from '../../../xlsx/cell-value.ts';
import { type Book, cachePer } from '../../cells/book.ts';
import { FEW, type Range } from '../../cells/range.ts';
import { settled } from '../../cells/value.ts';
import { Recent } from '../../recent.ts';
import { fail, VALUE } from '../../values/errors.ts';
import { toFifteenDigits } from '../../values/rounding.ts';
import { define, type Definition, type Definitions } from '../define.ts';
import { positionsOf } from '../lookup/line-index.ts';
import { anyValue, many, optional, pair, range } from '../parameters.ts';
import { type Criterion, readCriterion } from './criterion.ts';
import { numbersOf } from './gather.ts';
import { Tally } from './tally.ts';

type Condition = readonly [Range, CellValue];

/** The tally of the first rows of some ranges, which a longer range can go on from. */
interface Progress {
  rows: number;
  tally: Tally;
}

const progressOf = cachePer<Book, Recent<string, Progress>>(() => new Recent(100_000));
const comparedOf = cachePer<Book, Recent<string, { times: number; sorted?: Float64Array }>>(
  () => new Recent(8),
);

/** Tallies the cells of `target` whose rows meet every condition; without one, counts them. */
function tallyIf(conditions: readonly Condition[], target: Range | undefined, book: Book): Tally {
  const ranges = [...conditions.map(([each]) => each), ...(target ? [target] : [])];
  const { rows, columns } = ranges[0] as Range;
  if (ranges.some((each) => each.rows !== rows || each.columns !== columns)) fail(VALUE);
  const distinctRows = Math.max(...ranges.map((each) => settled(each).distinctRows));
  const start = (): Progress => ({ rows: 0, tally: new Tally() });
  // Where empty rows end the ranges, the tally is of no use to longer ones.
  const key = (): string => keyOf(ranges, conditions) + (distinctRows < rows ? rows : '');
  const progress = rows <= FEW ? start() : progressOf(book).get(key(), start);
  if (progress.rows === rows) return progress.tally;

  const from = progress.rows < rows ? progress : start();
  const tally = new Tally().merge(from.tally);
  const tests = conditions.map(([each, given]) => [each, readCriterion(given, book)] as const);
  const distinctColumns = Math.max(...ranges.map((each) => each.distinctColumns));
  const visit = (row: number): void => {
    const times = row === distinctRows - 1 ? rows - row : 1;
    for (let column = 0; column < distinctColumns; column++) {
      if (!tests.every(([each, criterion]) => criterion.test(each.at(row, column)))) continue;
      const width = column === distinctColumns - 1 ? columns - column : 1;
      tally.add(target ? target.at(row, column) : 1, times * width);
    }
  };
  const candidates = distinctRows - from.rows > FEW ? candidateRows(tests, book) : undefined;
  if (candidates) for (const row of candidates) if (row >= from.rows) visit(row);
  if (!candidates) for (let row = from.rows; row < distinctRows; row++) visit(row);
  Object.assign(progress, { rows, tally });
  return tally;
}

function keyOf(ranges: readonly Range[], conditions: readonly Condition[]): string {
  const places = ranges.map(
    ({ sheet, top, left, right }) => `${sheet.index},${top},${left},${right}`,
  );
  const given = conditions.map(([, value]) => (value instanceof CellError ? [value.text] : value));
  return places.join(';') + JSON.stringify(given);
}

/** The fewest rows that an index says could meet the conditions. */
function candidateRows(
  tests: readonly (readonly [Range, Criterion])[],
  book: Book,
): readonly number[] | undefined {
  const lists = tests.flatMap(([each, { key }]) =>
    key === undefined || each.columns > 1 ? [] : [positionsOf(key, each, book)],
  );
  return lists.sort((a, b) => a.count - b.count)[0]?.list();
}

/** Counts in a long range without reading it again, where the criterion allows. */
function countQuickly(tested: Range, given: CellValue, book: Book): number | undefined {
  if (tested.rows <= FEW) return undefined;
  const { key, countIn } = readCriterion(given, book);
  if (key !== undefined && tested.columns === 1)
    return positionsOf(key, settled(tested), book).count;
  if (!countIn) return undefined;
  const seen = comparedOf(book).get(settled(tested).key, () => ({ times: 0 }));
  // A range that grows with each row is seen only once, and is not worth sorting.
  if (++seen.times === 1) return undefined;
  seen.sorted ??= Float64Array.from(
    numbersOf([tested], book, (value) =>
      typeof value === 'number' ? toFifteenDigits(value) : undefined,
    ),
  ).sort();
  return countIn(seen.sorted);
}

type Total = 'sum' | 'average' | 'min' | 'max';

function withOneCondition(total: Total): Definition {
  return define(
    [range, anyValue, optional(range, undefined)],
    (tested, given, target, { book }) => {
      // The range to add up takes the shape of the one tested, whatever its own.
      const shaped = target?.part(0, 0, tested.rows, tested.columns) ?? tested;
      return tallyIf([[tested, given]], shaped, book)[total];
    },
  );
}

function withConditions(total: Total): Definition {
  return define(
    [range, many(pair(range, anyValue))],
    (target, conditions, { book }) => tallyIf(conditions, target, book)[total],
  );
}

export const CONDITIONAL: Definitions = {
  COUNTIF: define(
    [range, anyValue],
    (tested, given, { book }) =>
      countQuickly(tested, given, book) ?? tallyIf([[tested, given]], undefined, book).count,
  ),
  COUNTIFS: define(
    [many(pair(range, anyValue))],
    (conditions, { book }) => tallyIf(conditions, undefined, book).count,
  ),
  COUNTBLANK: define([range], (tested, { book }) => tallyIf([[tested, '']], undefined, book).count),
  SUMIF: withOneCondition('sum'),
  AVERAGEIF: withOneCondition('average'),
  SUMIFS: withConditions('sum'),
  AVERAGEIFS: withConditions('average'),
  MINIFS: withConditions('min'),
  MAXIFS: withConditions('max'),
};
