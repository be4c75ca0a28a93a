import { CellError, type CellValue } from '../../../xlsx/cell-value.ts';
import { type Comparable, compareNumbers, compareTexts } from '../../values/compare.ts';
import { STORABLE_ERRORS, unknown } from '../../values/errors.ts';
import { toFifteenDigits } from '../../values/rounding.ts';
import { type DateSettings, readTypedNumber } from '../../values/typed-number.ts';
import { hasWildcards, Wildcards } from '../../values/wildcards.ts';
import { looseKey, type MatchKey } from '../lookup/line-index.ts';
import { allButOrder, limitOrder, wildcardOrder } from './row-index/order.ts';
import type { Condition } from './row-index/query.ts';

/** A condition of COUNTIF and its kin. */
export type Criterion = Pick<Condition, 'test' | 'equality' | 'order'>;

const ORDERS: Readonly<Record<string, (order: number) => boolean>> = {
  '<': (order) => order < 0,
  '>': (order) => order > 0,
  '<=': (order) => order <= 0,
  '>=': (order) => order >= 0,
};

export function readCriterion(given: CellValue, clock: DateSettings): Criterion {
  if (typeof given !== 'string') return equalTo(given ?? 0, clock);
  if (given === '') return { test: (value) => value === null || value === '' };
  const operator = /^(?:<>|[<>]=?|=)?/.exec(given)?.[0] ?? '';
  const operand = readOperand(given.slice(operator.length), clock);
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
    operand === '' ? { test: (value: CellValue) => value === null } : equalTo(operand, clock);
  if (operator !== '<>') return equal;
  // "<>1" counts the text "1", although "=1" does so too.
  if (typeof operand === 'number') {
    const keyOf = (value: CellValue): MatchKey =>
      typeof value === 'number' && toFifteenDigits(value);
    const order = allButOrder('number', keyOf(operand), keyOf);
    return { test: (value) => orderOf(value, operand) !== 0, order };
  }
  const order = equal.equality && allButOrder('key', equal.equality.key, equal.equality.keyOf);
  return { test: (value) => !equal.test(value), order };
}

function readOperand(text: string, clock: DateSettings): Exclude<CellValue, null> {
  const word = text.toUpperCase();
  if (word === 'TRUE' || word === 'FALSE') return word === 'TRUE';
  if (STORABLE_ERRORS.includes(word)) return new CellError(word);
  const read = readTypedNumber(text, clock);
  return read === 'unsure' ? unknown() : (read?.number ?? text);
}

function equalTo(operand: Exclude<CellValue, null>, clock: DateSettings): Criterion {
  if (typeof operand === 'string' && hasWildcards(operand)) {
    // Whether a tilde is an escape where there is nothing to escape is not known.
    if (!/[*?]/.test(operand)) unknown();
    const pattern = new Wildcards(operand);
    const test = (value: CellValue): boolean => typeof value === 'string' && pattern.matches(value);
    return { test, order: wildcardOrder(operand) };
  }
  const key = looseKey(operand, clock);
  const keyOf = (value: CellValue): MatchKey => looseKey(value, clock);
  return { equality: { key, keyOf }, test: (value) => keyOf(value) === key };
}

/** NaN for values of different types, which no order holds for. */
function orderOf(value: CellValue, operand: CellValue): number {
  if (typeof value === 'number' && typeof operand === 'number')
    return compareNumbers(value, operand);
  if (typeof value === 'boolean' && typeof operand === 'boolean') return +value - +operand;
  if (typeof value !== 'string' || typeof operand !== 'string' || operand === '') return NaN;
  return compareTexts(value, operand);
}
