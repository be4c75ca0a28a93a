import { needsAddressBook, nothingLeftToDraw } from '../../messages/expression.ts';
import { FillError } from '../../problems/errors.ts';
import { isList, toText } from '../convert.ts';
import { kanjiDigits } from '../formats/japanese-number.ts';
import { checkLength, joinWithinLimit } from '../limits.ts';
import { ADDRESS_PARTS, splitAddress } from '../text/address.ts';
import {
  accountKana,
  countCharacters,
  plainKana,
  sliceCharacters,
  toFullWidth,
  toHalfWidth,
} from '../text/characters.ts';
import { linesWithoutTags, mailAddress } from '../text/markup.ts';
import type { Value } from '../value.ts';
import {
  checked,
  checkRange,
  integerFrom,
  keyword,
  toInteger,
  unconverted,
} from './argument-readers.ts';
import {
  defineFunction,
  defineVariadic,
  type FunctionDefinition,
  type Functions,
} from './define.ts';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const EASILY_CONFUSED = 'iIl1Oo0';

const count = integerFrom(0);

export const TEXT_EDITING_FUNCTIONS: Functions = {
  // Blank text returns before the length is checked, so `LEFT(名, FIND(" ", 名) - 1)` accepts a
  // blank.
  LEFT: defineFunction([toText], [toInteger], ([text, length = 1]) => text && cut(text, 1, length)),
  RIGHT: defineFunction(
    [toText],
    [toInteger],
    ([text, length = 1]) =>
      text && cut(text, Math.max(1, countCharacters(text) - length + 1), length),
  ),
  MID: defineFunction(
    [toText, toInteger],
    [toInteger],
    ([text, start, length = Infinity]) => text && cut(text, start, length),
  ),
  REPLACE: defineFunction(
    [toText, integerFrom(1), count],
    [toText],
    ([text, start, length, put = '']) =>
      sliceCharacters(text, 0, start - 1) + put + sliceCharacters(text, start - 1 + length),
  ),
  SUBSTITUTE: defineFunction([toText, toText, toText], [], ([text, sought, put]) =>
    sought ? joinWithinLimit(text.split(sought), put) : text,
  ),

  CONCATENATE: defineVariadic(toText, (texts) => joinWithinLimit(texts, '')),
  REPT: defineFunction([toText, count], [], ([text, times]) => {
    checkLength(text.length * times);
    return text && text.repeat(times);
  }),
  LPAD: defineFunction(
    [toText, count],
    [toText],
    ([text, width, fill]) => padding(text, width, fill) + text,
  ),
  RPAD: defineFunction(
    [toText, count],
    [toText],
    ([text, width, fill]) => text + padding(text, width, fill),
  ),
  PADDING: defineFunction(
    [toText, count, toText],
    [],
    ([fill, width, text]) => padding(text, width, sliceCharacters(fill, 0, 1)) + text,
  ),

  LTRIM: defineFunction([toText], [], ([text]) => text.trimStart()),
  RTRIM: defineFunction([toText], [], ([text]) => text.trimEnd()),
  TRIM: defineFunction([toText], [], ([text]) =>
    text
      .trim()
      .replaceAll('\r\n', '\n')
      .replace(/(\s)\s+/g, '$1'),
  ),
  REMOVEHTMLTAG: defineFunction([toText], [toText], ([html, lineBreak = '\r\n']) =>
    joinWithinLimit(linesWithoutTags(html), lineBreak),
  ),

  RANDSTR: defineFunction([count], [toText], ([length, excluded = EASILY_CONFUSED], { seed }) => {
    checkLength(length);
    return randomText(length, excluded, seed);
  }),
};

function cut(text: string, start: number, length: number): string {
  return sliceCharacters(text, checkRange(start, 1) - 1, start - 1 + checkRange(length, 0));
}

function padding(text: string, width: number, fill = ' '): string {
  checkLength(width);
  const missing = width - countCharacters(text);
  if (missing <= 0 || fill === '') return '';
  return sliceCharacters(fill.repeat(Math.ceil(missing / countCharacters(fill))), 0, missing);
}

/** The same seed gives the same text, so this must not be used for secrets. */
function randomText(length: number, excluded: string, seed: number): string {
  const choices = Array.from(ALPHABET).filter((character) => !excluded.includes(character));
  if (choices.length === 0) throw new FillError(nothingLeftToDraw());
  // The seed may be a fraction or longer than 32 bits, so each of its digits is mixed in.
  let state = 0;
  for (const digit of String(seed)) state = scramble(state + digit.charCodeAt(0));
  let text = '';
  while (text.length < length) {
    state = (state + 0x9e3779b9) | 0;
    text += choices[scramble(state) % choices.length];
  }
  return text;
}

/** This is the final mixing step of MurmurHash3. */
function scramble(bits: number): number {
  const first = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return (second ^ (second >>> 16)) >>> 0;
}

/** These parts are codes, readings and second candidates, which only an address book has. */
const FROM_ADDRESS_BOOK = /^(?:C_[A-Z_]+|(?:CTV|AREA)_CODE|(?:PREF|CTV|AREA|KOAZA)_K)$/i;

export const TEXT_FORM_FUNCTIONS: Functions = {
  UPPER: textToText((text) => text.toUpperCase()),
  LOWER: textToText((text) => text.toLowerCase()),
  PROPER: textToText((text) =>
    text.toLowerCase().replace(/\p{Ll}/u, (first) => first.toUpperCase()),
  ),
  ASC: textToText(toHalfWidth),
  JIS: textToText(toFullWidth),
  KANSUJI: textToText(kanjiDigits),
  JPKANANORM: textToText(plainKana),
  ACCOUNTKANANORM: textToText(accountKana),
  MAILADDRESS: defineFunction([unconverted], [], ([value]) =>
    isList(value) ? value.map((item) => mailAddress(toText(item))) : mailAddress(toText(value)),
  ),
  ANORMPART: defineFunction(
    [toText, checked(addressPart)],
    [],
    ([address, part]) => splitAddress(address)[part],
  ),
};

function textToText(change: (text: string) => string): FunctionDefinition {
  return defineFunction([toText], [], ([text]) => change(text));
}

function addressPart(value: Value): (typeof ADDRESS_PARTS)[number] {
  const part = toText(value);
  if (FROM_ADDRESS_BOOK.test(part)) throw new FillError(needsAddressBook(part, ADDRESS_PARTS));
  return keyword(ADDRESS_PARTS)(value);
}
