import type { FormFields, ReportData } from '../../data/records.ts';
import { isBlank } from '../../expression/convert.ts';
import type { Value } from '../../expression/value.ts';
import { looksFixed } from '../../kintone/field-values/looks-fixed.ts';
import type { Problem } from '../../problems/cause.ts';
import { FillError } from '../../problems/errors.ts';
import type { FormField, FormRecord } from '../kintone-api.ts';
import type { InitialValue } from '../settings/schema.ts';
import { calculatedLookalike } from './causes.ts';
import { cellsOf, fieldAt, labelOf, placeOf, propertyAt } from './cells.ts';
import { mayBeCopied } from './copied.ts';
import { fillTables } from './fill-tables.ts';
import type { Filled, Origin } from './filled.ts';
import { type Parcel, unpackValue } from './parcel.ts';
import { put } from './put.ts';
import { shownText } from './same-value.ts';
import { compileSource, writtenOf } from './source.ts';
import type { Withheld } from './withheld.ts';

export interface Filling extends Pick<ReportData, 'user' | 'now'> {
  readonly form: FormFields;
  readonly timeZone: string;
  readonly parcel?: Parcel;
  readonly initialValues: readonly InitialValue[];
  readonly withheld?: Withheld;
  /** The URL's. */
  readonly parameters: URLSearchParams;
}

export interface FilledForm {
  readonly filled: readonly Filled[];
  /** What was left out. */
  readonly problems: readonly Problem[];
  /** What was filled in, but may not be what was meant. */
  readonly doubts: readonly Problem[];
}

/** Fills a new record with what was handed over, then with the initial values. */
export function fillForm(record: FormRecord, filling: Filling): FilledForm {
  const { form, parcel, parameters, timeZone, user, now } = filling;
  const untouched = structuredClone(record);
  const handed = new Map(parcel?.fields.map(({ target, value }) => [target, unpackValue(value)]));
  const problems = new Map<string, Problem>();
  const origins = new Map<FormField | undefined, Origin>();
  const tableProblems = parcel ? fillTables(record, form, parcel, origins) : [];

  for (const { target, original, expression, copies } of parcel?.fields ?? []) {
    const value = handed.get(target) ?? null;
    const incoming = { value, original, timeZone: parcel?.timeZone ?? timeZone };
    const cause = put(record, form, target, incoming);
    if (cause) problems.set(target, { ...cause, cell: labelOf(target, form) });
    else origins.set(record[target], { expression, copies, amounts: parcel?.amounts });
  }

  for (const { field, source } of filling.initialValues) {
    if (!handed.has(field) && mayBeCopied(untouched[field], form[field], parameters)) continue;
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
    const hidden = filling.withheld?.get(source);
    const outcome = hidden ? new FillError(hidden) : result;
    const failed = outcome instanceof FillError;
    if (!failed && isBlank(outcome) && !handed.has(field)) continue;

    const origin = origins.get(record[field]);
    if (untouched[field]) record[field] = structuredClone(untouched[field]);
    const cause = failed ? outcome.cause : put(record, form, field, { value: outcome, timeZone });
    if (cause) problems.set(field, { ...cause, ...place });
    else {
      problems.delete(field);
      origins.set(record[field], {
        ...origin,
        expression: source.kind === 'expression' ? source.expression : undefined,
      });
    }
  }

  const unread = (parcel?.problems ?? []).map(({ target, ...problem }) => ({
    ...problem,
    cell: target && placeOf(form, target),
  }));
  const filled = cellsOf(record).flatMap((cell): Filled[] => {
    const [field, property] = [fieldAt(record, cell), propertyAt(form, cell)];
    const origin = origins.get(field);
    return field && property && origin
      ? [{ ...cell, place: placeOf(form, cell), field, property, origin }]
      : [];
  });
  return {
    filled,
    problems: [...unread, ...problems.values(), ...tableProblems],
    doubts: lookalikes(filled),
  };
}

/** Expressions that look like fixed values. One in a column is named for its first row only. */
function lookalikes(filled: readonly Filled[]): Problem[] {
  return filled.flatMap(({ origin: { expression = '' }, field, place, row }) =>
    looksFixed(expression, field.type) && !row?.index
      ? [{ ...calculatedLookalike(expression, shownText(field.value)), cell: place }]
      : [],
  );
}

function attempt(evaluate: () => Value): Value | FillError {
  try {
    return evaluate();
  } catch (error) {
    if (error instanceof FillError) return error;
    throw error;
  }
}
