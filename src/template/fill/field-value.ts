import { type Datum, numberDatum, textDatum } from '../../data/datum.ts';
import { htmlToText } from '../../data/html-to-text.ts';
import { holdsItems, itemsOf } from '../../data/items.ts';
import { Moment } from '../../data/moment.ts';
import { readMoment } from '../../data/read-moment.ts';
import { isList, toText } from '../../expression/convert.ts';
import { decimal } from '../../expression/decimal.ts';
import type { Value } from '../../expression/value.ts';
import { notOneValue } from '../../messages/template.ts';
import { FillError } from '../../problems/errors.ts';

const NUMERIC = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const MOMENTS = new Set(['DATE', 'TIME', 'DATETIME', 'CREATED_TIME', 'UPDATED_TIME', 'CALC']);
const TEXTS = /TEXT$|^(LINK|DROP_DOWN|RADIO_BUTTON|STATUS)$/;
const SERIALS = new Set(['__ID__', '__REVISION__', 'RECORD_NUMBER']);

/** Converts a field to the value that an expression sees. */
export function valueOf(datum: Datum, timeZone: string): Value {
  if (datum.type === 'BOOLEAN') return datum.value === true;
  if (holdsItems(datum) && !holdsRecords(datum))
    return itemsOf(datum).map((item) => valueOf(item, timeZone));
  const text = fieldText(datum);
  if (text === '') return TEXTS.test(datum.type) ? '' : null;
  if (isNumber(datum, text) || (SERIALS.has(datum.type) && /^\d+$/.test(text)))
    return decimal(text);
  return (MOMENTS.has(datum.type) ? readMoment(text, timeZone) : undefined) ?? text;
}

/** Converts an expression's result to a field. `valueOf` converts it back without loss. */
export function datumOf(value: Value): Datum {
  if (isList(value)) return { type: 'LIST', value: value.map(datumOf) };
  if (value instanceof Moment) return { type: value.kind.toUpperCase(), value: toText(value) };
  if (typeof value === 'boolean') return { type: 'BOOLEAN', value };
  return typeof value === 'string' ? textDatum(value) : numberDatum(toText(value));
}

/** A group's key. Two items belong together if their keys have the same `value`. */
export function keyDatum(value: Value): Datum {
  return value === null || isList(value) ? textDatum(toText(value)) : datumOf(value);
}

/**
 * Gives a value as kintone stores it. A list's items are joined, and `person` says how a user is
 * shown.
 */
export function fieldText(datum: Datum, person: 'code' | 'name' = 'code'): string {
  const { type, value } = datum;
  if (typeof value === 'string') {
    if (type === 'RICH_TEXT') return htmlToText(value);
    return value.includes('\r') ? value.replace(/\r\n?/g, '\n') : value;
  }
  if (holdsRecords(datum)) throw new FillError(notOneValue(datum.code ?? datum.parent?.code));
  if (value === undefined || value === null) return '';
  if (holdsItems(datum) || Array.isArray(value)) {
    return itemsOf({ ...datum, type: holdsItems(datum) ? type : 'ARRAY' })
      .map((item) => fieldText(item, person))
      .join(',');
  }
  if (typeof value !== 'object') return String(value);
  const { code, name } = value as { code?: string; name?: string };
  return (person === 'name' || type === 'ATTACHMENT' ? (name ?? code) : code) ?? '';
}

export function holdsRecords({ type }: Datum): boolean {
  return (
    type === 'SUBTABLE' || type === 'REFERENCE_TABLE' || type === 'RECORD' || type === 'OBJECT'
  );
}

/**
 * The field's type decides, so the text `00123` is not a number. A Calculated field may also hold a
 * date or time.
 */
export function isNumber({ type }: Datum, text: string): boolean {
  return (type === 'NUMBER' || type === 'CALC') && NUMERIC.test(text);
}
