import { CellError } from '../../../xlsx/cell-value.ts';
import { LONGEST_TEXT } from '../../../xlsx/limits.ts';
import { type CalcValue, isCellValue, isRangeOrArray, valuesOf } from '../../cells/value.ts';
import { toExcelText } from '../../values/coerce.ts';
import { Wildcards } from '../../values/compare.ts';
import { fail, unknown, VALUE_ERROR } from '../../values/errors.ts';
import { towardsZero } from '../../values/rounding.ts';
import { separated } from '../aggregate/gather.ts';
import { byLanguage, define, type Definition, type Definitions } from '../define.ts';
import {
  anything,
  anyValue,
  converted,
  integer,
  many,
  number,
  omittable,
  skippable,
  text,
  truth,
} from '../parameters.ts';

export const length = converted(number, (count) =>
  count < 0 ? fail(VALUE_ERROR) : towardsZero(count),
);
export const start = converted(integer, (position) =>
  position < 1 ? fail(VALUE_ERROR) : position - 1,
);

/** Half of a character such as 𠮷 cannot be stored, and versions of Excel cut it differently. */
function whole(value: string): string {
  return /\p{Surrogate}/u.test(value) ? unknown() : value;
}

export function findText(wanted: string, within: string, from: number): number {
  return from > within.length ? -1 : within.indexOf(wanted, from);
}

export function searchText(wanted: string, within: string, from: number): number {
  return new Wildcards(wanted).indexIn(within, from);
}

function finding(locate: typeof findText): Definition {
  return define(
    [text, text, omittable(start, 0)],
    (wanted, within, from) => locate(wanted, within, from) + 1 || VALUE_ERROR,
  );
}

function textsOf(values: readonly CalcValue[], keepsEmpty: boolean): string[] {
  return separated(values).flatMap((value) => {
    if (isCellValue(value)) return [toExcelText(value)];
    if (!isRangeOrArray(value)) unknown();
    const endsEmpty =
      !keepsEmpty &&
      valuesOf(value, value.distinctRows)
        .slice(-value.columns)
        .every((last) => toExcelText(last) === '');
    return valuesOf(value, endsEmpty ? value.distinctRows : value.rows).map(toExcelText);
  });
}

/** Converts each character to a single character, which keeps ß from becoming SS. */
function upper(value: string): string {
  return value.replace(/[^ß]+/g, (run) => run.toUpperCase());
}

export const EDITING: Definitions = {
  LEN: define([text], (value) => value.length),
  LEFT: define([text, omittable(length, 1)], (value, count) => whole(value.slice(0, count))),
  RIGHT: define([text, omittable(length, 1)], (value, count) =>
    whole(value.slice(Math.max(value.length - count, 0))),
  ),
  MID: define([text, start, length], (value, from, count) =>
    whole(value.slice(from, from + count)),
  ),
  REPLACE: define([text, start, length, text], (value, from, count, inserted) =>
    whole(value.slice(0, from) + inserted + value.slice(from + count)),
  ),
  FIND: finding(findText),
  SEARCH: finding(searchText),
  SUBSTITUTE: define(
    [text, text, text, omittable(start, undefined)],
    (value, old, inserted, which) => {
      if (old === '') return value;
      let seen = 0;
      return value.replaceAll(old, () =>
        which === undefined || which === seen++ ? inserted : old,
      );
    },
  ),
  REPT: define([text, length], (value, times) =>
    value.length * times > LONGEST_TEXT ? VALUE_ERROR : value.repeat(times),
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
  HYPERLINK: define([anyValue, omittable(anyValue, undefined)], (link, label) =>
    link instanceof CellError || label === undefined ? (link ?? '') : label,
  ),
  ENCODEURL: define([text], (value) =>
    encodeURIComponent(whole(value)).replace(
      /[!'()*~]/g,
      (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
    ),
  ),
};
