import type { FieldProperty, FormFields } from '../data/records.ts';
import { isSwitchedOff, SYSTEM_TYPES } from './field-types.ts';

/** kintone's `layout` of a form consists of these rows, tables and groups. */
export interface FormLayoutRow {
  readonly type: string;
  readonly code?: string;
  readonly fields?: readonly LayoutItem[];
  readonly layout?: readonly FormLayoutRow[];
}

/** An item is a field, or else a label, blank space or border, which have no code. */
export interface LayoutItem {
  readonly type: string;
  readonly code?: string;
  readonly label?: string;
  readonly elementId?: string;
  readonly size?: { readonly width?: string; height?: string; innerHeight?: string };
}

export interface PlacedField<Property extends FieldProperty = FieldProperty> {
  readonly code: string;
  readonly label: string;
  readonly property: Property;
  /** This is its width on kintone's form, in pixels. */
  readonly width?: number;
  /** Only a table has columns. */
  readonly columns: readonly PlacedField<Property>[];
}

export interface PlacedRow<Property extends FieldProperty = FieldProperty> {
  readonly fields: readonly PlacedField<Property>[];
  readonly group?: PlacedField<Property>;
}

/**
 * Lists every field in use once, in the form's order. Those that the layout lacks follow in one
 * row, and the system fields among them in another.
 */
export function formRows<Property extends FieldProperty>(
  fields: Readonly<Record<string, Property | undefined>>,
  layout: readonly FormLayoutRow[] = [],
): PlacedRow<Property>[] {
  const waiting = new Map(Object.entries(fields));
  function take(
    { code = '', size }: Omit<LayoutItem, 'type'>,
    columns: readonly LayoutItem[] = [],
  ): PlacedField<Property>[] {
    const property = waiting.get(code);
    waiting.delete(code);
    if (!property || isSwitchedOff(property)) return [];
    const inner = (property.fields ?? {}) as typeof fields;
    const rows = property.fields ? formRows(inner, [{ type: 'ROW', fields: columns }]) : [];
    const label = property.label || code;
    const width = Number(size?.width) || undefined;
    return [{ code, label, property, width, columns: rows.flatMap((row) => row.fields) }];
  }
  function read(row: FormLayoutRow, group?: PlacedField<Property>): PlacedRow<Property>[] {
    if (row.type === 'SUBTABLE') return [{ fields: take(row, row.fields), group }];
    if (row.type !== 'GROUP') {
      return [{ fields: (row.fields ?? []).flatMap((item) => take(item)), group }];
    }
    const heading = take(row);
    return [{ fields: heading }, ...(row.layout ?? []).flatMap((inner) => read(inner, heading[0]))];
  }

  const placed = layout.flatMap((row) => read(row));
  const rest = [...waiting.keys()].flatMap((code) => take({ code }));
  const rank = ({ property }: PlacedField): number => SYSTEM_TYPES.indexOf(property.type);
  return [
    ...placed,
    { fields: rest.filter((field) => rank(field) < 0) },
    { fields: rest.filter((field) => rank(field) >= 0).sort((a, b) => rank(a) - rank(b)) },
  ].filter((row) => row.fields.length > 0);
}

/** Gives a table's columns, or the fields that a Related records field shows. */
export function shownColumnsOf(
  field: PlacedField,
  otherForm: FormFields = {},
): readonly PlacedField[] {
  const link = field.property.referenceTable;
  if (!link) return field.columns;
  const shown = 'displayFields' in link ? (link.displayFields as readonly string[]) : [];
  return shown.map((code) => {
    const property = otherForm[code] ?? { type: 'SINGLE_LINE_TEXT' };
    return { code, label: property.label || code, property, columns: [] };
  });
}
