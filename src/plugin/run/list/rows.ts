import { idOf, type KintoneField, type KintoneRecord } from '../../../data/records.ts';
import { isTimeZone, momentAt } from '../../../data/time-zone.ts';
import { foldName } from '../../../util/similar-names.ts';

/** A record as the picker shows it. */
export interface Row {
  readonly id: string;
  readonly cells: readonly string[];
  readonly searchable: string;
}

const INSTANT = /^\d{4}-\d\d-\d\dT[\d:]+Z$/;
const INSTANT_TYPES = ['DATETIME', 'CREATED_TIME', 'UPDATED_TIME', 'CALC'];

export function toRow(record: KintoneRecord, columns: readonly string[], timeZone: string): Row {
  const id = idOf(record);
  const cells = columns.map((code) => cellText(record[code], timeZone));
  return { id, cells, searchable: fold([id, ...cells].join('\n')) };
}

/** The rows that hold every word, in any case, width or kana. */
export function search(rows: readonly Row[], typed: string): readonly Row[] {
  const words = fold(typed).split(/\s+/).filter(Boolean);
  if (words.length === 0) return rows;
  return rows.filter(({ searchable }) => words.every((word) => searchable.includes(word)));
}

function fold(text: string): string {
  return foldName(text).replace(/[ぁ-ゖ]/g, (kana) =>
    String.fromCharCode(kana.charCodeAt(0) + 0x60),
  );
}

function cellText(field: KintoneField | undefined, timeZone: string): string {
  const text = [field?.value ?? []]
    .flat()
    .map((item) => (typeof item === 'string' ? item : (item as { name: string }).name))
    .join(', ');
  const isInstant = INSTANT_TYPES.includes(field?.type ?? '') && INSTANT.test(text);
  return isInstant && isTimeZone(timeZone) ? String(momentAt(Date.parse(text), timeZone)) : text;
}
