import type { TargetProperty } from '../../kintone/field-values/fillable.ts';
import type { FormField } from '../kintone-api.ts';
import type { Cell } from './cells.ts';
import type { Amounts, Entry } from './parcel.ts';

/** What is known of where a value came from. */
export interface Origin extends Pick<Entry, 'expression' | 'copies'> {
  /** Those beside it in the first record, or in its row there. */
  readonly amounts?: Amounts;
}

/** A cell that was given a value. */
export interface Filled extends Cell {
  readonly place: string;
  /** The one in the event's record. */
  readonly field: FormField;
  readonly property: TargetProperty;
  readonly origin: Origin;
}
