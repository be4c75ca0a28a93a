import { unknown, VALUE_ERROR } from '../../values/errors.ts';
import { byLanguage, define, type Definition, type Definitions } from '../define.ts';
import { converted, omittable, text } from '../parameters.ts';
import { EDITING, findText, length, searchText, start } from './editing.ts';
import { jisCodes } from './jis.ts';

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
