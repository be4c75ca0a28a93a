import { CellError, type CellValue } from '../../../xlsx/cell-value.ts';
import type { Book } from '../../cells/book.ts';
import { allButOrder, limitOrder, type Order } from '../../functions/aggregate/row-index/order.ts';
import {
  type Condition,
  type Equality,
  valueName,
} from '../../functions/aggregate/row-index/question.ts';
import type { Key } from '../../functions/lookup/line-index.ts';
import { OPERATORS } from '../../functions/operators.ts';
import { type Comparable, emptyLike } from '../../values/compare.ts';
import { unknown } from '../../values/errors.ts';
import { toFifteenDigits } from '../../values/rounding.ts';
import type { Comparison } from './factors.ts';

/** A comparison as a condition. An error spoils the whole sum, so its row counts as unreadable. */
export function conditionOf(
  { operator, isLimitFirst }: Comparison,
  limit: CellValue,
  tested: Pick<Condition, 'column' | 'valueAt'>,
  book: Book,
): Condition {
  const operate = OPERATORS[operator];
  const test = (value: CellValue): boolean =>
    withoutError(isLimitFirst ? operate(limit, value, book) : operate(value, limit, book)) === true;
  let equality: Equality | undefined;
  let order: Order | undefined;
  // An empty limit is 0, "" or FALSE by turns, so no key or order stands for it.
  if (limit !== null && !(limit instanceof CellError)) {
    const rankOf = (value: CellValue): Comparable => withoutError(value) ?? emptyLike(limit);
    const keeps = operator.startsWith('<') === isLimitFirst ? 'high' : 'low';
    const keyOfValue = (value: CellValue): Key => keyOf(rankOf(value));
    if (operator === '=') equality = { key: keyOf(limit), keyOf: keyOfValue };
    else if (operator === '<>') order = allButOrder(typeof limit, keyOf(limit), keyOfValue);
    else order = limitOrder(typeof limit, rankOf, { keeps, test });
  }
  return {
    column: `${typeof limit} ${tested.column}`,
    name: isLimitFirst ? valueName(limit) + operator : operator + valueName(limit),
    equality,
    order,
    valueAt: tested.valueAt,
    test,
  };
}

function withoutError(value: CellValue): Comparable {
  return value instanceof CellError ? unknown() : value;
}

/** The same for values that `areEqual`. */
function keyOf(value: Comparable): Key {
  if (typeof value === 'string') return `${value.length} ${value.toLowerCase()}`;
  return typeof value === 'number' ? toFifteenDigits(value) : value;
}
