import type { FieldProperty, FormFields, KintoneRecord } from '../../data/records.ts';
import type { Connection } from '../connection/connection.ts';
import { sideBySide } from '../connection/side-by-side.ts';
import { allOf, isAnyOf, stringifyQuery } from '../query.ts';
import { batchKeys, foldKey, searchKeyOf } from './keys.ts';
import { fetchRecords } from './records.ts';

export interface KeySearch {
  readonly appId: string;
  readonly keyField: string;
  readonly keyProperty: FieldProperty;
  readonly filter?: string;
  readonly orderBy?: string;
  readonly fields: Iterable<string>;
  readonly form?: FormFields;
  readonly onProgress?: (done: number, total: number) => void;
}

/** Fetches the records that hold each key, in order. One request covers many keys. */
export async function fetchByKeys(
  connection: Connection,
  { appId, keyField, keyProperty, filter, orderBy = '', fields, form, onProgress }: KeySearch,
  keys: ReadonlySet<string>,
): Promise<Map<string, KintoneRecord[]>> {
  const found = new Map<string, KintoneRecord[]>();

  async function fetchBatch(batch: readonly string[]): Promise<[string, KintoneRecord[]][]> {
    const query = stringifyQuery({ condition: allOf(isAnyOf(keyField, batch), filter), orderBy });
    const records = await fetchRecords(connection, {
      appId,
      selection: { query },
      fields: [keyField, ...fields],
      form,
    });
    const lists = new Map(batch.map((key) => [foldKey(key), [] as KintoneRecord[]]));
    for (const record of records) {
      const key = batch.length === 1 ? batch[0] : searchKeyOf(record[keyField], keyProperty);
      const list = key === undefined ? undefined : lists.get(foldKey(key));
      if (list) {
        list.push(record);
        continue;
      }
      // kintone matched this record by a rule that we do not know. Smaller batches show which key
      // it meant.
      const half = Math.ceil(batch.length / 2);
      return [
        ...(await fetchBatch(batch.slice(0, half))),
        ...(await fetchBatch(batch.slice(half))),
      ];
    }
    return batch.map((key) => [key, lists.get(foldKey(key)) ?? []]);
  }

  for await (const lists of sideBySide(batchKeys(keys), fetchBatch)) {
    for (const [key, records] of lists) found.set(key, records);
    onProgress?.(found.size, keys.size);
  }
  return found;
}
