import type { Datum } from '../../data/datum.ts';
import { htmlToText } from '../../data/html-to-text.ts';
import { isList, itemsOf } from '../../data/items.ts';
import { notOneValue } from '../../messages/template.ts';
import { FillError } from '../../problems/errors.ts';

const NUMERIC = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

/** A value as kintone stores it. A list's items are joined; `person` says how a user is given. */
export function fieldText(datum: Datum, person: 'code' | 'name' = 'code'): string {
  const { type, value } = datum;
  if (typeof value === 'string') {
    if (type === 'RICH_TEXT') return htmlToText(value);
    return value.includes('\r') ? value.replace(/\r\n?/g, '\n') : value;
  }
  if (holdsRecords(datum)) throw new FillError(notOneValue(datum.code ?? datum.parent?.code));
  if (value === undefined || value === null) return '';
  if (isList(datum) || Array.isArray(value)) {
    return itemsOf({ ...datum, type: isList(datum) ? type : 'ARRAY' })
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

/** By the field's type, not by how the text looks. A calc field's other formats never look numeric. */
export function isNumber({ type }: Datum, text: string): boolean {
  return (type === 'NUMBER' || type === 'CALC') && NUMERIC.test(text);
}
