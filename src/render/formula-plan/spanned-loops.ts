import type { Block } from '../../template/blocks.ts';
import type { AreaReference } from '../../xlsx/reference.ts';
import { holdsRow, isLoop } from '../layout/axis-structure.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import { endsAtLastCopy, startsAtFirstCopy } from './reach.ts';

/** The loops of which a reference, seen from that row of the same sheet, takes more than one copy. */
export function spannedLoops(
  { structure }: SheetOutline,
  reference: AreaReference,
  { row: ownRow, floats }: { readonly row?: number; readonly floats?: boolean },
): Block[] {
  const { top, bottom, fixed, shape } = reference;
  if (shape === 'columns') return [];
  const loops = structure.loopsOver(reference);
  if (ownRow === undefined) return loops;
  const ownLoop = structure.blocksAt(ownRow).findLast(isLoop);
  const pinsOwnRow =
    !floats &&
    shape !== 'cell' &&
    ((fixed.top && top === ownRow) || (fixed.bottom && bottom === ownRow));
  return loops.filter(
    (loop) =>
      ![ownRow, top, bottom].every((row) => holdsRow(loop, row)) ||
      (loop === ownLoop && pinsOwnRow) ||
      (top === loop.first && structure.isDropped(top) && startsAtFirstCopy(reference)) ||
      (bottom === loop.last && structure.isDropped(bottom) && endsAtLastCopy(reference)),
  );
}

/**
 * What a range from the first copy to the last would take in that the reference did not name:
 * no row, rows that are blank in its columns, rows with only fixed text there, or more.
 */
export function strayCells(
  sheet: SheetOutline,
  reference: AreaReference,
  loops: readonly Block[],
): 'none' | 'blank' | 'text' | 'values' {
  const partial = loops.filter((loop) => !sheet.structure.covers(reference, loop));
  if (partial.length === 0) return 'none';
  let found: 'blank' | 'text' = 'blank';
  for (const loop of partial) {
    for (let row = loop.first; row <= loop.last; row++) {
      if (reference.top <= row && row <= reference.bottom) continue;
      for (const cell of sheet.sheet.rows.get(row)?.cells ?? []) {
        const isNamed = reference.left <= cell.column && cell.column <= reference.right;
        if (!isNamed || sheet.markers.has(cell) || (cell.value === null && !cell.formula)) continue;
        if (cell.formula || !cell.runs || sheet.texts.has(cell)) return 'values';
        found = 'text';
      }
    }
  }
  return found;
}
