import type { KintoneRecord, ReportData } from '../data/records.ts';
import type { Cause } from '../problems/cause.ts';
import { FillError, Refusal } from '../problems/errors.ts';
import { compileGrouping, type RecordGroup } from '../template/standalone.ts';
import { blankGroup, groupingFailed } from './causes.ts';
import type { NamedTemplate, Part } from './fill.ts';
import type { Output } from './job.ts';

/**
 * Shares the records out among files, in the order of each file's first record. Records with
 * different templates never share one. With no records, `only` still makes a list that is empty.
 */
export function divide(
  { perRecord, perGroup }: Output,
  data: ReportData,
  templateOf: (record: KintoneRecord) => NamedTemplate,
  only?: NamedTemplate,
): Part[] {
  const { records } = data;
  if (perRecord) return records.map((record) => ({ ...templateOf(record), records: [record] }));
  if (perGroup === undefined) {
    return only ? [{ ...only, records }] : byTemplate(records, templateOf);
  }
  return groupsOf(perGroup, data).flatMap(({ key, records: members }) =>
    byTemplate(members, templateOf).map((part) => ({ ...part, key })),
  );
}

/** What a group is called in a default file name and in the dialog. */
export function keyTextOf({ key }: Part): string {
  return String(key?.value ?? '');
}

/** What the user is to know of these files, though nothing is left out of them. */
export function notesOf({ perGroup }: Output, parts: readonly Part[]): Cause[] {
  const ofTemplates = new Set(
    parts.flatMap((part) => part.documents ?? part).flatMap(({ notes = [] }) => notes),
  );
  const blank = parts.filter((part) => keyTextOf(part) === '').flatMap(({ records }) => records);
  const hasBlanks = perGroup !== undefined && blank.length > 0;
  return [...ofTemplates, ...(hasBlanks ? [blankGroup(perGroup, blank.length)] : [])];
}

function groupsOf(expression: string, data: ReportData): RecordGroup[] {
  try {
    return compileGrouping(expression).split(data);
  } catch (error) {
    // Any group might lack the record, and would look complete.
    throw error instanceof FillError ? new Refusal(groupingFailed(expression, error.cause)) : error;
  }
}

export function byTemplate(
  records: readonly KintoneRecord[],
  templateOf: (record: KintoneRecord) => NamedTemplate,
): Part[] {
  const shared = new Map<NamedTemplate, KintoneRecord[]>();
  for (const record of records) {
    const alike = shared.get(templateOf(record));
    if (alike) alike.push(record);
    else shared.set(templateOf(record), [record]);
  }
  return [...shared].map(([named, alike]) => ({ ...named, records: alike }));
}
