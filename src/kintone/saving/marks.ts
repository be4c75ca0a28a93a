import type { KintoneRecord } from '../../data/records.ts';

/** The values that are set in a record once its report is delivered, such as the date of issue. */
export interface Marks {
  /** The values by field code, in the form that kintone accepts. */
  readonly values: Readonly<Record<string, unknown>>;
  /** What those fields, and those calculated from them, held when the values were worked out. */
  readonly before: Readonly<Record<string, unknown>>;
}

export function valuesByCode(record: KintoneRecord, codes: readonly string[]): Marks['values'] {
  return Object.fromEntries(codes.map((code) => [code, record[code]?.value]));
}

/** Gives the same text for a value as it is sent and as kintone returns it. */
export function comparableText(value: unknown): string {
  if (Array.isArray(value)) return value.map(comparableText).sort().join('\n');
  const member = typeof value === 'object' ? (value as { code?: string } | null)?.code : value;
  return String(member ?? '');
}

/**
 * If the marked fields have changed, somebody else may have issued the report, and a count would be
 * wrong.
 */
export function wasMarkedSince(now: KintoneRecord, { before }: Pick<Marks, 'before'>): boolean {
  return Object.keys(before).some(
    (code) => comparableText(now[code]?.value) !== comparableText(before[code]),
  );
}

/**
 * Finds a field that should have changed but has not. A value that kintone rounded or tidied counts
 * as changed.
 */
export function findUnset(now: KintoneRecord, { values, before }: Marks): string | undefined {
  return Object.keys(values).find((code) => {
    const value = comparableText(now[code]?.value);
    return value !== comparableText(values[code]) && value === comparableText(before[code]);
  });
}
