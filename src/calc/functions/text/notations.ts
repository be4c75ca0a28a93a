import { fail, NUM_ERROR, unknown, VALUE_ERROR } from '../../values/errors.ts';
import { define, type Definitions, type Parameter } from '../define.ts';
import {
  converted,
  integer,
  omittable,
  skippable,
  strictInteger,
  taking,
  text,
} from '../parameters.ts';

const RADIXES = { BIN: 2, OCT: 8, DEC: 10, HEX: 16 };
/** DEC2BIN and similar functions write negative numbers as complements with this many digits. */
const DIGITS = 10;

function read(digits: string, radix: number): number {
  return [...digits].reduce((value, digit) => value * radix + parseInt(digit, radix), 0);
}

function write(value: number, radix: number, width = 0): string {
  return value.toString(radix).toUpperCase().padStart(width, '0');
}

function signedIn(radix: number): Parameter<number> {
  if (radix === 10) return strictInteger;
  return converted(taking('cell', text), (digits) => {
    const value = read(digits, radix);
    if (digits.length > DIGITS || Number.isNaN(value)) fail(NUM_ERROR);
    return value < radix ** DIGITS / 2 ? value : value - radix ** DIGITS;
  });
}

function conversion(from: number, to: number): Definitions[string] {
  if (to === 10) return define([signedIn(from)], (value) => value);
  return define([signedIn(from), skippable(strictInteger, undefined)], (value, width) => {
    const span = to ** DIGITS;
    if (value < -span / 2 || value >= span / 2 || (width ?? 1) < 1 || (width ?? 1) > DIGITS)
      return NUM_ERROR;
    if (value < 0) return write(value + span, to);
    return write(value, to).length > (width ?? DIGITS) ? NUM_ERROR : write(value, to, width);
  });
}

const ROMAN_VALUES: Readonly<Record<string, number>> = {
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
};

function roman(value: number): string {
  let [numeral, rest] = ['', value];
  for (const [letters, worth] of Object.entries(ROMAN_VALUES)) {
    numeral += letters.repeat(Math.floor(rest / worth));
    rest %= worth;
  }
  return numeral;
}

const radix = converted(integer, (value) => (value < 2 || value > 36 ? fail(NUM_ERROR) : value));

export const NOTATIONS: Definitions = {
  ...Object.fromEntries(
    Object.entries(RADIXES).flatMap(([fromName, from]) =>
      Object.entries(RADIXES)
        .filter(([, to]) => to !== from)
        .map(([toName, to]) => [`${fromName}2${toName}`, conversion(from, to)]),
    ),
  ),
  BASE: define([integer, radix, omittable(integer, 0)], (value, base, width) =>
    value < 0 || value >= 2 ** 53 || width < 0 || width > 255
      ? NUM_ERROR
      : write(value, base, width),
  ),
  DECIMAL: define([text, radix], read),
  ROMAN: define([integer, omittable(integer, 0)], (value, form) => {
    if (value < 0 || value > 3999) return VALUE_ERROR;
    return form === 0 ? roman(value) : unknown();
  }),
  ARABIC: define([text], (written) => {
    const numeral = written.trim().toUpperCase();
    const values = [...numeral].map((letter) => ROMAN_VALUES[letter] ?? NaN);
    const value = values.reduce(
      (sum, each, at) => sum + (each < (values[at + 1] ?? 0) ? -each : each),
      0,
    );
    // Excel reads irregular numerals too, by rules of its own.
    return value >= 0 && roman(value) === numeral ? value : unknown();
  }),
};
