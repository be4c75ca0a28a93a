import { CellError, type CellValue } from '../../../xlsx/cell-value.ts';
import { cachePer, type ComputedBook } from '../../cells/book.ts';
import { FEW, type Range } from '../../cells/range.ts';
import { calculated } from '../../cells/value.ts';
import { RecentCache } from '../../recent-cache.ts';
import { fail, VALUE_ERROR } from '../../values/errors.ts';
import { define, type Definition, type Definitions } from '../define.ts';
import { positionsOf } from '../lookup/line-index.ts';
import { anyValue, many, omittable, pair, range } from '../parameters.ts';
import { type Criterion, readCriterion } from './criterion.ts';
import { IndexPlanner } from './row-index/planner.ts';
import { columnName, type TotalQuery, valueName } from './row-index/query.ts';
import { Tally } from './tally.ts';

type Condition = readonly [Range, CellValue];
type Test = readonly [Range, Criterion, CellValue];

/** The tally of the first rows of some ranges. A longer range can continue from it. */
interface Progress {
  rows: number;
  tally: Tally;
}

const progressOf = cachePer<ComputedBook, RecentCache<string, Progress>>(
  () => new RecentCache(100_000),
);

/** Tallies the cells of `target` whose rows meet every condition; without one, counts them. */
function tallyIf(
  conditions: readonly Condition[],
  target: Range | undefined,
  book: ComputedBook,
): Tally {
  const ranges = [...conditions.map(([each]) => each), ...(target ? [target] : [])];
  const { rows, columns } = ranges[0] as Range;
  if (ranges.some((each) => each.rows !== rows || each.columns !== columns)) fail(VALUE_ERROR);
  const distinctRows = Math.max(...ranges.map((each) => calculated(each).distinctRows));
  const tests = conditions.map(([each, given]): Test => [each, readCriterion(given, book), given]);
  const distinctColumns = Math.max(...ranges.map((each) => each.distinctColumns));
  const visit = (tally: Tally, row: number): Tally => {
    const times = row === distinctRows - 1 ? rows - row : 1;
    for (let column = 0; column < distinctColumns; column++) {
      if (!tests.every(([each, criterion]) => criterion.test(each.at(row, column)))) continue;
      const width = column === distinctColumns - 1 ? columns - column : 1;
      tally.add(target ? target.at(row, column) : 1, times * width);
    }
    return tally;
  };

  // The last distinct row may stand for many empty rows, so it is added separately.
  const isLong = columns === 1 && distinctRows > FEW;
  const planner = isLong
    ? new IndexPlanner(queryOf(tests, target, distinctRows - 1), book)
    : undefined;
  const indexed = planner?.answer();
  if (indexed instanceof Tally) return visit(indexed, distinctRows - 1);

  const start = (): Progress => ({ rows: 0, tally: new Tally() });
  // If the ranges end in empty rows, longer ranges cannot continue from this tally.
  const key = (): string => keyOf(ranges, conditions) + (distinctRows < rows ? rows : '');
  const progress = rows <= FEW ? start() : progressOf(book).get(key(), start);
  if (progress.rows === rows) return progress.tally;

  const from = progress.rows < rows ? progress : start();
  const tally = new Tally().merge(from.tally);
  const candidates = distinctRows - from.rows > FEW ? candidateRows(tests, book) : undefined;
  if (candidates) for (const row of candidates) if (row >= from.rows) visit(tally, row);
  if (!candidates) for (let row = from.rows; row < distinctRows; row++) visit(tally, row);
  planner?.noteRowsScanned(candidates?.length ?? distinctRows - from.rows);
  Object.assign(progress, { rows, tally });
  return tally;
}

function queryOf(tests: readonly Test[], target: Range | undefined, rows: number): TotalQuery {
  const [[{ top }]] = tests as [Test];
  return {
    top,
    rows,
    conditions: tests.map(([tested, { test, equality, order }, given]) => ({
      column: columnName(tested, top),
      name: valueName(given),
      equality,
      order,
      valueAt: (row) => tested.at(row, 0),
      test,
    })),
    amountsName: target ? columnName(target, top) : 'count',
    amountAt: (row) => (target ? target.at(row, 0) : 1),
  };
}

function keyOf(ranges: readonly Range[], conditions: readonly Condition[]): string {
  const places = ranges.map(
    ({ sheet, top, left, right }) => `${sheet.index},${top},${left},${right}`,
  );
  const given = conditions.map(([, value]) => (value instanceof CellError ? [value.text] : value));
  return places.join(';') + JSON.stringify(given);
}

/** Returns the shortest list of rows that one of the equality conditions leaves. */
function candidateRows(tests: readonly Test[], book: ComputedBook): readonly number[] | undefined {
  const lists = tests.flatMap(([each, { equality }]) =>
    equality && each.columns === 1 ? [positionsOf(equality.key, each, book)] : [],
  );
  return lists.sort((a, b) => a.count - b.count)[0]?.list();
}

/** Counts in a long range without reading it again, where the criterion allows. */
function countQuickly(tested: Range, given: CellValue, book: ComputedBook): number | undefined {
  if (tested.rows <= FEW || tested.columns > 1) return undefined;
  const { equality } = readCriterion(given, book);
  return equality && positionsOf(equality.key, calculated(tested), book).count;
}

type Total = 'sum' | 'average' | 'min' | 'max';

function withOneCondition(total: Total): Definition {
  return define(
    [range, anyValue, omittable(range, undefined)],
    (tested, given, target, { book }) => {
      // The range to add up is resized to the shape of the tested range, as in Excel.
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
