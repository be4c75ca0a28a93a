import {
  type Attachment,
  type FormFields,
  idOf,
  type KintoneField,
  type KintoneRecord,
} from '../../data/records.ts';
import { yieldWhenDue } from '../../pacing/time-slice.ts';
import type { Needs } from '../../template/inspect.ts';
import type { Connection } from '../connection/connection.ts';
import { addLinkedRecords } from '../fetching/linked-records.ts';
import { fetchRecords } from '../fetching/records.ts';
import { createFormLoader, fieldsToFetch } from '../forms.ts';

/** What a file was made from. */
export interface ReportSnapshot {
  readonly appId: string;
  /** As they were filled in, with their related records and lookup sources. */
  readonly records: readonly KintoneRecord[];
  readonly needs: Needs;
  readonly form: FormFields;
  /** Tells the template from any other, and from its own earlier versions. */
  readonly template: string;
  /** The fields that marking changes. They are left out here, and held against the marks instead. */
  readonly marked?: readonly string[];
}

/** Every save changes these, ours too, whether or not it changes anything else. */
const STAMPS = ['__REVISION__', 'UPDATED_TIME', 'MODIFIER'];
const REPORT = /\.(?:xlsx|pdf)$/i;

/**
 * All that a template shows of the records, as text to compare. Reports in the field `savedTo` are
 * left out, or a template that shows that field's photos would outdate itself by being saved.
 */
export function shownValuesOf(
  { records, needs, marked = [] }: ReportSnapshot,
  savedTo?: string,
): string {
  return JSON.stringify(records.map((record) => valuesOf(record, needs, { savedTo, marked })));
}

/** Whether one of the records, read again without what it links to, is no longer as it was. */
export function hasChanged(now: KintoneRecord, basis: ReportSnapshot, savedTo?: string): boolean {
  const before = basis.records.find((record) => idOf(record) === idOf(now));
  const own: Needs = { ...basis.needs, related: new Map(), lookups: new Map() };
  const shown = (record: KintoneRecord): string =>
    shownValuesOf({ ...basis, records: [record], needs: own }, savedTo);
  return before !== undefined && shown(now) !== shown(before);
}

/** Reads the records again, with what they link to, and with one request for many. */
export async function findChanged(
  connection: Connection,
  bases: readonly ReportSnapshot[],
  savedTo?: string,
): Promise<Set<ReportSnapshot>> {
  const changed = new Set<ReportSnapshot>();
  for (const { appId, needs, form } of new Map(bases.map((each) => [each.needs, each])).values()) {
    const alike = new Set(bases.filter((each) => each.needs === needs));
    const selection = { ids: [...alike].flatMap(({ records }) => records.map(idOf)) };
    const fields = fieldsToFetch(needs.fields, form);
    const fetched = await fetchRecords(connection, { appId, selection, fields });
    const loadForm = createFormLoader(connection, { [appId]: form });
    const linked = await addLinkedRecords(connection, { appId, form, needs, loadForm }, fetched);
    const byId = new Map(linked.records.map((record) => [idOf(record), record]));
    for (const basis of alike) {
      const now = basis.records
        .map((record) => byId.get(idOf(record)))
        .filter((record) => record !== undefined);
      if (shownValuesOf({ ...basis, records: now }, savedTo) !== shownValuesOf(basis, savedTo))
        changed.add(basis);
      await yieldWhenDue(connection.signal);
    }
  }
  return changed;
}

/** What the run itself writes to. */
interface Written {
  readonly savedTo?: string;
  readonly marked: readonly string[];
}

function valuesOf(record: KintoneRecord, needs: Needs, written: Written): unknown[] {
  function valueOf(code: string, field: KintoneField | undefined): unknown {
    if (!field || STAMPS.includes(field.type) || written.marked.includes(code)) return '';
    if (field.type === 'SUBTABLE') {
      const rows = (field.value ?? []) as { value: KintoneRecord }[];
      return rows.map(({ value }) => [...needs.columns].map((each) => valueOf(each, value[each])));
    }
    if (field.type === 'FILE') {
      // Not by their keys, which may change with each update of the record.
      return ((field.value ?? []) as Attachment[])
        .filter(({ name }) => code !== written.savedTo || !REPORT.test(name))
        .map(({ name, size }) => [name, size]);
    }
    const source = needs.lookups.get(code);
    const value = field.value ?? '';
    return source && field.record ? [value, valuesOf(field.record, source, written)] : value;
  }

  const related = [...needs.related].map(([code, inner]) =>
    ((record[code]?.value ?? []) as KintoneRecord[]).map((each) => valuesOf(each, inner, written)),
  );
  return [...[...needs.fields].map((code) => valueOf(code, record[code])), ...related];
}
