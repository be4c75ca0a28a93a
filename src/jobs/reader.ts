import { type FormFields, idOf, type KintoneRecord, type ReportData } from '../data/records.ts';
import type { Connection } from '../kintone/connection/connection.ts';
import { findHiddenFields, type HiddenField } from '../kintone/fetching/hidden-fields.ts';
import { addLinkedRecords } from '../kintone/fetching/linked-records.ts';
import { fetchRecords, type Selection } from '../kintone/fetching/records.ts';
import { addHistory } from '../kintone/fetching/status-history.ts';
import { createFormLoader, fieldsToFetch } from '../kintone/forms.ts';
import { recordNotFound } from '../messages/kintone.ts';
import type { Problem } from '../problems/cause.ts';
import { inspect, type Inspectable, type Needs } from '../template/inspect.ts';
import type { FailedRecord } from './job.ts';
import type { Control, Progress } from './progress.ts';

/** All that a report is filled from, but its records. */
export type Surroundings = Omit<ReportData, 'records'> & { readonly fields: FormFields };

export interface Reading {
  readonly records: readonly KintoneRecord[];
  readonly needs: Needs;
  /** The needed fields that the user may not view. */
  readonly hidden: readonly HiddenField[];
}

/** Told of records as they arrive, in no order, unless they are to be replaced by fuller copies. */
export type OnPage = (records: readonly KintoneRecord[], total: number) => void;

/** Fetches an app's records, and remembers what it could not get. */
export interface Reader {
  /** Only what the sources need, with their related records and lookup sources. */
  read(
    selection: Selection,
    sources: readonly Inspectable[],
    moreFields?: readonly string[],
    onPage?: OnPage,
  ): Promise<Reading>;
  /** What is hidden of the fields that just these sources need, in records that were read for more. */
  hiddenFrom(
    sources: readonly Inspectable[],
    records: readonly KintoneRecord[],
  ): Promise<readonly HiddenField[]>;
  readonly missing: readonly FailedRecord[];
  readonly problems: readonly Problem[];
}

export function createReader(
  connection: Connection,
  appId: string,
  form: FormFields,
  onProgress: Control['onProgress'],
): Reader {
  const loadForm = createFormLoader(connection, { [appId]: form });
  const missing: FailedRecord[] = [];
  const problems = new Map<string, Problem>();
  const progressOf = (stage: Progress['stage']) => (done: number, total: number) =>
    onProgress?.({ stage, done, total });

  const read: Reader['read'] = async (selection, sources, moreFields = [], onPage) => {
    const { needs, notes } = await inspect(sources, form, loadForm);
    const areCopied = needs.related.size + needs.lookups.size > 0 || needs.history;
    progressOf('records')(0, 0);
    const records = await fetchRecords(connection, {
      appId,
      selection,
      fields: fieldsToFetch([...needs.fields, ...moreFields], form),
      form,
      onProgress: progressOf('records'),
      onPage: areCopied ? undefined : onPage,
    });
    if ('ids' in selection) {
      const found = new Set(records.map(idOf));
      for (const recordId of new Set(selection.ids)) {
        if (!found.has(recordId))
          missing.push({ recordId, cause: recordNotFound({ appId, recordId }) });
      }
    }
    const params = { appId, form, needs, loadForm, onProgress: progressOf('related') };
    const linked = await addLinkedRecords(connection, params, records);
    // To an author this is only a note, but a clerk would send a total that lacks those records.
    const unreadable = notes.filter(({ code }) => code === 'other-app-unreadable');
    for (const problem of [...unreadable, ...linked.problems])
      problems.set(problem.reason.en, problem);
    const hidden = await findHiddenFields(connection, params, linked.records);
    const whole = needs.history
      ? await addHistory(connection, appId, form, linked.records)
      : linked.records;
    return { records: whole, needs, hidden };
  };

  return {
    read,
    async hiddenFrom(sources, records) {
      const { needs } = await inspect(sources, form, loadForm);
      return findHiddenFields(connection, { appId, form, needs }, records);
    },
    missing,
    get problems() {
      return [...problems.values()];
    },
  };
}
