import type { KintoneField, KintoneRecord, ReportData } from '../../data/records.ts';
import type { ReportSnapshot } from '../../kintone/saving/snapshot.ts';
import { blankGroup, groupingFailed } from '../../messages/jobs.ts';
import type { Cause } from '../../problems/cause.ts';
import { FillError, Refusal } from '../../problems/errors.ts';
import { compileGrouping, type RecordGroup } from '../../template/standalone.ts';
import type { FileProblem, MadeFile, Output, RecordPlace } from '../job.ts';
import type { NamedTemplate } from '../templates/loader.ts';

/**
 * Shares the records out among files, in the order of each file's first record. Records with
 * different templates never share one. With no records, `only` still makes a list that is empty.
 */
export function splitIntoFiles(
  { perRecord, perGroup }: Output,
  data: ReportData,
  templateOf: (record: KintoneRecord) => NamedTemplate,
  only?: NamedTemplate,
): FilePlan[] {
  const { records } = data;
  if (perRecord) return records.map((record) => ({ ...templateOf(record), records: [record] }));
  if (perGroup === undefined) {
    return only ? [{ ...only, records }] : byTemplate(records, templateOf);
  }
  return groupsOf(perGroup, data).flatMap(({ key, records: members }) =>
    byTemplate(members, templateOf).map((plan) => ({ ...plan, key })),
  );
}

/** What a group is called in a default file name and in the dialog. */
export function keyTextOf({ key }: FilePlan): string {
  return String(key?.value ?? '');
}

/** What the user should know about these files, although nothing is left out of them. */
export function notesOf({ perGroup }: Output, plans: readonly FilePlan[]): Cause[] {
  const ofTemplates = new Set(
    plans.flatMap((plan) => plan.documents ?? plan).flatMap(({ notes = [] }) => notes),
  );
  const blank = plans.filter((plan) => keyTextOf(plan) === '').flatMap(({ records }) => records);
  const hasBlanks = perGroup !== undefined && blank.length > 0;
  return [...ofTemplates, ...(hasBlanks ? [blankGroup(perGroup, blank.length)] : [])];
}

function groupsOf(expression: string, data: ReportData): RecordGroup[] {
  try {
    return compileGrouping(expression).split(data);
  } catch (error) {
    // Any of the groups might lack that record, and would still look complete.
    throw error instanceof FillError ? new Refusal(groupingFailed(expression, error.cause)) : error;
  }
}

function byTemplate(
  records: readonly KintoneRecord[],
  templateOf: (record: KintoneRecord) => NamedTemplate,
): FilePlan[] {
  const shared = new Map<NamedTemplate, KintoneRecord[]>();
  for (const record of records) {
    const alike = shared.get(templateOf(record));
    if (alike) alike.push(record);
    else shared.set(templateOf(record), [record]);
  }
  return [...shared].map(([named, alike]) => ({ ...named, records: alike }));
}

/** The records of one file, and its template. */
export interface FilePlan extends NamedTemplate {
  readonly records: readonly KintoneRecord[];
  /** In a file per group, this is the value that the records share. */
  readonly key?: KintoneField;
  /** What the records are known to lack, such as fields that the user may not view. */
  readonly problems?: readonly FileProblem[];
  readonly snapshot?: ReportSnapshot;
  readonly savedTo?: RecordPlace;
  readonly marks?: MadeFile['marks'];
  /** A set in one PDF has its documents here, in the order of the pages. */
  readonly documents?: readonly FilePlan[];
  readonly isOfSet?: boolean;
}

/** One template of a set. */
export interface SetMember {
  readonly templateOf: (record: KintoneRecord) => NamedTemplate;
  /** The records that meet its condition. */
  readonly records: ReadonlySet<KintoneRecord>;
}

/**
 * Shares records out among the files of a set. In one PDF, each record has all its documents before
 * the next record's, and so does each group. A record that no template takes is in no file.
 */
export function splitSetIntoFiles(
  output: Output,
  data: ReportData,
  members: readonly SetMember[],
): FilePlan[] {
  const documentsOf = ({ records, key }: Pick<FilePlan, 'records' | 'key'>): FilePlan[] =>
    members.flatMap((member) => {
      const taken = records.filter((record) => member.records.has(record));
      return byTemplate(taken, member.templateOf).map((plan) => ({ ...plan, key }));
    });

  const records = data.records.filter((record) => members.some((each) => each.records.has(record)));
  const [first] = documentsOf({ records: records.slice(0, 1) });
  if (!first) return [];
  const shares = splitIntoFiles(output, { ...data, records }, () => first);
  if (output.separate || output.format !== 'pdf')
    return shares.flatMap(documentsOf).map((plan) => ({ ...plan, isOfSet: true }));

  return shares.map((share) => {
    const documents =
      output.perGroup === undefined
        ? share.records.flatMap((record) => documentsOf({ records: [record] }))
        : documentsOf(share);
    const digests = new Set(documents.map(({ digest, name }) => digest ?? name));
    return {
      ...(documents[0] as FilePlan),
      records: share.records,
      digest: [...digests].join(),
      documents,
    };
  });
}
