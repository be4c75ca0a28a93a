import { markerNotAlone, unclosed } from '../../messages/template.ts';
import type { Cause } from '../../problems/cause.ts';
import { FillError } from '../../problems/errors.ts';
import type { ColumnMarker, Marker, Repeat } from '../repeat.ts';
import type { Scanner } from '../syntax/scanner.ts';

/** A command that stands alone in its cell, and shapes the sheet. */
export interface MarkerDefinition {
  /** What follows the `$`, in capitals. */
  readonly name: string;
  /**
   * A sticky pattern for what must follow the name if the cell is to be this marker. It consumes
   * only spaces.
   */
  readonly follows: RegExp;
  /** Reads the rest of the cell. Throws a FillError. */
  read(scanner: Scanner): Marker | ColumnMarker;
  /** Makes the marker to use when `read` fails. The default is a block that never appears. */
  invalid?(cause: Cause): Marker | ColumnMarker;
}

/** A marker that is mistyped still pairs with its `$END`. */
export function invalidRepeat(cause: Cause): Repeat {
  const fail = (): never => {
    throw new FillError(cause);
  };
  return { kind: 'invalid', sources: [], passes: fail, check: fail };
}

/** Returns what is inside each bracket from here to the end of the cell. */
export function takeAllBrackets(scanner: Scanner): string[] {
  const found: string[] = [];
  while (scanner.next !== '') {
    const inside = scanner.takeBracket('(');
    if (inside === undefined)
      throw new FillError(scanner.next === '(' ? unclosed(')') : markerNotAlone);
    found.push(inside.trim());
    scanner.take(/\s*/y);
  }
  return found;
}
