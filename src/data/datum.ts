import type { Cause } from '../problems/cause.ts';
import type { FieldProperty, FormFields, KintoneField, KintoneRecord } from './records.ts';

/**
 * Anything that a name in a template can lead to: a record, a field, or one item of a field.
 *
 * `type` is kintone's field type, or one of these: `RECORD` for a record or a table row,
 * `ATTACHMENT` for one file, `LIST` for an array of data, and `OBJECT`, `ARRAY` or `BOOLEAN` for
 * JSON. A blank has no value but keeps its type, so that the template check can follow a path
 * through a form without any records.
 */
export interface Datum {
  readonly type: string;
  readonly value: unknown;
  /** The record, table or field that contains it. */
  readonly parent?: Datum;
  /** The field code, if it is a field. */
  readonly code?: string;
  readonly field?: KintoneField;
  readonly property?: FieldProperty;
  /** Whether this `LIST` has one entry for each row of a table, or for each record. */
  readonly isColumn?: boolean;
  /**
   * For a table row reached through `$items`, the record that supplies the names that the row
   * lacks.
   */
  readonly owner?: Datum;
  /** Set when an index past the first is asked of a field with one value, as in `$(件名)(1)`. */
  readonly surplusIndex?: number;
  /** Set when the name is right but the value cannot be had. */
  readonly unavailable?: Cause;
  /**
   * The names that a record has. A list keeps its items' schema here once an item has been read.
   */
  schema?: RecordSchema;
}

export const BLANK: Datum = { type: 'BLANK', value: undefined };

export function textDatum(value: unknown, parent?: Datum): Datum {
  return { type: 'SINGLE_LINE_TEXT', value, parent };
}

export function numberDatum(value: number | string | undefined): Datum {
  return { type: 'NUMBER', value };
}

export function recordDatum(
  value: KintoneRecord | undefined,
  schema: RecordSchema,
  parent?: Datum,
): Datum {
  return { type: 'RECORD', value, parent, schema };
}

export function jsonDatum(value: unknown, parent?: Datum, schema?: RecordSchema): Datum {
  if (value === undefined || value === null) return { ...BLANK, parent };
  if (Array.isArray(value)) return { type: 'ARRAY', value, parent };
  if (typeof value === 'object')
    return { type: 'OBJECT', value, parent, schema: schema ?? new RecordSchema([value]) };
  if (typeof value === 'string') return { type: 'MULTI_LINE_TEXT', value, parent };
  return { type: typeof value === 'boolean' ? 'BOOLEAN' : 'NUMBER', value, parent };
}

/** Returns the columns of a table, or the other app's form for related records and lookups. */
export function innerForm({ field, property }: Datum): FormFields | undefined {
  return field?.fields ?? property?.fields;
}

/**
 * The names that records of one kind can have: those in their form, and those found in any record.
 */
export class RecordSchema {
  readonly form: FormFields | undefined;
  /**
   * Whether there is neither a form nor a record to check against, so that every name is accepted.
   */
  readonly isOpen: boolean;
  /** Remembers the field that each inexactly typed name means, because every row asks again. */
  readonly looseMatches = new Map<string, string | undefined>();
  private readonly records: () => readonly unknown[];
  private known: ReadonlySet<string> | undefined;

  constructor(records: readonly unknown[], form?: FormFields, unwrap?: (item: unknown) => unknown) {
    this.form = form;
    this.isOpen = !form && records.length === 0;
    this.records = () => (unwrap ? records.map(unwrap) : records);
  }

  get names(): ReadonlySet<string> {
    if (this.known) return this.known;
    const names = new Set(Object.keys(this.form ?? {}));
    for (const record of this.records()) {
      if (typeof record === 'object') for (const name in record) names.add(name);
    }
    return (this.known = names);
  }
}
