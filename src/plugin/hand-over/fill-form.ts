import type { FormFields, ReportData } from '../../data/records.ts';
import { isBlank } from '../../expression/convert.ts';
import type { Value } from '../../expression/value.ts';
import type { Problem } from '../../problems/cause.ts';
import { FillError } from '../../problems/errors.ts';
import type { FormRecord } from '../kintone-api.ts';
import type { InitialValue } from '../settings/schema.ts';
import { fillTables } from './fill-tables.ts';
import { type Parcel, unpackValue } from './parcel.ts';
import { labelOf, put } from './put.ts';
import { compileSource, writtenOf } from './source.ts';

export interface Filling extends Pick<ReportData, 'user' | 'now'> {
  readonly form: FormFields;
  readonly timeZone: string;
  readonly parcel?: Parcel;
  readonly initialValues: readonly InitialValue[];
  /** The URL's. */
  readonly parameters: URLSearchParams;
}

/** Fills a new record with what was handed over, then with the initial values. */
export function fillForm(record: FormRecord, filling: Filling): Problem[] {
  const { form, parcel, parameters, timeZone, user, now } = filling;
  const untouched = structuredClone(record);
  const handed = new Map(parcel?.fields.map(({ target, value }) => [target, unpackValue(value)]));
  const problems = new Map<string, Problem>();
  const tableProblems = parcel ? fillTables(record, form, parcel) : [];

  for (const { target, original } of parcel?.fields ?? []) {
    const value = handed.get(target) ?? null;
    const incoming = { value, original, timeZone: parcel?.timeZone ?? timeZone };
    const cause = put(record, form, target, incoming);
    if (cause) problems.set(target, { ...cause, cell: labelOf(target, form) });
  }

  for (const { field, source } of filling.initialValues) {
    let readsRequest = false;
    const get = (key: string): Value => {
      readsRequest = true;
      // A key that is only there for REQUEST need not be a field.
      if (!form[key] && handed.has(key)) problems.delete(key);
      return handed.has(key) ? (handed.get(key) ?? null) : (parameters.get(key) ?? '');
    };
    const place = { cell: labelOf(field, form), written: writtenOf(source) };
    const result = attempt(() =>
      compileSource(source).evaluate(
        { records: [record], fields: form, user, now, timeZone },
        { request: { defaultKey: field, get } },
      ),
    );
    // A plain default gives way to what was handed over. One that reads it has the last word.
    if (!readsRequest && !isBlank(handed.get(field) ?? null)) continue;
    const failed = result instanceof FillError;
    if (!failed && isBlank(result) && !handed.has(field)) continue;

    if (untouched[field]) record[field] = structuredClone(untouched[field]);
    const cause = failed ? result.cause : put(record, form, field, { value: result, timeZone });
    if (cause) problems.set(field, { ...cause, ...place });
    else problems.delete(field);
  }

  return [...(parcel?.problems ?? []), ...problems.values(), ...tableProblems];
}

function attempt(evaluate: () => Value): Value | FillError {
  try {
    return evaluate();
  } catch (error) {
    if (error instanceof FillError) return error;
    throw error;
  }
}
