import type { FieldProperty, FormFields } from '../../../data/records.ts';
import { isMarkable } from '../../../jobs/planning/marks.ts';
import { isFillable } from '../../../kintone/field-values/fillable.ts';
import { type FormLayoutRow, formRows, type PlacedField } from '../../../workbooks/form-order.ts';

/** The settings screen needs a field's code, name and choices, which a report can do without. */
export interface AppField extends FieldProperty {
  readonly code: string;
  readonly label: string;
  readonly options?: Readonly<Record<string, { readonly label: string; readonly index: string }>>;
}

/** Lists the fields that can hold a value. If any types are named, it lists only those. */
export function listFields(form: FormFields | undefined, ...types: readonly string[]): AppField[] {
  return Object.entries(form ?? {})
    .flatMap(([code, field]): AppField[] => (field ? [{ label: code, ...field, code }] : []))
    .filter(({ type }) => type !== 'GROUP')
    .filter(({ type }) => types.length === 0 || types.includes(type));
}

/** Lists the lookups outside tables, even those whose app the user may not view. */
export function lookupsOf(form: FormFields): AppField[] {
  return listFields(form).filter(({ lookup }) => lookup !== undefined);
}

export function describeField({ code, label }: AppField): string {
  return label === code || label === '' ? code : `${label} (${code})`;
}

/** Sorts the fields as the form shows them, because kintone returns them in no order. */
export function inLayoutOrder(form: FormFields, layout: readonly FormLayoutRow[]): FormFields {
  const toForm = (fields: readonly PlacedField[]): FormFields =>
    Object.fromEntries(
      fields.map(({ code, property, columns }) => [
        code,
        property.fields ? { ...property, fields: toForm(columns) } : property,
      ]),
    );
  return toForm(formRows(form, layout).flatMap((row) => row.fields));
}

/** Lists the fields of a form, or the columns of a table, that can be given a value. */
export function fillableFields(fields: FormFields = {}): AppField[] {
  return listFields(fields).filter(({ code }) => isFillable(code, fields));
}

/** Lists the fields whose value can be handed over as it is. */
export function sourceFields(fields: FormFields = {}): AppField[] {
  return listFields(fields).filter(
    ({ type }) => !['SUBTABLE', 'REFERENCE_TABLE', 'FILE'].includes(type),
  );
}

export function markableFields(form: FormFields): AppField[] {
  return listFields(form).filter((field) => isMarkable(field.code, form));
}
