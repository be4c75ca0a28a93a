import type { KintoneRecord } from '../../data/records.ts';
import { isRefusal } from '../../problems/errors.ts';
import { inChunks } from '../../util/chunks.ts';
import type { Connection } from '../connection/connection.ts';
import { RECORDS_A_REQUEST } from './updates.ts';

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

/**
 * Maps a record's id to one of the fields that the user may not edit there. kintone may silently
 * skip such a field and apply the rest of the update. Field permissions do not apply to an API
 * token.
 */
export async function findUneditable(
  connection: Connection,
  appId: string,
  recordIds: readonly string[],
  codes: readonly string[],
): Promise<Map<string, string>> {
  const uneditable = new Map<string, string>();
  if (connection.hasApiToken) return uneditable;
  for (const ids of inChunks([...new Set(recordIds)], RECORDS_A_REQUEST)) {
    const { rights } = await connection
      .request({ appId }, (client) => client.app.evaluateRecordsAcl({ app: appId, ids }))
      .catch((error: unknown) => {
        // A record was deleted just now. The update will report that, and its result is checked
        // anyway.
        if (isRefusal(error, 'record-not-found')) return { rights: [] };
        throw error;
      });
    for (const { id, record, fields } of rights) {
      const editable = fields as Record<string, { editable: boolean } | undefined>;
      const code = codes.find((each) => !record.editable || editable[each]?.editable === false);
      if (code !== undefined) uneditable.set(String(id), code);
    }
  }
  return uneditable;
}
