import { Moment } from '../data/moment.ts';
import { readMoment } from '../data/read-moment.ts';
import { readNumber } from '../data/read-number.ts';
import { momentToSerial } from './calendar/days.ts';
import { orderOf, valuesEqual } from './comparison.ts';
import { isBlank, isList, leavesOf, toText } from './convert.ts';
import { decimal, isDecimal } from './decimal.ts';
import type { Value } from './value.ts';

/** A test of a list's entries, like the criterion of Excel's `SUMIF`. */
export interface ListCriterion {
  holds(entry: Value): boolean;
  /**
   * If the test is for one value, this is that value. It lets a long list be searched by an index.
   */
  readonly sought?: Value;
}

const OPERATOR = /^(?:[<>＜＞][=＝]?|[≦≤≧≥≠]|[=＝]{1,2}|[!！][=＝])/;
const NOT_EQUAL = /^(?:[<＜][>＞]|[!！][=＝]|≠)/;
const LONG_LIST = 50;

const indexes = new WeakMap<readonly Value[], Map<string, number[]> | 'asked once'>();

/** Reads a value or text with wildcards, perhaps after an operator: `">=900"`, `"<>"`, `"東京*"`. */
export function readListCriterion(criterion: Value, timeZone: string): ListCriterion {
  if (typeof criterion !== 'string') return equalTo(criterion, timeZone);
  const unequal = NOT_EQUAL.exec(criterion)?.[0];
  if (unequal) {
    const { holds } = matching(criterion.slice(unequal.length), timeZone);
    return { holds: (entry) => !holds(entry) };
  }
  const operator = OPERATOR.exec(criterion)?.[0] ?? '';
  const operand = criterion.slice(operator.length);
  const sign = /[<＜≦≤]/.test(operator) ? -1 : /[>＞≧≥]/.test(operator) ? 1 : 0;
  if (sign === 0) return matching(operand, timeZone);
  const least = /[=＝≦≤≧≥]/.test(operator) ? 0 : Number.MIN_VALUE;
  const bound = quantityOf(operand, timeZone) ?? operand;
  const isWithin = (value: Value): boolean => orderAmong(value, bound, timeZone) * sign >= least;
  return { holds: (entry) => leavesOf(entry).some(isWithin) };
}

/**
 * Case is ignored, a blank does not equal 0, and a check box matches if any of its choices does.
 */
export function equalTo(sought: Value, timeZone: string): ListCriterion {
  if (isList(sought)) {
    const each =
      sought.length > 0 ? sought.map((item) => equalTo(item, timeZone)) : [equalTo(null, timeZone)];
    return { holds: (entry) => each.some(({ holds }) => holds(entry)) };
  }
  if (isBlank(sought)) return { holds: isBlank };
  const lower = typeof sought === 'string' ? sought.toLowerCase() : undefined;
  const isEqual = (value: Value): boolean =>
    typeof value === 'string' && lower !== undefined
      ? value.toLowerCase() === lower
      : !isBlank(value) && valuesEqual(value, sought, timeZone);
  return { holds: (entry) => leavesOf(entry).some(isEqual), sought };
}

/** `*` is any text and `?` any character, unless a `~` stands before it. */
export function matching(pattern: string, timeZone: string): ListCriterion {
  if (!/[*?]|~~/.test(pattern)) return equalTo(pattern, timeZone);
  const tokens = pattern.toLowerCase().match(/~[*?~]|./gsu) ?? [];
  const isMatch = (value: Value): boolean =>
    typeof value === 'string' && value !== '' && fits(tokens, [...value.toLowerCase()]);
  return { holds: (entry) => leavesOf(entry).some(isMatch) };
}

/** This backtracks only to the last `*`. A regular expression could take exponential time here. */
function fits(tokens: readonly string[], characters: readonly string[]): boolean {
  let [next, star, resume] = [0, -1, 0];
  for (let index = 0; index < characters.length;) {
    const token = tokens[next];
    if (token === '*') [star, resume] = [next++, index];
    else if (token === '?' || token?.replace(/^~(?=.)/, '') === characters[index])
      [next, index] = [next + 1, index + 1];
    else if (star < 0) return false;
    else [next, index] = [star + 1, ++resume];
  }
  return tokens.slice(next).every((token) => token === '*');
}

/** A blank, or two values of different kinds, give NaN, which fails every comparison. */
export function orderAmong(value: Value, bound: Value, timeZone: string): number {
  if (isBlank(value) || isBlank(bound) || isList(value) || isList(bound)) return NaN;
  if (typeof value === 'string' && typeof bound === 'string')
    return orderOf(value.toLowerCase(), bound.toLowerCase(), timeZone);
  const [first, second] = [value, bound].map((each) => serial(quantityOf(each, timeZone)));
  return isDecimal(first) && isDecimal(second) ? orderOf(first, second, timeZone) : NaN;
}

/** Returns the indexes of the entries that meet the criterion, in order. */
export function findAll(
  list: readonly Value[],
  criterion: ListCriterion,
  timeZone: string,
): number[] {
  const { holds, sought } = criterion;
  const index = sought === undefined ? undefined : indexOf(list, timeZone);
  const candidates = index ? (index.get(keyOf(sought ?? null, timeZone)) ?? []) : [...list.keys()];
  return candidates.filter((each) => holds(list[each] ?? null));
}

/**
 * Indexes a long list at its second search, because a loop is then likely to search it on every
 * row.
 */
function indexOf(list: readonly Value[], timeZone: string): Map<string, number[]> | undefined {
  if (list.length < LONG_LIST) return undefined;
  const known = indexes.get(list);
  if (known instanceof Map) return known;
  if (!known) {
    indexes.set(list, 'asked once');
    return undefined;
  }
  const index = new Map<string, number[]>();
  list.forEach((entry, position) => {
    for (const key of new Set(leavesOf(entry).map((value) => keyOf(value, timeZone)))) {
      const positions = index.get(key);
      if (positions) positions.push(position);
      else index.set(key, [position]);
    }
  });
  indexes.set(list, index);
  return index;
}

/** Equal values have the same key, though not all with the same key are equal. */
function keyOf(value: Value, timeZone: string): string {
  return toText(serial(quantityOf(value, timeZone)) ?? value).toLowerCase();
}

/** Reads text as a number or a date, and leaves other values as they are. */
function quantityOf(value: Value, timeZone: string): Value | undefined {
  if (typeof value !== 'string') return value;
  const digits = readNumber(value);
  return digits === undefined ? readMoment(value, timeZone) : decimal(digits);
}

function serial(value: Value | undefined): Value | undefined {
  return value instanceof Moment ? momentToSerial(value) : value;
}
