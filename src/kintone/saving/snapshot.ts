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

/** The records and the template that a file was made from. */
export interface ReportSnapshot {
  readonly appId: string;
  /** The records as they were filled in, with their related records and lookup sources. */
  readonly records: readonly KintoneRecord[];
  readonly needs: Needs;
  readonly form: FormFields;
  /** Identifies the template and its version. */
  readonly template: string;
  /**
   * The fields that marking changes. They are compared with the marks, and not with the snapshot.
   */
  readonly marked?: readonly string[];
}

/** Every save changes these fields, and that includes our own saves. */
const STAMPS = ['__REVISION__', 'UPDATED_TIME', 'MODIFIER'];
const REPORT = /\.(?:xlsx|pdf)$/i;

/**
 * Returns all the values that a template shows, as text to compare. Reports in the field `savedTo`
 * are left out. Otherwise saving would outdate a report that shows the photos in that field.
 */
export function shownValuesOf(
  { records, needs, marked = [] }: ReportSnapshot,
  savedTo?: string,
): string {
  return JSON.stringify(records.map((record) => valuesOf(record, needs, { savedTo, marked })));
}

/**
 * Whether a record that was read again differs from the snapshot. Linked records are not compared.
 */
export function hasChanged(
  now: KintoneRecord,
  snapshot: ReportSnapshot,
  savedTo?: string,
): boolean {
  const before = snapshot.records.find((record) => idOf(record) === idOf(now));
  const own: Needs = { ...snapshot.needs, related: new Map(), lookups: new Map() };
  const shown = (record: KintoneRecord): string =>
    shownValuesOf({ ...snapshot, records: [record], needs: own }, savedTo);
  return before !== undefined && shown(now) !== shown(before);
}

/**
 * Reads the records and their linked records again, and returns the snapshots that are out of date.
 */
export async function findChanged(
  connection: Connection,
  snapshots: readonly ReportSnapshot[],
  savedTo?: string,
): Promise<Set<ReportSnapshot>> {
  const changed = new Set<ReportSnapshot>();
  for (const { appId, needs, form } of new Map(
    snapshots.map((each) => [each.needs, each]),
  ).values()) {
    const alike = new Set(snapshots.filter((each) => each.needs === needs));
    const selection = { ids: [...alike].flatMap(({ records }) => records.map(idOf)) };
    const fields = fieldsToFetch(needs.fields, form);
    const fetched = await fetchRecords(connection, { appId, selection, fields });
    const loadForm = createFormLoader(connection, { [appId]: form });
    const linked = await addLinkedRecords(connection, { appId, form, needs, loadForm }, fetched);
    const byId = new Map(linked.records.map((record) => [idOf(record), record]));
    for (const snapshot of alike) {
      const now = snapshot.records
        .map((record) => byId.get(idOf(record)))
        .filter((record) => record !== undefined);
      if (
        shownValuesOf({ ...snapshot, records: now }, savedTo) !== shownValuesOf(snapshot, savedTo)
      )
        changed.add(snapshot);
      await yieldWhenDue(connection.signal);
    }
  }
  return changed;
}

/** The fields that the run itself writes to. */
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
      // Files are not compared by key, because the keys may change with each update of the record.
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
