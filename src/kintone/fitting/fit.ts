import { escapeUTF8 } from 'entities/escape';
import { readNumber } from '../../data/read-number.ts';
import type { KintoneField } from '../../data/records.ts';
import { isBlank, leavesOf, toText } from '../../expression/convert.ts';
import { decimal } from '../../expression/decimal.ts';
import type { Value } from '../../expression/value.ts';
import { FillError } from '../../problems/errors.ts';
import * as causes from './causes.ts';
import type { TargetProperty } from './fillable.ts';
import { fitChoice, fitChoices, fitMembers } from './fit-choice.ts';
import { fitDate, fitDateTime, fitTime } from './fit-moment.ts';

/** A value on its way into a field. */
export interface Incoming {
  readonly value: Value;
  readonly timeZone: string;
  /** The field that it is a plain copy of. */
  readonly original?: KintoneField;
}

const LINK_FORMS: Readonly<Record<string, RegExp>> = {
  WEB: /^https?:\/\/\S/i,
  MAIL: /^[^\s@]+@[^\s@]+$/,
};

/** The value as a fillable field of this type holds it. Throws a FillError if it does not fit. */
export function fit({ value, timeZone, original }: Incoming, field: TargetProperty): unknown {
  if (leavesOf(value).every(isBlank)) return emptyValue(field.type);
  const sameType = original?.type === field.type;
  switch (field.type) {
    case 'MULTI_LINE_TEXT':
      return toText(value);
    case 'RICH_TEXT':
      return sameType ? original.value : toHtml(toText(value));
    case 'LINK':
      return fitLink(toText(single(value)).trim(), field);
    case 'NUMBER':
      return fitNumber(toText(single(value)), field);
    case 'DATE':
      return fitDate(single(value), timeZone);
    case 'TIME':
      return fitTime(single(value), timeZone);
    case 'DATETIME':
      return sameType ? original.value : fitDateTime(single(value), timeZone);
    case 'DROP_DOWN':
    case 'RADIO_BUTTON':
      return fitChoice(toText(single(value)), field);
    case 'CHECK_BOX':
    case 'MULTI_SELECT':
      return fitChoices(value, field);
    case 'USER_SELECT':
    case 'ORGANIZATION_SELECT':
    case 'GROUP_SELECT':
      return fitMembers(value, field, original);
    default:
      return fitLine(toText(value), field);
  }
}

/** A radio button can't be empty: kintone takes `''` to mean its default. */
export function emptyValue(type: string): unknown {
  if (type === 'DATE' || type === 'TIME') return null;
  return /_SELECT$|^CHECK_BOX$|^FILE$/.test(type) ? [] : '';
}

function single(value: Value): Value {
  const [only = null, ...others] = leavesOf(value);
  if (others.length > 0) throw new FillError(causes.severalValues(toText(value)));
  return only;
}

function toHtml(text: string): string {
  const lines = text.split(/\r\n?|\n/);
  return lines.map((line) => `<div>${escapeUTF8(line) || '<br>'}</div>`).join('');
}

function fitLine(text: string, { minLength, maxLength }: TargetProperty): string {
  const lines = text.split(/[\r\n]+/).filter(Boolean);
  if (lines.length > 1) throw new FillError(causes.severalLines(text));
  const [line = ''] = lines;
  const { length } = [...line];
  if (minLength && length < Number(minLength))
    throw new FillError(causes.tooShort(line, minLength));
  if (maxLength && length > Number(maxLength)) throw new FillError(causes.tooLong(line, maxLength));
  return line;
}

function fitLink(text: string, field: TargetProperty): string {
  if (LINK_FORMS[field.protocol ?? '']?.test(text) === false) {
    throw new FillError(causes.notLink(text));
  }
  return fitLine(text, field);
}

function fitNumber(text: string, { minValue, maxValue }: TargetProperty): string {
  const digits = readNumber(text);
  if (digits === undefined) throw new FillError(causes.notNumber(text));
  const number = decimal(digits);
  if (minValue && number.lessThan(minValue)) throw new FillError(causes.tooSmall(text, minValue));
  if (maxValue && number.greaterThan(maxValue))
    throw new FillError(causes.tooLarge(text, maxValue));
  return number.toFixed();
}
