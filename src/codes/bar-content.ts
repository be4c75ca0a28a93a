import {
  badCharacter,
  type BarCodeName,
  nothingToEncode,
  tooLongForBars,
  wrongCheckDigit,
  wrongDigitCount,
} from '../messages/codes.ts';
import { FillError } from '../problems/errors.ts';
import { toHalfWidthAscii } from '../util/character-width.ts';

/** More would be too wide for a scanner. */
const MOST_BAR_CHARACTERS = 80;

export function code128Content(text: string): string {
  return checked('Code 128', halfWidth(text), /[^ -~]/u);
}

/** Bar code fonts need a `*` at each end, so values often have them already. */
export function code39Content(text: string): string {
  return checked('Code 39', halfWidth(text).replace(/^\*(.*)\*$/, '$1'), /[^\dA-Z \-.$/+%]/u);
}

/** A value without its own start and stop letters gets A for both. */
export function nw7Content(text: string): string {
  const value = halfWidth(text);
  const [, start = 'A', body = value, stop = 'A'] = /^([A-D])(.*)([A-D])$/i.exec(value) ?? [];
  return (start + checked('NW-7', body, /[^\d\-$:/.+]/u) + stop).toUpperCase();
}

export function ean13Content(text: string): string {
  const typed = halfWidth(text).replace(/[ -]/g, '');
  const digits = checked('EAN-13', typed, /\D/u);
  if (digits.length !== 12 && digits.length !== 13) {
    throw new FillError(wrongDigitCount(digits.length));
  }
  const body = digits.slice(0, 12);
  const sum = Array.from(body, Number).reduce(
    (total, digit, index) => total + digit * (index % 2 === 0 ? 1 : 3),
    0,
  );
  const check = (10 - (sum % 10)) % 10;
  if (!(body + check).startsWith(digits)) throw new FillError(wrongCheckDigit(digits, check));
  return body + check;
}

function halfWidth(text: string): string {
  return toHalfWidthAscii(text).replaceAll('　', ' ').replace(/[−‐]/g, '-').trim();
}

function checked(name: BarCodeName, text: string, forbidden: RegExp): string {
  if (text === '') throw new FillError(nothingToEncode(name));
  const [character] = forbidden.exec(text) ?? [];
  if (character !== undefined) throw new FillError(badCharacter(name, character));
  if (text.length > MOST_BAR_CHARACTERS) {
    throw new FillError(tooLongForBars(name, text.length, MOST_BAR_CHARACTERS));
  }
  return text;
}
