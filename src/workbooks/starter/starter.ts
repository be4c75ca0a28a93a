import { STARTER_WORDS } from '../../messages/workbooks/starter.ts';
import type { PlacedField, PlacedRow } from '../form-order.ts';
import type { Wording } from '../wording.ts';

/** A starter template is drawn from this. */
export interface Starter {
  readonly appName: string;
  /** Related records have their `columns` here, as tables do. */
  readonly rows: readonly PlacedRow[];
  readonly say: Wording;
}

export function fieldsOf({ rows }: Starter): PlacedField[] {
  return rows.flatMap((row) => row.fields);
}

export function outputDate({ say }: Starter): string {
  return say(STARTER_WORDS.printedOn);
}
