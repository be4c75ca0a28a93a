import { idOf, type KintoneRecord } from '../../data/records.ts';
import type { Connection } from '../../kintone/connection/connection.ts';
import { idsMatching } from '../../kintone/fetching/records.ts';
import { valuesByCode, wasMarkedSince } from '../../kintone/saving/marks.ts';
import {
  conditionFailed,
  groupingFailed,
  leftTheList,
  noLongerSelected,
  templateFieldGone,
} from '../../messages/jobs.ts';
import { markedMeanwhile } from '../../messages/kintone.ts';
import { forEachYielding, yieldWhenDue } from '../../pacing/time-slice.ts';
import { FillError, Refusal } from '../../problems/errors.ts';
import {
  compileExpression,
  compileGrouping,
  compileText,
  type RecordExpression,
} from '../../template/standalone.ts';
import { endsTheRun, withoutFailed } from '../failures.ts';
import type { Batch, FailedRecord, Job } from '../job.ts';
import type { RunControl } from '../progress.ts';
import type { NamedTemplate, Templates } from '../templates/loader.ts';
import {
  type FilePlan,
  notesOf,
  type SetMember,
  splitIntoFiles,
  splitSetIntoFiles,
} from './file-plans.ts';
import { lookupRoute } from './lookup-route.ts';
import { createMarkPlanner } from './marks.ts';
import {
  createHiddenFieldReporter,
  createRecordReader,
  type FetchedRecords,
  hiddenByRecord,
  type OnPage,
  type ReportContext,
} from './record-reader.ts';

export interface Gathered extends Omit<Batch, 'files'> {
  readonly plans: readonly FilePlan[];
}

type Records = readonly KintoneRecord[];

/** The records that are to be filled in, and the template of each. */
interface Chosen extends FetchedRecords {
  /** All that were fetched, including those that were then skipped or that failed. */
  readonly found: Records;
  readonly templateOf: (record: KintoneRecord) => NamedTemplate;
  /** The job's only template, which makes a list even when no record matches. */
  readonly only?: NamedTemplate;
}

/** Finds out which of a job's records go into which file, and fetches them and their templates. */
export async function gather(
  connection: Connection,
  job: Job,
  templates: Templates,
  context: ReportContext,
  onProgress: RunControl['onProgress'],
  onPage?: OnPage,
): Promise<Gathered> {
  const { appId, template: source, perGroup, saveVia } = job;
  // A record that somebody else has marked since may have left the list, and is not issued again.
  const readsOnly = job.perRecord && !job.marks?.length;
  const selection = readsOnly && job.only ? { ids: job.only } : job.selection;
  const { fields: form } = context;
  const reader = createRecordReader(connection, appId, form, onProgress);
  const conditions = conditionsOf(job);
  const others = await Promise.all(
    (job.set?.others ?? []).map(({ template }) => templates.load(template)),
  );
  const setConditions =
    others.length > 0 ? [job.set, ...(job.set?.others ?? [])].map(conditionsOf) : [];
  const fileNames = job.fileName?.trim() ? [compileText(job.fileName)] : [];
  const groupings = perGroup === undefined ? [] : [compileGrouping(perGroup)];
  const route = saveVia === undefined ? undefined : lookupRoute(form, saveVia);
  const markPlanner = createMarkPlanner(connection, job, context, reader);
  const besideTemplates = [
    ...fileNames,
    ...groupings,
    ...(route ? [route] : []),
    ...(markPlanner?.sources ?? []),
    ...others.map(({ template }) => template),
    ...setConditions.flat(),
  ];
  const failed: FailedRecord[] = [];

  async function meeting(
    [condition]: readonly RecordExpression[],
    { records, hidden }: Omit<FetchedRecords, 'needs'>,
  ): Promise<Records> {
    if (!condition) return records;
    const unseen = hiddenByRecord(
      hidden.length > 0 ? await reader.hiddenFrom([condition], records) : [],
    );
    const kept: KintoneRecord[] = [];
    for (const record of records) {
      try {
        // A hidden field would pass for a blank one, and decide the matter wrongly.
        const [cause] = unseen.get(idOf(record)) ?? [];
        if (cause) throw new FillError(cause);
        if (condition.holds({ ...context, records: [record] })) kept.push(record);
      } catch (error) {
        if (!(error instanceof FillError)) throw error;
        // A list that lacked the record would look complete.
        if (!job.perRecord) throw new Refusal(conditionFailed(error.cause));
        failed.push({ recordId: idOf(record), cause: conditionFailed(error.cause) });
      }
      await yieldWhenDue(connection.signal);
    }
    return kept;
  }

  async function withOneTemplate(only: NamedTemplate): Promise<Chosen> {
    const reading = await reader.read(
      selection,
      [only.template, ...besideTemplates, ...conditions],
      markPlanner?.fields,
      onPage,
    );
    const records = await meeting(conditions, reading);
    return { ...reading, found: reading.records, records, templateOf: () => only, only };
  }

  /** The records are read twice, since what is needed of them depends on what they choose. */
  async function withChosenTemplates(field: string): Promise<Chosen> {
    if (!form[field]) throw new Refusal(templateFieldGone(field));
    const first = await reader.read(selection, conditions, [field, ...(markPlanner?.fields ?? [])]);
    const choosers = await meeting(conditions, first);
    const chosen = new Map<string, NamedTemplate>();
    for (const [done, record] of choosers.entries()) {
      onProgress?.({ stage: 'template', done, total: choosers.length });
      try {
        chosen.set(idOf(record), await templates.chooseFor(record));
      } catch (error) {
        if (!(error instanceof Refusal) || endsTheRun(error.cause)) throw error;
        failed.push({ recordId: idOf(record), cause: error.cause });
      }
      await yieldWhenDue(connection.signal);
    }
    const used = [...new Set(chosen.values())].map(({ template }) => template);
    const reading = await reader.read(
      { ids: [...chosen.keys()] },
      [...used, ...besideTemplates],
      markPlanner?.fields,
    );
    const templateOf = (record: KintoneRecord): NamedTemplate =>
      chosen.get(idOf(record)) as NamedTemplate;
    // The second fetch goes by id, so it also brings records that a colleague has just issued.
    const before = new Map(
      choosers.map((each) => [idOf(each), valuesByCode(each, markPlanner?.fields ?? [])]),
    );
    for (const record of reading.records) {
      const recordId = idOf(record);
      if (wasMarkedSince(record, { before: before.get(recordId) ?? {} }))
        failed.push({ recordId, cause: markedMeanwhile(recordId) });
    }
    return { ...reading, found: first.records, templateOf };
  }

  /** A list on the screen may be old, and still show records that a colleague has issued. */
  async function stillListed(all: Records): Promise<Records> {
    if (!markPlanner || !job.filter || !('ids' in selection)) return all;
    const listed = await idsMatching(connection, appId, all.map(idOf), job.filter);
    for (const recordId of all.map(idOf))
      if (!listed.has(recordId)) failed.push({ recordId, cause: leftTheList() });
    return all.filter((record) => listed.has(idOf(record)));
  }

  const choice =
    source.kind === 'own' || source.kind === 'by-value'
      ? await withChosenTemplates(source.field)
      : await withOneTemplate(await templates.load(source));
  const { found, needs, hidden, templateOf, only } = choice;
  // This comes after the fetch, since from then on a save notices a changed mark by itself.
  const records = await stillListed(choice.records);

  if (perGroup !== undefined && hidden.length > 0) {
    const [unseen] = await reader.hiddenFrom(groupings, records);
    if (unseen) throw new Refusal(groupingFailed(perGroup, unseen.cause));
  }

  const members: SetMember[] = [];
  for (const [index, condition] of setConditions.entries()) {
    const other = others[index - 1];
    const taken = await meeting(condition, { records, hidden });
    members.push({ templateOf: other ? () => other : templateOf, records: new Set(taken) });
  }
  const data = { ...context, records };
  const split =
    members.length > 0
      ? splitSetIntoFiles(job, data, members)
      : splitIntoFiles(job, data, templateOf, only);

  const hiddenFieldsOf = createHiddenFieldReporter(reader, split, fileNames);
  const plans: FilePlan[] = [];
  for (const plan of split) {
    const place = route?.placeOf(plan);
    if (place && 'code' in place) {
      for (const record of plan.records) failed.push({ recordId: idOf(record), cause: place });
      continue;
    }
    const snapshot = {
      appId,
      records: plan.records,
      needs,
      form,
      template: plan.digest ?? plan.name,
      marked: markPlanner?.fields,
    };
    const problems = hidden.length > 0 ? await hiddenFieldsOf(plan) : [];
    plans.push({ ...plan, snapshot, problems, savedTo: place });
  }
  const marked = await markPlanner?.workOut(plans, hidden);
  const whole = withoutFailed(plans, [...failed, ...(marked?.failed ?? [])], (plan) =>
    plan.records.map(idOf),
  );
  const accountedFor = new Set(
    [...reader.missing, ...whole.failed].map(({ recordId }) => recordId),
  );
  for (const plan of whole.kept) {
    await forEachYielding(
      plan.records,
      (record) => accountedFor.add(idOf(record)),
      connection.signal,
    );
  }
  const foundIds: string[] = [];
  await forEachYielding(found, (record) => foundIds.push(idOf(record)), connection.signal);
  const gathered = {
    plans: whole.kept.map((plan) => ({ ...plan, marks: marked?.marks })),
    asked: 'ids' in selection ? [...new Set(selection.ids)] : foundIds,
    failed: [...reader.missing, ...whole.failed],
    skipped: foundIds.filter((id) => !accountedFor.has(id)),
    problems: reader.problems,
  };
  const wanted = job.only ? narrow(gathered, job.only) : gathered;
  return { ...wanted, notes: notesOf(job, wanted.plans) };
}

function conditionsOf({ condition }: { readonly condition?: string } = {}): RecordExpression[] {
  return condition?.trim() ? [compileExpression(condition)] : [];
}

/**
 * Keeps the files that a retry needs. They are kept whole, since a record may have joined a group
 * or moved to another.
 */
function narrow(
  { plans, asked, failed, skipped, problems }: Omit<Gathered, 'notes'>,
  only: readonly string[],
): Omit<Gathered, 'notes'> {
  const wanted = new Set(only);
  const kept = plans.filter(({ records }) => records.some((record) => wanted.has(idOf(record))));
  const concerned = new Set([...only, ...kept.flatMap(({ records }) => records.map(idOf))]);
  const selected = new Set(asked);
  const gone = only.filter((id) => !selected.has(id));
  return {
    plans: kept,
    asked: [...asked.filter((id) => concerned.has(id)), ...gone],
    failed: [
      ...failed.filter(({ recordId }) => wanted.has(recordId)),
      ...gone.map((recordId) => ({ recordId, cause: noLongerSelected() })),
    ],
    skipped: skipped.filter((id) => wanted.has(id)),
    problems,
  };
}
