import type { FormFields, ReportData } from '../../data/records.ts';
import { isBlank } from '../../expression/convert.ts';
import type { Value } from '../../expression/value.ts';
import {
  isFillable,
  looksFixed,
  lookupThatFills,
  type TargetProperty,
} from '../../kintone/field-values/fillable.ts';
import { emptyValue, fit, type Incoming } from '../../kintone/field-values/fit.ts';
import {
  calculatedLookalike,
  filledByLookup,
  noTargetField,
  notEditable,
  notFillable,
} from '../../messages/hand-over.ts';
import type { Cause, Problem } from '../../problems/cause.ts';
import { FillError } from '../../problems/errors.ts';
import type { FormField, FormRecord } from '../kintone-api.ts';
import type { InitialValue } from '../settings/schema.ts';
import {
  describePlace,
  fieldAt,
  type FieldPlace,
  fieldPlacesOf,
  type FormRow,
  isEmptyValue,
  labelOf,
  propertyAt,
  rowsOf,
  shownText,
} from './form-fields.ts';
import { type Amounts, type HandedField, type Parcel, unpackValue } from './parcel.ts';
import { compileSource, type HiddenSources, writtenOf } from './value-sources.ts';

export interface FormInput extends Pick<ReportData, 'user' | 'now'> {
  readonly form: FormFields;
  readonly timeZone: string;
  readonly parcel?: Parcel;
  readonly initialValues: readonly InitialValue[];
  readonly hiddenSources?: HiddenSources;
  /** The query parameters of the page's URL. */
  readonly parameters: URLSearchParams;
}

export interface FilledForm {
  readonly filled: readonly FilledField[];
  /** What was left out. */
  readonly problems: readonly Problem[];
  /** What was filled in, but may not be what was meant. */
  readonly doubts: readonly Problem[];
}

/** Fills a new record with what was handed over, then with the initial values. */
export function fillForm(record: FormRecord, filling: FormInput): FilledForm {
  const { form, parcel, parameters, timeZone, user, now } = filling;
  const untouched = structuredClone(record);
  const handed = new Map(parcel?.fields.map(({ target, value }) => [target, unpackValue(value)]));
  const problems = new Map<string, Problem>();
  const origins = new Map<FormField | undefined, ValueOrigin>();
  const tableProblems = parcel ? fillTables(record, form, parcel, origins) : [];

  for (const { target, original, expression, copies } of parcel?.fields ?? []) {
    const value = handed.get(target) ?? null;
    const incoming = { value, original, timeZone: parcel?.timeZone ?? timeZone };
    const cause = setField(record, form, target, incoming);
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
    // A value that was handed over wins over an initial value, unless the initial value reads it
    // with REQUEST.
    if (!readsRequest && !isBlank(handed.get(field) ?? null)) continue;
    const hidden = filling.hiddenSources?.get(source);
    const outcome = hidden ? new FillError(hidden) : result;
    const failed = outcome instanceof FillError;
    if (!failed && isBlank(outcome) && !handed.has(field)) continue;

    const origin = origins.get(record[field]);
    if (untouched[field]) record[field] = structuredClone(untouched[field]);
    const cause = failed
      ? outcome.cause
      : setField(record, form, field, { value: outcome, timeZone });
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
    cell: target && describePlace(form, target),
  }));
  const filled = fieldPlacesOf(record).flatMap((cell): FilledField[] => {
    const [field, property] = [fieldAt(record, cell), propertyAt(form, cell)];
    const origin = origins.get(field);
    return field && property && origin
      ? [{ ...cell, place: describePlace(form, cell), field, property, origin }]
      : [];
  });
  return {
    filled,
    problems: [...unread, ...problems.values(), ...tableProblems],
    doubts: lookalikes(filled),
  };
}

/**
 * Warns of expressions that look like fixed values. One in a table's column is reported for the
 * first row only.
 */
function lookalikes(filled: readonly FilledField[]): Problem[] {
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

/** What is known of where a value came from. */
interface ValueOrigin extends Pick<HandedField, 'expression' | 'copies'> {
  /** The amounts beside it in the original record, or in its row there. */
  readonly amounts?: Amounts;
}

/** A field, or a cell of a table, that was given a value. */
export interface FilledField extends FieldPlace {
  readonly place: string;
  /** This is the very object in the event's record, so changing it changes the form. */
  readonly field: FormField;
  readonly property: TargetProperty;
  readonly origin: ValueOrigin;
}

/**
 * Replaces each table's blank first row with the parcel's rows. If two tables are handed to one,
 * their rows follow each other.
 */
function fillTables(
  record: FormRecord,
  form: FormFields,
  parcel: Parcel,
  origins: Map<FormField | undefined, ValueOrigin>,
): Problem[] {
  return [...new Set(parcel.tables.map(({ target }) => target))].flatMap((code) => {
    const [table, columns] = [record[code], form[code]?.fields];
    if (!table || !columns) return { ...noTargetField(), cell: labelOf(code, form) };

    const problems: Problem[] = [];
    const model = rowsOf(table)[0] ?? blankRow(columns);
    const incoming = parcel.tables.flatMap(({ target, rows }) => (target === code ? rows : []));
    const rows = incoming.map(({ fields, amounts }, index): FormRow => {
      // kintone needs every column in every row. The blank row also holds the form's defaults.
      const cells = structuredClone(model.value);
      for (const { target, value, original, ...origin } of fields) {
        const given = { value: unpackValue(value), original, timeZone: parcel.timeZone };
        const cause = setField(cells, columns, target, given);
        if (!cause) {
          origins.set(cells[target], { ...origin, amounts });
          continue;
        }
        // A fault of a whole column is reported once, and a fault of one value is reported with its
        // row.
        const row = { table: code, index: cause.code === 'misfit' ? index : undefined };
        const cell = describePlace(form, { code: target, row });
        if (!problems.some((problem) => problem.cell === cell)) problems.push({ ...cause, cell });
      }
      return { value: cells };
    });
    if (rows.length > 0) table.value = rows;
    return problems;
  });
}

function blankRow(columns: FormFields): FormRow {
  const cells = Object.entries(columns).flatMap(([code, column]) =>
    column ? [[code, { type: column.type, value: emptyValue(column.type) }] as const] : [],
  );
  return { value: Object.fromEntries(cells) };
}

/** Puts a value in a field of the form, or of a row. If it cannot, it changes nothing and says why. */
function setField(
  holder: FormRecord,
  fields: FormFields,
  code: string,
  incoming: Incoming,
): Cause | undefined {
  const field = holder[code];
  const property: TargetProperty | undefined = fields[code];
  if (!field || !property) return noTargetField();
  const lookup = lookupThatFills(code, fields);
  if (lookup) return filledByLookup(lookup.label ?? lookup.code ?? '');
  if (!isFillable(code, fields)) return notFillable();
  // kintone would silently drop the value.
  if (property.readOnly) return notEditable();
  try {
    field.value = fit(incoming, property);
  } catch (error) {
    if (error instanceof FillError) return error.cause;
    throw error;
  }
  if (property.lookup && field.value !== '') field.lookup = true;
  return undefined;
}

/**
 * Tells whether a field may hold a value that one of kintone's own Actions copied, since kintone
 * does not say which fields those are. On an Action's form, any value may be copied, even one that
 * equals the default. That form's address is undocumented, so on any form a value counts as copied
 * if no default explains it.
 */
function mayBeCopied(
  field: FormField | undefined,
  property: TargetProperty | undefined,
  parameters: URLSearchParams,
): boolean {
  if (!field || !property || isEmptyValue(field.value)) return false;
  const isAction = /^\d+$/.test(parameters.get('action') ?? '') && parameters.has('app');
  const hasDefault =
    property.type === 'RADIO_BUTTON' ||
    property.defaultNowValue ||
    !isEmptyValue(property.defaultValue);
  return isAction || !hasDefault;
}
