import { markerNotAlone, unclosed } from '../../messages/template.ts';
import type { Cause } from '../../problems/cause.ts';
import { FillError } from '../../problems/errors.ts';
import type { ColumnMarker, Marker, Repeat } from '../repeat.ts';
import type { Scanner } from '../syntax/scanner.ts';

/** A command that stands alone in its cell, and shapes the sheet. */
export interface MarkerDefinition {
  /** What follows the `$`, in capitals. */
  readonly name: string;
  /** What must follow the name for the cell to be this marker. Sticky, and takes nothing but spaces. */
  readonly follows: RegExp;
  /** Reads the rest of the cell. Throws a FillError. */
  read(scanner: Scanner): Marker | ColumnMarker;
  /** What stands in for one that could not be read. A block that never appears, if left out. */
  invalid?(cause: Cause): Marker | ColumnMarker;
}

/** A marker that is mistyped still pairs with its `$END`. */
export function invalidRepeat(cause: Cause): Repeat {
  const fail = (): never => {
    throw new FillError(cause);
  };
  return { kind: 'invalid', sources: [], passes: fail, check: fail };
}

/** The inside of each bracket from here to the end of the cell. */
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
