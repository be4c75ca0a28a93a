import { type Datum, numberDatum, textDatum } from '../../data/datum.ts';
import { isList, itemsOf } from '../../data/items.ts';
import { Moment } from '../../data/moment.ts';
import { readMoment } from '../../data/read-moment.ts';
import { decimal, isList as isValueList, toText } from '../../expression/convert.ts';
import type { Value } from '../../expression/value.ts';
import { fieldText, holdsRecords, isNumber } from './field-text.ts';

const MOMENTS = new Set(['DATE', 'TIME', 'DATETIME', 'CREATED_TIME', 'UPDATED_TIME', 'CALC']);
const TEXTS = /TEXT$|^(LINK|DROP_DOWN|RADIO_BUTTON|STATUS)$/;
const SERIALS = new Set(['__ID__', '__REVISION__', 'RECORD_NUMBER']);

/** A field as an expression sees it. */
export function valueOf(datum: Datum, timeZone: string): Value {
  if (datum.type === 'BOOLEAN') return datum.value === true;
  if (isList(datum) && !holdsRecords(datum))
    return itemsOf(datum).map((item) => valueOf(item, timeZone));
  const text = fieldText(datum);
  if (text === '') return TEXTS.test(datum.type) ? '' : null;
  if (isNumber(datum, text) || (SERIALS.has(datum.type) && /^\d+$/.test(text)))
    return decimal(text);
  return (MOMENTS.has(datum.type) ? readMoment(text, timeZone) : undefined) ?? text;
}

/** An expression's result as a field, which `valueOf` reads as that result again. */
export function datumOf(value: Value): Datum {
  if (isValueList(value)) return { type: 'LIST', value: value.map(datumOf) };
  if (value instanceof Moment) return { type: value.kind.toUpperCase(), value: toText(value) };
  if (typeof value === 'boolean') return { type: 'BOOLEAN', value };
  return typeof value === 'string' ? textDatum(value) : numberDatum(toText(value));
}

/** A group's key. Two items belong together if their keys have the same `value`. */
export function keyDatum(value: Value): Datum {
  return value === null || isValueList(value) ? textDatum(toText(value)) : datumOf(value);
}
