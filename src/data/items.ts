import {
  BLANK,
  type Datum,
  innerForm,
  jsonDatum,
  recordDatum,
  RecordSchema,
  textDatum,
} from './datum.ts';
import { htmlToText } from './html-to-text.ts';
import type { KintoneRecord } from './records.ts';

/** The types that hold several items, each with the type of its items. */
const ITEM_TYPES: ReadonlyMap<string, string> = new Map([
  ['SUBTABLE', 'RECORD'],
  ['REFERENCE_TABLE', 'RECORD'],
  ['CHECK_BOX', 'SINGLE_LINE_TEXT'],
  ['MULTI_SELECT', 'SINGLE_LINE_TEXT'],
  ['CATEGORY', 'SINGLE_LINE_TEXT'],
  ['USER_SELECT', 'CREATOR'],
  ['ORGANIZATION_SELECT', 'CREATOR'],
  ['GROUP_SELECT', 'CREATOR'],
  ['STATUS_ASSIGNEE', 'CREATOR'],
  ['FILE', 'ATTACHMENT'],
  ['ARRAY', 'JSON'],
  ['LIST', 'DATUM'],
]);

export function holdsItems({ type }: Datum): boolean {
  return ITEM_TYPES.has(type);
}

export function hasLines({ type }: Datum): boolean {
  return type === 'MULTI_LINE_TEXT' || type === 'RICH_TEXT';
}

/** What a loop runs over: a list's items, a text's lines, or any other value by itself. */
export function itemsOf(datum: Datum): Datum[] {
  const values = valuesOf(datum);
  return values.map((value) => wrap(datum, value, values));
}

export function countItems(datum: Datum): number {
  return valuesOf(datum).length;
}

/** Returns one item. An index past the end gives a blank of the items' type. */
export function itemAt(datum: Datum, index: number): Datum {
  const values = valuesOf(datum);
  return wrap(datum, values[index], values);
}

function valuesOf(datum: Datum): readonly unknown[] {
  const { type, value } = datum;
  if (value === undefined || value === null || value === '') return [];
  if (Array.isArray(value)) return value;
  if (type === 'OBJECT') return Object.values(value);
  if (!hasLines(datum)) return [value];
  const text = type === 'RICH_TEXT' ? htmlToText(String(value)) : String(value);
  return text === '' ? [] : text.replace(/(\r\n?|\n)$/, '').split(/\r\n?|\n/);
}

function wrap(list: Datum, value: unknown, all: readonly unknown[]): Datum {
  const type = list.type === 'OBJECT' ? 'JSON' : ITEM_TYPES.get(list.type);
  if (type === undefined) return hasLines(list) ? textDatum(value, list) : { ...list, value };
  if (type === 'DATUM') return (value as Datum | undefined) ?? BLANK;
  if (type === 'JSON') {
    return jsonDatum(
      value,
      list,
      list.type === 'ARRAY' ? (list.schema ??= new RecordSchema(all)) : undefined,
    );
  }
  if (type !== 'RECORD') return { type, value, parent: list };
  const unwrap = list.type === 'SUBTABLE' ? cellsOf : undefined;
  list.schema ??= new RecordSchema(all, innerForm(list), unwrap);
  return recordDatum(
    (unwrap ? unwrap(value) : value) as KintoneRecord | undefined,
    list.schema,
    list,
  );
}

function cellsOf(row: unknown): unknown {
  return (row as { value?: unknown } | undefined)?.value;
}
