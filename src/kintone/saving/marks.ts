import type { KintoneRecord } from '../../data/records.ts';

/** What a delivered report sets in one record. */
export interface Marks {
  /** By field code, as kintone takes them. */
  readonly values: Readonly<Record<string, unknown>>;
  /** What those fields, and those calculated from them, held when the values were worked out. */
  readonly before: Readonly<Record<string, unknown>>;
}

export function valuesByCode(record: KintoneRecord, codes: readonly string[]): Marks['values'] {
  return Object.fromEntries(codes.map((code) => [code, record[code]?.value]));
}

/** The same text for a value as it is sent and as kintone gives it back. */
export function comparableText(value: unknown): string {
  if (Array.isArray(value)) return value.map(comparableText).sort().join('\n');
  const member = typeof value === 'object' ? (value as { code?: string } | null)?.code : value;
  return String(member ?? '');
}

/** If so, somebody else may have issued the report meanwhile, and a count would be wrong. */
export function wasMarkedSince(now: KintoneRecord, { before }: Pick<Marks, 'before'>): boolean {
  return Object.keys(before).some(
    (code) => comparableText(now[code]?.value) !== comparableText(before[code]),
  );
}

/** A field that was to change and has not. One that kintone has rounded or tidied did change. */
export function findUnset(now: KintoneRecord, { values, before }: Marks): string | undefined {
  return Object.keys(values).find((code) => {
    const value = comparableText(now[code]?.value);
    return value !== comparableText(values[code]) && value === comparableText(before[code]);
  });
}
