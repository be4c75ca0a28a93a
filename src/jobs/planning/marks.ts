import { type FormFields, idOf, type KintoneRecord, type ReportData } from '../../data/records.ts';
import type { Connection } from '../../kintone/connection/connection.ts';
import {
  isFillable,
  looksFixed,
  type TargetProperty,
} from '../../kintone/field-values/fillable.ts';
import { fit } from '../../kintone/field-values/fit.ts';
import {
  comparableText,
  findUneditable,
  type Marks,
  valuesByCode,
} from '../../kintone/saving/marks.ts';
import { MOST_RECORDS_AT_ONCE } from '../../kintone/saving/updates.ts';
import {
  markFailed,
  markLooksFixed,
  mayNotEdit,
  notMarkable,
  tooManyToMark,
} from '../../messages/jobs.ts';
import { yieldWhenDue } from '../../pacing/time-slice.ts';
import { FillError, Refusal } from '../../problems/errors.ts';
import type { Inspectable } from '../../template/inspect.ts';
import { compileExpression, type RecordExpression } from '../../template/standalone.ts';
import { groupBySharedKeys } from '../failures.ts';
import type { FailedRecord, Job, MarkSetting } from '../job.ts';
import type { FilePlan } from './file-plans.ts';
import type { FetchedRecords, RecordReader, ReportContext } from './record-reader.ts';

/** Works out a job's marks before any file is made, so that nothing is issued that cannot be marked. */
export interface MarkPlanner {
  /** What the values are made from. */
  readonly sources: readonly Inspectable[];
  /** The marked fields, and those that kintone calculates from them. */
  readonly fields: readonly string[];
  workOut(plans: readonly FilePlan[], hidden: FetchedRecords['hidden']): Promise<Marked>;
}

interface Marked {
  /** The marks, by record id. */
  readonly marks: ReadonlyMap<string, Marks>;
  readonly failed: readonly FailedRecord[];
}

interface Compiled extends Omit<RecordExpression, 'holds'> {
  readonly code: string;
  readonly property: TargetProperty;
}

/** A lookup cannot be marked, since setting it would copy its other fields anew. */
export function isMarkable(code: string, form: FormFields): boolean {
  return isFillable(code, form) && form[code]?.lookup === undefined;
}

export function createMarkPlanner(
  connection: Connection,
  { appId, marks = [], saveField }: Job,
  context: ReportContext,
  reader: RecordReader,
): MarkPlanner | undefined {
  if (marks.length === 0) return undefined;
  const compiled = marks.map((mark) => compile(mark, context.fields));
  const codes = compiled.map(({ code }) => code);
  const fields = withCalculations(codes, context.fields);

  /** Why the user cannot make the update, by the id of the record that it is for. */
  async function findBarred(
    plans: readonly FilePlan[],
    ids: string[],
  ): Promise<Map<string, string>> {
    const places = plans.flatMap(({ savedTo }) => savedTo ?? []);
    const files = saveField === undefined ? [] : [saveField];
    const [other] = places;
    const barred = await findUneditable(
      connection,
      appId,
      ids,
      other ? codes : [...codes, ...files],
    );
    if (!other) return barred;
    const otherIds = places.map(({ recordId }) => recordId);
    const there = await findUneditable(connection, other.appId, otherIds, files);
    for (const { savedTo, records } of plans) {
      const code = there.get(savedTo?.recordId ?? '');
      if (code !== undefined) for (const record of records) barred.set(idOf(record), code);
    }
    return barred;
  }

  async function workOut(
    plans: readonly FilePlan[],
    hidden: FetchedRecords['hidden'],
  ): Promise<Marked> {
    const together = groupBySharedKeys(plans, (plan) => plan.records).map(
      (linked) => new Set(linked.flatMap((plan) => plan.records)),
    );
    if (together.some(({ size }) => size > MOST_RECORDS_AT_ONCE))
      throw new Refusal(tooManyToMark(MOST_RECORDS_AT_ONCE));
    const records = [...new Set(plans.flatMap((plan) => plan.records))];
    const barred = await findBarred(plans, records.map(idOf));
    const unseen = hidden.length > 0 ? await reader.hiddenFrom(compiled, records) : [];
    const worked = new Map<string, Marks>();
    const failed: FailedRecord[] = [];
    for (const record of records) {
      const recordId = idOf(record);
      try {
        const code = barred.get(recordId);
        if (code !== undefined) throw new FillError(mayNotEdit(code));
        // A hidden count would pass for a blank one, and start again at 1.
        const lack = unseen.find(({ recordIds }) => recordIds.includes(recordId));
        if (lack) throw new FillError(markFailed(codes.join(', '), lack.cause));
        const data = { ...context, records: [record] };
        const values = compiled.map((each) => [each.code, valueOf(each, record, data)] as const);
        worked.set(recordId, {
          values: Object.fromEntries(values),
          before: valuesByCode(record, fields),
        });
      } catch (error) {
        if (!(error instanceof FillError)) throw error;
        failed.push({ recordId, cause: error.cause });
      }
      await yieldWhenDue(connection.signal);
    }
    return { marks: worked, failed };
  }

  return { sources: compiled, fields, workOut };
}

function compile({ field: code, source }: MarkSetting, form: FormFields): Compiled {
  const property = form[code];
  if (!property || !isMarkable(code, form)) throw new Refusal(notMarkable(code));
  if (source.kind === 'fixed') return { code, property, outline: [], evaluate: () => source.value };
  if (looksFixed(source.expression, property.type))
    throw new Refusal(markLooksFixed(code, source.expression));
  return { code, property, ...compileExpression(source.expression) };
}

function valueOf(
  { code, property, evaluate }: Compiled,
  record: KintoneRecord,
  data: ReportData,
): unknown {
  try {
    const value = fit({ value: evaluate(data), timeZone: data.timeZone ?? 'Asia/Tokyo' }, property);
    const old = record[code]?.value;
    if (!Array.isArray(value) || !Array.isArray(old) || value.length === 0) return value;
    // Another button's tick in the same check box stays.
    const items = [old, value].flat() as unknown[];
    return [...new Map(items.map((item) => [comparableText(item), item])).values()];
  } catch (error) {
    throw error instanceof FillError ? new FillError(markFailed(code, error.cause)) : error;
  }
}

function withCalculations(codes: readonly string[], form: FormFields): string[] {
  const found = new Set(codes);
  const properties: [string, TargetProperty | undefined][] = Object.entries(form);
  // A loop over a Set also visits what is added on the way.
  for (const code of found) {
    for (const [other, property] of properties)
      if (property?.expression?.split(/[\s+\-*/^&=<>!(),]+/).includes(code)) found.add(other);
  }
  return [...found];
}
