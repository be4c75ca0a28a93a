import type { FormFields } from '../../data/records.ts';
import type { TargetProperty } from '../../kintone/field-values/fillable.ts';
import type { FormField, FormRecord } from '../kintone-api.ts';

export interface FormRow {
  readonly value: FormRecord;
}

/** A field of the form, or a column: in one row of its table, or without an index in all. */
export interface Cell {
  readonly code: string;
  readonly row?: { readonly table: string; readonly index?: number };
}

export function cellsOf(record: FormRecord): Cell[] {
  return Object.entries(record).flatMap(([table, field]): Cell[] =>
    field?.type === 'SUBTABLE'
      ? rowsOf(field).flatMap(({ value }, index) =>
          Object.keys(value).map((code) => ({ code, row: { table, index } })),
        )
      : [{ code: table }],
  );
}

export function fieldAt(record: FormRecord, { code, row }: Cell): FormField | undefined {
  return (row ? rowsOf(record[row.table])[row.index ?? 0]?.value : record)?.[code];
}

export function propertyAt(form: FormFields, { code, row }: Cell): TargetProperty | undefined {
  return (row ? form[row.table]?.fields : form)?.[code];
}

/** A cell as the clerk knows it. */
export function placeOf(form: FormFields, cell: Cell): string {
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
