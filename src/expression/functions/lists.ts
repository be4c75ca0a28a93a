import { leavesOf, toDecimal, toList, toText } from '../convert.ts';
import { decimal, withinRange } from '../decimal.ts';
import { joinWithinLimit, LONGEST_SEQUENCE } from '../limits.ts';
import type { Value } from '../value.ts';
import { checkRange, integerFrom, toInteger } from './argument-readers.ts';
import { asAggregate, defineFunction, type Functions } from './define.ts';

const ONE = decimal(1);
const size = integerFrom(0, LONGEST_SEQUENCE);

export const LIST_FUNCTIONS: Functions = {
  COUNT: {
    ...asAggregate(defineFunction([toList], [], ([items]) => decimal(items.length))),
    counts: true,
  },
  UNIQUE: asAggregate(defineFunction([toList], [], ([items]) => unique(leavesOf(items)))),
  SEQUENCE: defineFunction(
    [size],
    [size, toDecimal, toDecimal],
    ([rows, columns = 1, start = ONE, step = ONE]) =>
      Array.from({ length: checkRange(rows * columns, 0, LONGEST_SEQUENCE) }, (_, index) =>
        withinRange(step.times(index).plus(start)),
      ),
  ),
  SLICE: defineFunction([toList, toInteger], [], ([items, index]) =>
    index >= 0 && index < items.length ? (items[index] ?? null) : '',
  ),
  JOIN: defineFunction([toList], [toText], ([items, separator = ',']) =>
    joinWithinLimit(leavesOf(items).map(toText).filter(Boolean), separator),
  ),
  SPLIT: defineFunction([toText], [toText], ([text, delimiters = ' 　']) =>
    split(text, delimiters),
  ),
  TOSTR_ARRAY: defineFunction([toList], [], ([items]) => items.map(toText)),
};

/** Texts that differ only in case count as one, as they do in Excel and for `SUMIF`. */
function unique(values: readonly Value[]): Value[] {
  const firsts = new Map<string, Value>();
  for (const value of values) {
    const key = toText(value).toLowerCase();
    if (!firsts.has(key)) firsts.set(key, value);
  }
  return [...firsts.values()];
}

/** An empty piece keeps its place, except between spaces or line ends. */
function split(text: string, delimiters: string): string[] {
  if (text.trim() === '') return [];
  const separators = new Set(delimiters);
  const pieces = [''];
  for (const character of text) {
    if (separators.has(character)) pieces.push('');
    else pieces[pieces.length - 1] += character;
  }
  const trimmed = pieces.map((piece) => piece.trim());
  return /^[ 　\r\n]+$/.test(delimiters) ? trimmed.filter(Boolean) : trimmed;
}
