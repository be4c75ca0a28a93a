import type { FieldProperty, FormFields } from '../../../data/records.ts';
import { isMarkable } from '../../../jobs/marking.ts';
import { isFillable } from '../../../kintone/field-values/fillable.ts';
import { type FormLayoutRow, formRows, type PlacedField } from '../../../workbooks/form-order.ts';

/** A field with what the settings screen needs to know beyond what a report does. */
export interface AppField extends FieldProperty {
  readonly code: string;
  readonly label: string;
  readonly options?: Readonly<Record<string, { readonly label: string; readonly index: string }>>;
}

/** The fields that can hold a value, and that are of these types if any are named. */
export function listFields(form: FormFields | undefined, ...types: readonly string[]): AppField[] {
  return Object.entries(form ?? {})
    .flatMap(([code, field]): AppField[] => (field ? [{ label: code, ...field, code }] : []))
    .filter(({ type }) => type !== 'GROUP')
    .filter(({ type }) => types.length === 0 || types.includes(type));
}

/** Those outside tables. One whose app is closed to the user is among them. */
export function lookupsOf(form: FormFields): AppField[] {
  return listFields(form).filter(({ lookup }) => lookup !== undefined);
}

export function describeField({ code, label }: AppField): string {
  return label === code || label === '' ? code : `${label} (${code})`;
}

/** kintone returns a form's fields in no order. */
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

/** Of a form, or of a table. */
export function fillableFields(fields: FormFields = {}): AppField[] {
  return listFields(fields).filter(({ code }) => isFillable(code, fields));
}

/** Fields whose value can be handed over as it is. */
export function sourceFields(fields: FormFields = {}): AppField[] {
  return listFields(fields).filter(
    ({ type }) => !['SUBTABLE', 'REFERENCE_TABLE', 'FILE'].includes(type),
  );
}

export function markableFields(form: FormFields): AppField[] {
  return listFields(form).filter((field) => isMarkable(field.code, form));
}
