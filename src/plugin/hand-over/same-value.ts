import { readNumber } from '../../data/read-number.ts';
import { decimal } from '../../expression/decimal.ts';
import type { Member } from '../kintone-api.ts';
import type { FormRow } from './cells.ts';

/** Whether a field of this type holds the same in both, however kintone has tidied either. */
export function isSameValue(type: string, one: unknown, other: unknown): boolean {
  return essenceOf(type, one) === essenceOf(type, other);
}

export function isEmptyValue(value: unknown): boolean {
  return Array.isArray(value) ? value.length === 0 : (value ?? '') === '';
}

/** A field's value as the screen shows it, near enough for a message. */
export function shownText(value: unknown): string {
  const items = [value ?? []].flat() as (string | Member)[];
  return items.map((item) => (typeof item === 'object' ? item.name || item.code : item)).join(', ');
}

function essenceOf(type: string, value: unknown): string {
  if (isEmptyValue(value)) return '';
  if (type === 'SUBTABLE') return JSON.stringify((value as FormRow[]).map(essenceOfRow));
  if (Array.isArray(value)) {
    const items = value as (string | Member)[];
    return JSON.stringify(
      items.map((item) => (typeof item === 'object' ? item.code : item)).sort(),
    );
  }
  const text = shownText(value).replace(/\r\n?/g, '\n').trim();
  if (type === 'DATETIME') return String(Math.floor(Date.parse(text) / 60_000));
  // kintone rewrites the markup, so only the words can be compared.
  if (type === 'RICH_TEXT') return text.replace(/<[^>]*>|&#?\w+;|[^\p{L}\p{N}]/gu, '');
  const digits = type === 'NUMBER' || type === 'CALC' ? readNumber(text) : undefined;
  return digits === undefined ? text : decimal(digits).toFixed();
}

function essenceOfRow({ value: cells }: FormRow): string[] {
  return Object.entries(cells)
    .filter(([, cell]) => cell?.type !== 'CALC' && !isEmptyValue(cell?.value))
    .map(([code, cell]) => `${code}=${essenceOf(cell?.type ?? '', cell?.value)}`)
    .sort();
}
