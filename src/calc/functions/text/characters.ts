import { halfWidthForms, widen } from '../../../util/character-width.ts';
import { once } from '../../../util/once.ts';
import { NA_ERROR, unknown, VALUE_ERROR } from '../../values/errors.ts';
import { byLanguage, define, type Definition, type Definitions } from '../define.ts';
import { converted, integer, omittable, text } from '../parameters.ts';
import { EDITING, findText, length, searchText, start } from './editing.ts';

/** The signs whose full-width forms in Excel are not the ones that Unicode pairs them with. */
const WIDE_SIGNS: Readonly<Record<string, string>> = { '"': '”', "'": '’', '`': '‘', '\\': '￥' };

/** ASC undoes JIS, also takes the opening quote, and leaves the full-width backslash as it is. */
const narrowForms = once(() => {
  const signs = Object.entries(WIDE_SIGNS).map(([narrow, wide]) => [wide, narrow] as const);
  return new Map([...halfWidthForms(), ...signs, ['“', '"'], ['＼', '＼']]);
});

const fullWidth = define([text], (value) => widen(value, WIDE_SIGNS));

export const CHARACTERS: Definitions = {
  DBCS: fullWidth,
  JIS: fullWidth,
  ASC: define([text], (value) => {
    const forms = narrowForms();
    return value.replace(/[^ -~]/g, (wide) => forms.get(wide) ?? wide);
  }),
  CHAR: define([integer], (code, { book }) => {
    if (code < 1) return VALUE_ERROR;
    if (code < 128) return String.fromCharCode(code);
    if (!book.isJapanese) return code > 255 ? VALUE_ERROR : unknown();
    // The rest of the first 256 differ between Japanese and other versions of Windows.
    for (const [character, jis] of jisCodes()) if (jis === code) return character;
    return unknown();
  }),
  CODE: define([text], (value, { book }) => {
    if (value === '') return VALUE_ERROR;
    const code = value.charCodeAt(0);
    if (code >= 128 && !book.isJapanese) unknown();
    if (code >= 0xff61 && code <= 0xff9f) return code - 0xfec0;
    return code < 128 ? code : (jisCodes().get(value.charAt(0)) ?? unknown());
  }),
  UNICHAR: define([integer], (code) => {
    if (code < 1 || code > 0x10ffff) return VALUE_ERROR;
    return code >= 0xd800 && code <= 0xdfff ? NA_ERROR : String.fromCodePoint(code);
  }),
  UNICODE: define([text], (value) => value.codePointAt(0) ?? VALUE_ERROR),
};

/** The two-byte characters of Japanese Windows, with their JIS codes. */
const jisCodes: () => ReadonlyMap<string, number> = once(decodeAll);

function decodeAll(): Map<string, number> {
  const numbers: number[] = [];
  const bytes: number[] = [];
  for (let row = 0; row < 120; row++) {
    for (let cell = 0; cell < 94; cell++) {
      const trail = (row % 2) * 94 + cell;
      numbers.push((row + 0x21) * 256 + cell + 0x21);
      bytes.push((row >> 1) + (row < 62 ? 0x81 : 0xc1), trail + (trail < 63 ? 0x40 : 0x41), 0x0a);
    }
  }
  const characters = new TextDecoder('shift_jis').decode(Uint8Array.from(bytes)).split('\n');
  const known = new Map<string, number>();
  characters.forEach((character, index) => {
    const isAssigned = character.length === 1 && character > '\u00A0' && character !== '\uFFFD';
    if (isAssigned && !known.has(character)) known.set(character, numbers[index] as number);
  });
  return known;
}

/** This mark is put after each full-width character, so that positions in the text count bytes. */
const SECOND_BYTE = '\uFDD0';
const HALVES = new RegExp(`([^]${SECOND_BYTE})|[^ -~\\p{Cc}¥｡-ﾟ]`, 'gu');

const bytes = converted(text, (value) =>
  value.replace(/[^ -~\p{Cc}¥｡-ﾟ]/gu, (wide) =>
    jisCodes().has(wide) ? wide + SECOND_BYTE : unknown(),
  ),
);

/** Half of a character becomes a space. */
function cut(value: string, from: number, to?: number): string {
  return value.slice(from, to).replace(HALVES, (_, both?: string) => both?.charAt(0) ?? ' ');
}

function finding(locate: typeof findText): Definition {
  return define([text, bytes, omittable(start, 0)], (wanted, within, from) => {
    if (from > within.length) return VALUE_ERROR;
    const skipped = within.slice(0, from).replaceAll(SECOND_BYTE, '').length;
    const plain = within.replaceAll(SECOND_BYTE, '');
    const found = locate(wanted, plain, skipped);
    return found < 0
      ? VALUE_ERROR
      : found + [...plain.slice(0, found)].filter((each) => jisCodes().has(each)).length + 1;
  });
}

const COUNTING_BYTES: Definitions = {
  LENB: define([bytes], (value) => value.length),
  LEFTB: define([bytes, omittable(length, 1)], (value, count) => cut(value, 0, count)),
  RIGHTB: define([bytes, omittable(length, 1)], (value, count) =>
    cut(value, Math.max(value.length - count, 0)),
  ),
  MIDB: define([bytes, start, length], (value, from, count) => cut(value, from, from + count)),
  REPLACEB: define(
    [bytes, start, length, text],
    (value, from, count, inserted) => cut(value, 0, from) + inserted + cut(value, from + count),
  ),
  FINDB: finding(findText),
  SEARCHB: finding(searchText),
};

/** In English Excel, LENB is LEN, and so on. */
export const BYTES: Definitions = Object.fromEntries(
  Object.entries(COUNTING_BYTES).map(([name, japanese]) => [
    name,
    byLanguage(japanese, EDITING[name.slice(0, -1)] as Definition),
  ]),
);
