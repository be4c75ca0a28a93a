import { type FormFields, idOf, type KintoneRecord, type ReportData } from '../../data/records.ts';
import type { Connection } from '../../kintone/connection/connection.ts';
import { findHiddenFields, type HiddenField } from '../../kintone/fetching/hidden-fields.ts';
import { addLinkedRecords } from '../../kintone/fetching/linked-records.ts';
import { fetchRecords, type Selection } from '../../kintone/fetching/records.ts';
import { addHistory } from '../../kintone/fetching/status-history.ts';
import { createFormLoader, fieldsToFetch } from '../../kintone/forms.ts';
import { recordNotFound } from '../../messages/kintone.ts';
import type { Cause, Problem } from '../../problems/cause.ts';
import { inspect, type Inspectable, type Needs } from '../../template/inspect.ts';
import { oncePer } from '../../util/once.ts';
import type { FailedRecord, FileProblem } from '../job.ts';
import type { Progress, RunControl } from '../progress.ts';
import type { FilePlan } from './file-plans.ts';

/** All that a report is filled from, except its records. */
export type ReportContext = Omit<ReportData, 'records'> & { readonly fields: FormFields };

export interface FetchedRecords {
  readonly records: readonly KintoneRecord[];
  readonly needs: Needs;
  /** The needed fields that the user may not view. */
  readonly hidden: readonly HiddenField[];
}

/**
 * Hears of records as they arrive, in no order. It is not called if they are to be replaced by
 * copies that hold linked records.
 */
export type OnPage = (records: readonly KintoneRecord[], total: number) => void;

/** Fetches an app's records, and remembers what it could not get. */
export interface RecordReader {
  /**
   * Fetches only the fields that the sources need, with their related records and lookup sources.
   */
  read(
    selection: Selection,
    sources: readonly Inspectable[],
    moreFields?: readonly string[],
    onPage?: OnPage,
  ): Promise<FetchedRecords>;
  /**
   * Finds which of the fields that these sources need are hidden, in records that were fetched for
   * more sources.
   */
  hiddenFrom(
    sources: readonly Inspectable[],
    records: readonly KintoneRecord[],
  ): Promise<readonly HiddenField[]>;
  readonly missing: readonly FailedRecord[];
  readonly problems: readonly Problem[];
}

export function createRecordReader(
  connection: Connection,
  appId: string,
  form: FormFields,
  onProgress: RunControl['onProgress'],
): RecordReader {
  const loadForm = createFormLoader(connection, { [appId]: form });
  const missing: FailedRecord[] = [];
  const problems = new Map<string, Problem>();
  const progressOf = (stage: Progress['stage']) => (done: number, total: number) =>
    onProgress?.({ stage, done, total });

  const read: RecordReader['read'] = async (selection, sources, moreFields = [], onPage) => {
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
    // To an author this is only a note, but a user would send out a total that lacks those records.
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

/**
 * Makes a function that reports the hidden fields that a file's templates and its name would show.
 */
export function createHiddenFieldReporter(
  reader: RecordReader,
  plans: readonly FilePlan[],
  fileNames: readonly Inspectable[],
): (plan: FilePlan) => Promise<FileProblem[]> {
  const hiddenInTemplateOf = oncePer(
    ({ template }: FilePlan) => template,
    // What is hidden may be needed only by another record's template.
    async ({ template }) => {
      const records = plans
        .flatMap((plan) => plan.documents ?? plan)
        .flatMap((each) => (each.template === template ? each.records : []));
      return hiddenByRecord(await reader.hiddenFrom([template, ...fileNames], records));
    },
  );
  return async (plan) => {
    const causesById = new Map<string, Cause[]>();
    for (const document of plan.documents ?? [plan]) {
      const known = await hiddenInTemplateOf(document);
      for (const id of document.records.map(idOf))
        causesById.set(id, [...(causesById.get(id) ?? []), ...(known.get(id) ?? [])]);
    }
    return asFileProblems(plan, causesById);
  };
}

/** Why each record causesById fields, by its id. */
type HiddenByRecord = ReadonlyMap<string, readonly Cause[]>;

export function hiddenByRecord(hidden: readonly HiddenField[]): HiddenByRecord {
  const causesById = new Map<string, Cause[]>();
  for (const { recordIds, cause } of hidden)
    for (const id of recordIds) causesById.set(id, [...(causesById.get(id) ?? []), cause]);
  return causesById;
}

function asFileProblems({ records }: FilePlan, causesById: HiddenByRecord): FileProblem[] {
  const ids = records.map(idOf);
  const causes = new Set(ids.flatMap((id) => causesById.get(id) ?? []));
  return [...causes].map((cause) => ({
    ...cause,
    recordIds: ids.filter((id) => causesById.get(id)?.includes(cause)),
  }));
}
