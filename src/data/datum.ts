import type { Cause } from '../problems/cause.ts';
import type { FieldProperty, FormFields, KintoneField, KintoneRecord } from './records.ts';

/**
 * Anything that a name can lead to: a field, an item of one, a record. `type` is kintone's, or
 * `RECORD` (a record or a table's row), `OBJECT`, `ARRAY` and `BOOLEAN` (of JSON), `ATTACHMENT`
 * (one file) or `LIST` (of data). A blank has no value but keeps its type, so a path can be
 * followed through a form with no records at all.
 */
export interface Datum {
  readonly type: string;
  readonly value: unknown;
  /** What it was reached from. */
  readonly parent?: Datum;
  /** Of a field. */
  readonly code?: string;
  readonly field?: KintoneField;
  readonly property?: FieldProperty;
  /** Of a `LIST`: whether it has an entry for each row of a table, or for each record. */
  readonly isColumn?: boolean;
  /** Of a row among `$items`: the record in which a name that it lacks is looked up. */
  readonly owner?: Datum;
  /** Of a field with one value: the index, past the first, with which it was asked for. */
  readonly surplusIndex?: number;
  /** Why it can't be read, though its name is right. */
  readonly unavailable?: Cause;
  /** Of a record, its own. Of a list, its items', once one has been asked for. */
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

/** Of a table, its columns; of related records or a lookup, the other app's form. */
export function innerForm({ field, property }: Datum): FormFields | undefined {
  return field?.fields ?? property?.fields;
}

/** The names that records of one kind can have: those of their form, and those that any has. */
export class RecordSchema {
  readonly form: FormFields | undefined;
  /** With neither form nor record to go by, no name can be called wrong. */
  readonly isOpen: boolean;
  /** What each misspelt name was found to mean, since it is asked again on every row. */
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
