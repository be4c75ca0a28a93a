import type { AreaReference } from '../../xlsx/reference.ts';
import type { Axis } from '../layout/axis.ts';

/**
 * Which copies a single cell in a loop stands for. A range always runs from the first to the last.
 * OFFSET's `anchor` and ROW's `number` are the first copy too, but are wanted for their place, which
 * a marker row also has.
 */
export type Reach = 'first' | 'all' | 'corner' | 'anchor' | 'number';

/** `SUM(D$5:D6)` from the `$FOREACH` row runs from the first copy, as `SUM(D$6:D6)` does. */
export function startsAtFirstCopy({ top, bottom, fixed, shape }: AreaReference): boolean {
  return fixed.top && shape !== 'cell' && (top < bottom || !fixed.bottom);
}

/** `SUM(D6:D$7)` to the `$END` row runs to the last copy. */
export function endsAtLastCopy({ top, bottom, fixed, shape }: AreaReference): boolean {
  return fixed.bottom && shape !== 'cell' && (top < bottom || !fixed.top);
}

export type Reaches = Readonly<Record<Axis, Reach>>;
