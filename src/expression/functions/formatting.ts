import { Moment } from '../../data/moment.ts';
import { toHalfWidthAscii } from '../../util/character-width.ts';
import { columnLetters } from '../../xlsx/address.ts';
import { momentToSerial } from '../calendar/days.ts';
import { isBlank, toDecimal, toText } from '../convert.ts';
import { formatMoment, readDatePattern } from '../formats/date-format.ts';
import { japaneseNumber } from '../formats/japanese-number.ts';
import { formatNumber, readNumberPattern } from '../formats/number-format.ts';
import { cachedByPattern, splitAtQuotes } from '../formats/pattern.ts';
import type { Environment, Value } from '../value.ts';
import { checked, integerFrom, toMoment, unconverted, unlessBlank } from './argument-readers.ts';
import { defineFunction, type Functions } from './define.ts';

const style = integerFrom(0, 3);

export const FORMATTING_FUNCTIONS: Functions = {
  TEXT: defineFunction(
    [unconverted],
    [checked(toText, checkPattern)],
    ([value, pattern], environment) => {
      if (isBlank(value)) return '';
      return pattern ? format(value, pattern, environment) : toText(value);
    },
  ),
  NUMTOJTEXT: defineFunction(
    [unlessBlank(toDecimal), style, style],
    [],
    ([number, separators, script]) => japaneseNumber(number, separators, script),
  ),
  A1FORMAT: defineFunction([integerFrom(0, 2 ** 31 - 1)], [], ([column]) => columnLetters(column)),
};

function format(value: Value, typed: string, environment: Environment): string {
  const { pattern, fitsNumber, fitsMoment } = classify(typed);
  if (fitsMoment && (value instanceof Moment || !fitsNumber)) {
    return formatMoment(toMoment(value, environment), pattern, environment.timeZone);
  }
  return formatNumber(value instanceof Moment ? momentToSerial(value) : toDecimal(value), pattern);
}

function checkPattern(typed: string): void {
  const { pattern, fitsNumber, fitsMoment } = classify(typed);
  if (fitsMoment && !fitsNumber) readDatePattern(pattern);
  if (!fitsMoment && pattern !== '') readNumberPattern(pattern);
}

/**
 * Decides whether a pattern is for numbers or dates. If it fits both, like `0.0mm` or `H:00`, the
 * value decides.
 */
const classify = cachedByPattern((typed) => {
  const pattern = /[#0A-Za-z]|\{\d/.test(typed) ? typed : fromInputMethod(typed);
  const bare = splitAtQuotes(pattern)
    .map(({ text, quoted }) => (quoted ? ' ' : text))
    .join('');
  const isDate = /\{\s*\d|yy/.test(bare);
  const fitsNumber = !isDate && /[#0]/.test(bare);
  return { pattern, fitsNumber, fitsMoment: isDate || /[A-Za-z]/.test(bare) };
});

/**
 * Narrows a pattern that was typed wholly in full width. Its brackets and other text stay as they
 * are.
 */
function fromInputMethod(pattern: string): string {
  return pattern.replace(/[＃０，．％；Ａ-Ｚａ-ｚ]+|｛[^｛｝]*｝/g, toHalfWidthAscii);
}
