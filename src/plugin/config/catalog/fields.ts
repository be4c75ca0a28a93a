import type { FieldProperty, FormFields } from '../../../data/records.ts';
import { formRows, type LayoutRow, type PlacedField } from '../../../workbooks/form-order.ts';

/** A field with what the settings screen needs to know beyond what a report does. */
export interface Field extends FieldProperty {
  readonly code: string;
  readonly label: string;
  readonly options?: Readonly<Record<string, { readonly label: string; readonly index: string }>>;
}

/** The fields that can hold a value, and that are of these types if any are named. */
export function listFields(form: FormFields | undefined, ...types: readonly string[]): Field[] {
  return Object.entries(form ?? {})
    .flatMap(([code, field]): Field[] => (field ? [{ label: code, ...field, code }] : []))
    .filter(({ type }) => type !== 'GROUP')
    .filter(({ type }) => types.length === 0 || types.includes(type));
}

/** Those outside tables. One whose app is closed to the user is among them. */
export function lookupsOf(form: FormFields): Field[] {
  return listFields(form).filter(({ lookup }) => lookup !== undefined);
}

export function describeField({ code, label }: Field): string {
  return label === code || label === '' ? code : `${label} (${code})`;
}

/** kintone returns a form's fields in no order. */
export function inLayoutOrder(form: FormFields, layout: readonly LayoutRow[]): FormFields {
  const toForm = (fields: readonly PlacedField[]): FormFields =>
    Object.fromEntries(
      fields.map(({ code, property, columns }) => [
        code,
        property.fields ? { ...property, fields: toForm(columns) } : property,
      ]),
    );
  return toForm(formRows(form, layout).flatMap((row) => row.fields));
}
