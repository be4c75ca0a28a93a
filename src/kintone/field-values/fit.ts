import { escapeUTF8 } from 'entities/escape';
import { Moment } from '../../data/moment.ts';
import { readMoment } from '../../data/read-moment.ts';
import { readNumber } from '../../data/read-number.ts';
import type { KintoneField } from '../../data/records.ts';
import { momentAt } from '../../data/time-zone.ts';
import { isBlank, leavesOf, toText } from '../../expression/convert.ts';
import { decimal } from '../../expression/decimal.ts';
import type { Value } from '../../expression/value.ts';
import * as causes from '../../messages/field-values.ts';
import {
  notChoice,
  notDate,
  notMember,
  notOnTheClock,
  notTime,
} from '../../messages/field-values.ts';
import { FillError } from '../../problems/errors.ts';
import { foldName } from '../../util/similar-names.ts';
import { DAY, MINUTE } from '../../util/time-units.ts';
import type { TargetProperty } from './fillable.ts';

/** A value that is to be put into a field. */
export interface Incoming {
  readonly value: Value;
  readonly timeZone: string;
  /** The field that the value was copied from, if it is an unchanged copy. */
  readonly original?: KintoneField;
}

const LINK_FORMS: Readonly<Record<string, RegExp>> = {
  WEB: /^https?:\/\/\S/i,
  MAIL: /^[^\s@]+@[^\s@]+$/,
};

/** Converts the value to what a field of this type holds. Throws a FillError if it does not fit. */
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

/** A radio button cannot be empty: kintone takes `''` to mean its default. */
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

interface Member {
  readonly code: string;
  readonly name: string;
}

/**
 * For each field type that holds users, departments or groups, the selection field that accepts
 * them.
 */
const MEMBER_KINDS: Readonly<Record<string, string>> = {
  USER_SELECT: 'USER_SELECT',
  CREATOR: 'USER_SELECT',
  MODIFIER: 'USER_SELECT',
  STATUS_ASSIGNEE: 'USER_SELECT',
  ORGANIZATION_SELECT: 'ORGANIZATION_SELECT',
  GROUP_SELECT: 'GROUP_SELECT',
};

function fitChoice(text: string, field: TargetProperty): string {
  const choice = findChoice(text, field);
  if (choice === undefined) throw new FillError(notChoice(text, Object.keys(field.options ?? {})));
  return choice;
}

/** Takes a list, or text with commas between the choices. */
function fitChoices(value: Value, field: TargetProperty): string[] {
  const texts = textsOf(value).flatMap((text) =>
    findChoice(text, field) === undefined ? splitAtCommas(text) : text,
  );
  return [...new Set(texts.map((text) => fitChoice(text, field)))];
}

/** Text is read as codes. `checkMembers` finds out whether they exist. */
function fitMembers(value: Value, field: TargetProperty, original?: KintoneField): Member[] {
  const kind = original && MEMBER_KINDS[original.type];
  if (kind === field.type) return [original?.value as Member | Member[]].flat();
  if (kind) throw new FillError(notMember(toText(value)));
  return [...new Set(textsOf(value).flatMap(splitAtCommas))].map((code) => ({ code, name: code }));
}

/** Finds the exact choice, or else the only one that differs just in case, width or spaces. */
function findChoice(text: string, { options = {} }: TargetProperty): string | undefined {
  if (Object.hasOwn(options, text)) return text;
  const wanted = foldName(text).trim();
  const alike = Object.keys(options).filter((choice) => foldName(choice).trim() === wanted);
  return alike.length === 1 ? alike[0] : undefined;
}

function textsOf(value: Value): string[] {
  return leavesOf(value).flatMap((item) => (isBlank(item) ? [] : toText(item)));
}

function splitAtCommas(text: string): string[] {
  return text.split(/[,，、\n]/).flatMap((part) => part.trim() || []);
}

function fitDate(value: Value, timeZone: string): string {
  return isoText(dayOf(value, timeZone).ms).slice(0, 10);
}

function fitTime(value: Value, timeZone: string): string {
  const moment = momentOf(value, timeZone);
  const isClock = moment?.kind === 'time' && moment.ms >= 0 && moment.ms < DAY;
  if (!isClock && moment?.kind !== 'datetime') throw new FillError(notTime(toText(value)));
  return isoText(moment.ms).slice(11, 16);
}

/** kintone keeps an instant, in whole minutes. A date alone means its midnight. */
function fitDateTime(value: Value, timeZone: string): string {
  const wall = Math.floor(dayOf(value, timeZone).ms / MINUTE) * MINUTE;
  // The clocks may change on this day, so the offsets before and after it are both tried.
  const instant = [wall - DAY, wall + DAY]
    .map((near) => wall - (momentAt(near, timeZone).ms - near))
    .find((candidate) => momentAt(candidate, timeZone).ms === wall);
  if (instant === undefined) throw new FillError(notOnTheClock(toText(value), timeZone));
  return `${isoText(instant).slice(0, 19)}Z`;
}

function dayOf(value: Value, timeZone: string): Moment {
  const moment = momentOf(value, timeZone);
  const hasDay = moment && moment.kind !== 'time' && /^\d{4}-/.test(isoText(moment.ms));
  if (!hasDay) throw new FillError(notDate(toText(value)));
  return moment;
}

function momentOf(value: Value, timeZone: string): Moment | undefined {
  if (value instanceof Moment) return value;
  return typeof value === 'string' ? readMoment(value, timeZone) : undefined;
}

function isoText(ms: number): string {
  return new Date(ms).toISOString();
}
