import { readNumber } from '../../data/read-number.ts';
import type { FieldProperty, FormFields } from '../../data/records.ts';
import { decimal } from '../../expression/decimal.ts';
import type { TargetProperty } from '../../kintone/field-values/fillable.ts';
import type { FieldPermissions, FormField, FormRecord, Member } from '../kintone-api.ts';

export interface FormRow {
  readonly value: FormRecord;
}

/**
 * A field of the form, or a column of a table. A column without a row's index means all its rows.
 */
export interface FieldPlace {
  readonly code: string;
  readonly row?: { readonly table: string; readonly index?: number };
}

export function fieldPlacesOf(record: FormRecord): FieldPlace[] {
  return Object.entries(record).flatMap(([table, field]): FieldPlace[] =>
    field?.type === 'SUBTABLE'
      ? rowsOf(field).flatMap(({ value }, index) =>
          Object.keys(value).map((code) => ({ code, row: { table, index } })),
        )
      : [{ code: table }],
  );
}

export function fieldAt(record: FormRecord, { code, row }: FieldPlace): FormField | undefined {
  return (row ? rowsOf(record[row.table])[row.index ?? 0]?.value : record)?.[code];
}

export function propertyAt(
  form: FormFields,
  { code, row }: FieldPlace,
): TargetProperty | undefined {
  return (row ? form[row.table]?.fields : form)?.[code];
}

/** Names a place as the user sees it: the table, the row's number and the field name. */
export function describePlace(form: FormFields, cell: FieldPlace): string {
  const label = propertyAt(form, cell)?.label || cell.code;
  if (!cell.row) return label;
  const { table, index } = cell.row;
  return `${labelOf(table, form)}${index === undefined ? '' : ` #${index + 1}`} ${label}`;
}

export function labelOf(code: string, fields: FormFields): string {
  return fields[code]?.label || code;
}

export function rowsOf(table: FormField | undefined): readonly FormRow[] {
  return (table?.value ?? []) as readonly FormRow[];
}

/** Marks the fields and columns that the user may not edit or view. */
export function withPermissions(form: FormFields, permissions: FieldPermissions): FormFields {
  const mark = (code: string, field: FieldProperty): TargetProperty =>
    field.fields
      ? { ...field, fields: withPermissions(field.fields, permissions) }
      : {
          ...field,
          readOnly: permissions[code]?.editField === false,
          hidden: permissions[code]?.readField === false,
        };
  return Object.fromEntries(
    Object.entries(form).map(([code, field]) => [code, field && mark(code, field)]),
  );
}

/** Tells whether two values of a field are the same, however kintone has tidied either of them. */
export function isSameValue(type: string, one: unknown, other: unknown): boolean {
  return comparableText(type, one) === comparableText(type, other);
}

export function isEmptyValue(value: unknown): boolean {
  return Array.isArray(value) ? value.length === 0 : (value ?? '') === '';
}

/** A field's value as the screen shows it, near enough for a message. */
export function shownText(value: unknown): string {
  const items = [value ?? []].flat() as (string | Member)[];
  return items.map((item) => (typeof item === 'object' ? item.name || item.code : item)).join(', ');
}

function comparableText(type: string, value: unknown): string {
  if (isEmptyValue(value)) return '';
  if (type === 'SUBTABLE') return JSON.stringify((value as FormRow[]).map(comparableRow));
  if (Array.isArray(value)) {
    const items = value as (string | Member)[];
    return JSON.stringify(
      items.map((item) => (typeof item === 'object' ? item.code : item)).sort(),
    );
  }
  const text = shownText(value).replace(/\r\n?/g, '\n').trim();
  if (type === 'DATETIME') return String(Math.floor(Date.parse(text) / 60_000));
  // kintone rewrites the markup, so only the words can be compared.
  if (type === 'RICH_TEXT') return text.replace(/<[^>]*>|&#?\w+;|[^\p{L}\p{N}]/gu, '');
  const digits = type === 'NUMBER' || type === 'CALC' ? readNumber(text) : undefined;
  return digits === undefined ? text : decimal(digits).toFixed();
}

function comparableRow({ value: cells }: FormRow): string[] {
  return Object.entries(cells)
    .filter(([, cell]) => cell?.type !== 'CALC' && !isEmptyValue(cell?.value))
    .map(([code, cell]) => `${code}=${comparableText(cell?.type ?? '', cell?.value)}`)
    .sort();
}
