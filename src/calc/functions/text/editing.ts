import { CellError } from '../../../xlsx/cell-value.ts';
import { LONGEST_TEXT } from '../../../xlsx/limits.ts';
import { isCellValue, isGrid, type Value, valuesOf } from '../../cells/value.ts';
import { toText } from '../../values/coerce.ts';
import { fail, unknown, VALUE } from '../../values/errors.ts';
import { towardsZero } from '../../values/rounding.ts';
import { Wildcards } from '../../values/wildcards.ts';
import { separated } from '../aggregate/gather.ts';
import { byLanguage, define, type Definition, type Definitions } from '../define.ts';
import {
  anything,
  anyValue,
  converted,
  integer,
  many,
  number,
  optional,
  skippable,
  text,
  truth,
} from '../parameters.ts';

export const length = converted(number, (count) => (count < 0 ? fail(VALUE) : towardsZero(count)));
export const start = converted(integer, (position) => (position < 1 ? fail(VALUE) : position - 1));

/** Half of a character such as 𠮷 can't be stored, and versions of Excel cut it differently. */
function whole(value: string): string {
  return /\p{Surrogate}/u.test(value) ? unknown() : value;
}

export function find(wanted: string, within: string, from: number): number {
  return from > within.length ? -1 : within.indexOf(wanted, from);
}

export function search(wanted: string, within: string, from: number): number {
  return new Wildcards(wanted).indexIn(within, from);
}

function finding(locate: typeof find): Definition {
  return define(
    [text, text, optional(start, 0)],
    (wanted, within, from) => locate(wanted, within, from) + 1 || VALUE,
  );
}

function textsOf(values: readonly Value[], keepsEmpty: boolean): string[] {
  return separated(values).flatMap((value) => {
    if (isCellValue(value)) return [toText(value)];
    if (!isGrid(value)) unknown();
    const endsEmpty =
      !keepsEmpty &&
      valuesOf(value, value.distinctRows)
        .slice(-value.columns)
        .every((last) => toText(last) === '');
    return valuesOf(value, endsEmpty ? value.distinctRows : value.rows).map(toText);
  });
}

/** One character for one, which keeps ß from becoming SS. */
function upper(value: string): string {
  return value.replace(/[^ß]+/g, (run) => run.toUpperCase());
}

export const EDITING: Definitions = {
  LEN: define([text], (value) => value.length),
  LEFT: define([text, optional(length, 1)], (value, count) => whole(value.slice(0, count))),
  RIGHT: define([text, optional(length, 1)], (value, count) =>
    whole(value.slice(Math.max(value.length - count, 0))),
  ),
  MID: define([text, start, length], (value, from, count) =>
    whole(value.slice(from, from + count)),
  ),
  REPLACE: define([text, start, length, text], (value, from, count, inserted) =>
    whole(value.slice(0, from) + inserted + value.slice(from + count)),
  ),
  FIND: finding(find),
  SEARCH: finding(search),
  SUBSTITUTE: define(
    [text, text, text, optional(start, undefined)],
    (value, old, inserted, which) => {
      if (old === '') return value;
      let seen = 0;
      return value.replaceAll(old, () =>
        which === undefined || which === seen++ ? inserted : old,
      );
    },
  ),
  REPT: define([text, length], (value, times) =>
    value.length * times > LONGEST_TEXT ? VALUE : value.repeat(times),
  ),
  // Japanese Excel trims full-width spaces too, and keeps the first of each run.
  TRIM: byLanguage(
    define([text], (value) => value.replace(/([ 　])[ 　]+/g, '$1').replace(/^[ 　]|[ 　]$/g, '')),
    define([text], (value) => value.replace(/ +/g, ' ').replace(/^ | $/g, '')),
  ),
  CLEAN: define([text], (value) => [...value].filter((character) => character >= ' ').join('')),
  UPPER: define([text], upper),
  LOWER: define([text], (value) => value.toLowerCase()),
  PROPER: define([text], (value) => value.toLowerCase().replace(/(?<!\p{L})\p{L}/gu, upper)),
  EXACT: define([text, text], (a, b) => a === b),
  CONCATENATE: define([many(text)], (texts) => texts.join('')),
  CONCAT: define([many(anything)], (values) => textsOf(values, false).join('')),
  TEXTJOIN: define(
    [anything, skippable(truth, true), many(anything)],
    (between, skipsEmpty, values) => {
      const separators = textsOf([between], true);
      const texts = textsOf(values, !skipsEmpty).filter((each) => each !== '' || !skipsEmpty);
      return texts
        .map((each, at) => (at === 0 ? each : separators[(at - 1) % separators.length] + each))
        .join('');
    },
  ),
  HYPERLINK: define([anyValue, optional(anyValue, undefined)], (link, label) =>
    link instanceof CellError || label === undefined ? (link ?? '') : label,
  ),
  ENCODEURL: define([text], (value) =>
    encodeURIComponent(whole(value)).replace(
      /[!'()*~]/g,
      (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
    ),
  ),
};
