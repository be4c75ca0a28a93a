import {
  type FieldProperty,
  type FormFields,
  idOf,
  type KintoneField,
  type KintoneRecord,
} from '../../data/records.ts';
import { keyNotSearchable, linkedAppHidden, lookupAmbiguous } from '../../messages/kintone.ts';
import { yieldWhenDue } from '../../pacing/time-slice.ts';
import type { Cause } from '../../problems/cause.ts';
import { isRefusal } from '../../problems/errors.ts';
import type { Needs } from '../../template/inspect.ts';
import type { Connection } from '../connection/connection.ts';
import { sideBySide } from '../connection/side-by-side.ts';
import { fieldsToFetch, type LoadForm } from '../forms.ts';
import { allOf, isAnyOf, isQuotable, stringifyQuery } from '../query.ts';
import { batchKeys, foldKey, searchKeyOf } from './keys.ts';
import { fetchRecords } from './records.ts';

export interface LinkParams {
  readonly appId: string;
  readonly form: FormFields;
  readonly needs: Needs;
  readonly loadForm: LoadForm;
  readonly onProgress?: (done: number, total: number) => void;
}

/** A link that could not be followed is blank, and `problems` names it. */
export interface Linked {
  readonly records: readonly KintoneRecord[];
  readonly problems: readonly Cause[];
}

interface Context extends LinkParams {
  readonly connection: Connection;
  readonly report: (problem: Cause) => void;
}

/** Where a related-records field or a lookup points. */
interface Link {
  readonly appId: string;
  readonly keyField: string;
  readonly filter?: string;
  readonly orderBy?: string;
}

interface Targets {
  readonly form?: FormFields;
  of(key: KintoneField | undefined): readonly KintoneRecord[];
}

interface TableRow {
  readonly value: KintoneRecord;
}

/**
 * Returns copies of the records that hold the related records and lookup sources that are needed.
 */
export async function addLinkedRecords(
  connection: Connection,
  params: LinkParams,
  records: readonly KintoneRecord[],
): Promise<Linked> {
  const problems = new Map<string, Cause>();
  const report = (problem: Cause): void => void problems.set(problem.reason.en, problem);
  const linked = await addLinks({ ...params, connection, report }, records);
  return { records: linked, problems: [...problems.values()] };
}

async function addLinks(
  context: Context,
  records: readonly KintoneRecord[],
): Promise<readonly KintoneRecord[]> {
  const additions: ((record: KintoneRecord) => KintoneRecord)[] = [];
  for (const [code, needs] of context.needs.related) {
    additions.push(await relatedRecords(context, code, needs, records));
  }
  for (const [code, needs] of context.needs.lookups) {
    additions.push(await lookupSources(context, code, needs, records));
  }
  if (additions.length === 0) return records;

  const linked: KintoneRecord[] = [];
  for (const record of records) {
    linked.push(additions.reduce((sofar, add) => add(sofar), record));
    await yieldWhenDue(context.connection.signal);
  }
  return linked;
}

async function relatedRecords(
  context: Context,
  code: string,
  needs: Needs,
  records: readonly KintoneRecord[],
): Promise<(record: KintoneRecord) => KintoneRecord> {
  const setting = context.form[code]?.referenceTable;
  const link = setting && {
    appId: setting.relatedApp.app,
    keyField: setting.condition.relatedField,
    filter: setting.filterCond,
    orderBy: setting.sort,
  };
  const keyIn = (record: KintoneRecord): KintoneField | undefined =>
    setting ? record[setting.condition.field] : undefined;
  const keys = records.map(keyIn);
  // A record lacks a field that is hidden from the user, but may also lack a blank calculation.
  const isCalculated = setting && context.form[setting.condition.field]?.type === 'CALC';
  if (keys.includes(undefined) && !isCalculated) context.report(linkedAppHidden(code));
  const targets = await follow(context, code, link, needs, keys);

  return (record) => {
    const all = targets.of(keyIn(record));
    // As on kintone's screen, a record is not among its own related records.
    const value =
      link?.appId === context.appId ? all.filter((other) => idOf(other) !== idOf(record)) : all;
    return { ...record, [code]: { type: 'REFERENCE_TABLE', value, fields: targets.form } };
  };
}

async function lookupSources(
  context: Context,
  code: string,
  needs: Needs,
  records: readonly KintoneRecord[],
): Promise<(record: KintoneRecord) => KintoneRecord> {
  const { form } = context;
  const table = Object.keys(form).find((each) => form[each]?.fields?.[code]);
  const setting = (table === undefined ? form : form[table]?.fields)?.[code]?.lookup;
  const link = setting && { appId: setting.relatedApp.app, keyField: setting.relatedKeyField };
  const rowsOf = (field: KintoneField | undefined): TableRow[] =>
    (field?.value ?? []) as TableRow[];
  const keys = records.flatMap((record) =>
    table === undefined ? [record[code]] : rowsOf(record[table]).map((row) => row.value[code]),
  );
  const targets = await follow(context, code, link, needs, keys);

  function withSource(fields: KintoneRecord): KintoneRecord {
    const lookup = fields[code];
    if (!lookup) return fields;
    const sources = targets.of(lookup);
    if (sources.length > 1) context.report(lookupAmbiguous(code, String(lookup.value)));
    const record = sources.length === 1 ? sources[0] : undefined;
    return { ...fields, [code]: { ...lookup, record, fields: targets.form } };
  }
  if (table === undefined) return withSource;
  return (record) => {
    if (!record[table]) return record;
    const value = rowsOf(record[table]).map((row) => ({ ...row, value: withSource(row.value) }));
    return { ...record, [table]: { type: 'SUBTABLE', value } };
  };
}

/**
 * Fetches the records that these key fields point at, and then follows the links of those records.
 */
async function follow(
  context: Context,
  code: string,
  link: Link | null | undefined,
  needs: Needs,
  keyFields: readonly (KintoneField | undefined)[],
): Promise<Targets> {
  const { connection, loadForm, onProgress, report } = context;
  const form = link ? await loadForm(link.appId) : undefined;
  const keyProperty = link && form?.[link.keyField];
  const hidden = (): Targets => {
    report(linkedAppHidden(code));
    return { form, of: () => [] };
  };
  if (!link || !form || !keyProperty) return hidden();

  const keys = new Set<string>();
  for (const field of keyFields) {
    const key = searchKeyOf(field, keyProperty);
    if (key !== undefined && isQuotable(key)) keys.add(key);
    else if (key !== undefined) report(keyNotSearchable(code, key));
    await yieldWhenDue(connection.signal);
  }

  const fields = fieldsToFetch(needs.fields, form);
  const search = { ...link, keyProperty, fields, form, onProgress };
  let found: Map<string, KintoneRecord[]>;
  try {
    found = await fetchByKeys(connection, search, keys);
  } catch (error) {
    if (isRefusal(error, 'no-permission')) return hidden();
    throw error;
  }

  const fetched: KintoneRecord[] = [];
  for (const list of found.values()) {
    for (const record of list) fetched.push(record);
    await yieldWhenDue(connection.signal);
  }
  const linked = await addLinks({ ...context, appId: link.appId, form, needs }, fetched);
  const byKey = new Map<string | undefined, readonly KintoneRecord[]>();
  let start = 0;
  for (const [key, { length }] of found) {
    byKey.set(key, linked.slice(start, (start += length)));
    await yieldWhenDue(connection.signal);
  }
  return { form, of: (field) => byKey.get(searchKeyOf(field, keyProperty)) ?? [] };
}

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
