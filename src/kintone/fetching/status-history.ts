import { type FormFields, idOf, type KintoneRecord } from '../../data/records.ts';
import { HISTORY, HISTORY_TYPE } from '../../data/status-history.ts';
import { unlessCancelled } from '../../pacing/waiting.ts';
import type { Connection } from '../connection/connection.ts';
import { fieldsToFetch } from '../forms.ts';

/**
 * Adds `$history` to each record whose history kintone can give. For the others, filling reports a
 * problem.
 */
export async function addHistory(
  { statusHistory, signal }: Connection,
  appId: string,
  form: FormFields,
  records: readonly KintoneRecord[],
): Promise<KintoneRecord[]> {
  const statuses = Object.keys(form).filter((code) => form[code]?.type === 'STATUS');
  const hasProcess = fieldsToFetch(statuses, form).length > 0;
  const all: KintoneRecord[] = [];
  for (const record of records) {
    const reading = hasProcess ? statusHistory?.(appId, idOf(record)) : Promise.resolve([]);
    const value = reading && (await unlessCancelled(reading, signal));
    all.push(value ? { ...record, [HISTORY]: { type: HISTORY_TYPE, value } } : record);
  }
  return all;
}
