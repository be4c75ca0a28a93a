import { CellError, type CellValue } from '../../../xlsx/cell-value.ts';
import {
  type Comparable,
  compareNumbers,
  compareTexts,
  hasWildcards,
  Wildcards,
} from '../../values/compare.ts';
import { STORABLE_ERRORS, unknown } from '../../values/errors.ts';
import { toFifteenDigits } from '../../values/rounding.ts';
import { type DateSettings, readTypedNumber } from '../../values/typed-number.ts';
import { looseKey, type MatchKey } from '../lookup/line-index.ts';
import { allButOrder, limitOrder, wildcardOrder } from './row-index/order.ts';
import type { Condition } from './row-index/query.ts';

/** A criterion of COUNTIF and the other conditional totals. */
export type Criterion = Pick<Condition, 'test' | 'equality' | 'order'>;

const ORDERS: Readonly<Record<string, (order: number) => boolean>> = {
  '<': (order) => order < 0,
  '>': (order) => order > 0,
  '<=': (order) => order <= 0,
  '>=': (order) => order >= 0,
};

export function readCriterion(given: CellValue, dateSettings: DateSettings): Criterion {
  if (typeof given !== 'string') return equalTo(given ?? 0, dateSettings);
  if (given === '') return { test: (value) => value === null || value === '' };
  const operator = /^(?:<>|[<>]=?|=)?/.exec(given)?.[0] ?? '';
  const operand = readOperand(given.slice(operator.length), dateSettings);
  const holds = ORDERS[operator];
  if (holds) {
    const test = (value: CellValue): boolean => holds(orderOf(value, operand));
    if (operand instanceof CellError || operand === '') return { test };
    const type = typeof operand;
    const rankOf = (value: CellValue): Comparable | undefined =>
      typeof value === type ? (value as Comparable) : undefined;
    return { test, order: limitOrder(type, rankOf, { keeps: holds(-1) ? 'low' : 'high', test }) };
  }
  const equal: Criterion =
    operand === ''
      ? { test: (value: CellValue) => value === null }
      : equalTo(operand, dateSettings);
  if (operator !== '<>') return equal;
  // In Excel, the text "1" meets both "<>1" and "=1".
  if (typeof operand === 'number') {
    const keyOf = (value: CellValue): MatchKey =>
      typeof value === 'number' && toFifteenDigits(value);
    const order = allButOrder('number', keyOf(operand), keyOf);
    return { test: (value) => orderOf(value, operand) !== 0, order };
  }
  const order = equal.equality && allButOrder('key', equal.equality.key, equal.equality.keyOf);
  return { test: (value) => !equal.test(value), order };
}

function readOperand(text: string, dateSettings: DateSettings): Exclude<CellValue, null> {
  const word = text.toUpperCase();
  if (word === 'TRUE' || word === 'FALSE') return word === 'TRUE';
  if (STORABLE_ERRORS.includes(word)) return new CellError(word);
  const read = readTypedNumber(text, dateSettings);
  return read === 'unsure' ? unknown() : (read?.number ?? text);
}

function equalTo(operand: Exclude<CellValue, null>, dateSettings: DateSettings): Criterion {
  if (typeof operand === 'string' && hasWildcards(operand)) {
    // It is not known how Excel treats a tilde in a criterion that has no * or ?.
    if (!/[*?]/.test(operand)) unknown();
    const pattern = new Wildcards(operand);
    const test = (value: CellValue): boolean => typeof value === 'string' && pattern.matches(value);
    return { test, order: wildcardOrder(operand) };
  }
  const key = looseKey(operand, dateSettings);
  const keyOf = (value: CellValue): MatchKey => looseKey(value, dateSettings);
  return { equality: { key, keyOf }, test: (value) => keyOf(value) === key };
}

/** Returns NaN for values of different types, so that every comparison of them fails. */
function orderOf(value: CellValue, operand: CellValue): number {
  if (typeof value === 'number' && typeof operand === 'number')
    return compareNumbers(value, operand);
  if (typeof value === 'boolean' && typeof operand === 'boolean') return +value - +operand;
  if (typeof value !== 'string' || typeof operand !== 'string' || operand === '') return NaN;
  return compareTexts(value, operand);
}
