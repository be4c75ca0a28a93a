import { Moment } from '../../data/moment.ts';
import type { KintoneField, KintoneRecord } from '../../data/records.ts';
import { isList, toText } from '../../expression/convert.ts';
import { decimal, isDecimal } from '../../expression/decimal.ts';
import type { Value } from '../../expression/value.ts';
import type { Problem } from '../../problems/cause.ts';
import type { FieldPlace } from './form-fields.ts';

/**
 * A parcel is all that one app hands to another, as plain JSON. Its values are keyed by the
 * target's field codes.
 */
export interface Parcel extends HandedRow {
  readonly label: string;
  /** The time zone in which its dates and times are to be read. */
  readonly timeZone: string;
  readonly tables: readonly {
    readonly target: string;
    readonly rows: readonly HandedRow[];
  }[];
  /** What could not be read in the app that sent it. */
  readonly problems: readonly UnreadValue[];
}

/** Only the target app knows the label of the field that is left out. */
export interface UnreadValue extends Problem {
  readonly target?: FieldPlace;
}

/** What a record, or one row of its table, hands over. */
export interface HandedRow {
  readonly fields: readonly HandedField[];
  readonly amounts: Amounts;
}

/**
 * A record's numbers and calculated fields by their field names, to compare with those of the new
 * record.
 */
export type Amounts = readonly { readonly label: string; readonly value: string }[];

export interface HandedField {
  readonly target: string;
  readonly value: PackedValue;
  /**
   * The field that the value was copied from. That has more detail, such as formatting, users'
   * names and the exact instant.
   */
  readonly original?: KintoneField;
  /** The expression that gave the value. */
  readonly expression?: string;
  /**
   * If the original is a lookup, these are the values that it copied at the time, by the field
   * codes of its datasource app.
   */
  readonly copies?: { readonly appId: string; readonly record: KintoneRecord };
}

export type PackedValue =
  | null
  | string
  | boolean
  | { readonly number: string }
  | { readonly kind: Moment['kind']; readonly ms: number }
  | { readonly items: readonly PackedValue[] };

export function packValue(value: Value): PackedValue {
  if (isList(value)) return { items: value.map(packValue) };
  if (value instanceof Moment) return { kind: value.kind, ms: value.ms };
  return isDecimal(value) ? { number: toText(value) } : value;
}

export function unpackValue(packed: PackedValue): Value {
  if (packed === null || typeof packed !== 'object') return packed;
  if ('items' in packed) return packed.items.map(unpackValue);
  return 'number' in packed ? decimal(packed.number) : new Moment(packed.kind, packed.ms);
}
