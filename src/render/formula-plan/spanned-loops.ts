import type { Block } from '../../template/blocks.ts';
import { type Area, contains } from '../../xlsx/address.ts';
import type { AreaReference } from '../../xlsx/reference.ts';
import { type Cell, isFilled } from '../../xlsx/sheet-rows.ts';
import { type Axis, otherAxis, structureOf, turned, turnedArea } from '../layout/axis.ts';
import { type AxisStructure, holdsRow, isLoop } from '../layout/axis-structure.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import { endsAtLastCopy, startsAtFirstCopy } from './reference-uses.ts';
import { type FormulaSite, ownRowOf } from './site.ts';

/** The cells on one sheet that an address, a name or a table's columns stand for. */
export interface ReferencedRows {
  readonly area: AreaReference;
  readonly sheet: SheetOutline;
  readonly axis: Axis;
  readonly structure: AxisStructure;
  /** The reference can take more than one copy of each of these loops. */
  readonly loops: readonly Block[];
}

/**
 * Finds the loops of which a reference takes more than one copy, given where its formula stands.
 */
export function spannedLoops(
  sheet: SheetOutline,
  written: AreaReference,
  axis: Axis,
  site: FormulaSite,
): Block[] {
  const structure = structureOf(sheet, axis);
  const reference = turned(written, axis);
  const { top, bottom, fixed, shape } = reference;
  if (shape === 'columns') return [];
  const loops = structure.loopsOver(reference);
  const ownRow = sheet === site.sheet ? ownRowOf(site, axis) : undefined;
  if (ownRow === undefined) return loops;
  const ownLoop = structure.blocksAt(ownRow).findLast(isLoop);
  const pinsOwnRow =
    !site.floats &&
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
 * Tells what a range from the first copy to the last would take in beside the cells that the
 * reference names: no row, rows that are blank in its columns, rows with only fixed text there, or
 * rows with values.
 */
export function cellsBetweenCopies(
  rows: ReferencedRows,
  site: FormulaSite,
): 'none' | 'blank' | 'text' | 'values' {
  const { sheet, axis, structure, area, loops } = rows;
  const partial = loops.filter((loop) => !structure.covers(area, loop));
  if (partial.length === 0) return 'none';
  // A range that also runs across copies takes in those loops' other columns.
  const across = spannedLoops(sheet, turned(area, axis), otherAxis(axis), site);
  const left = Math.min(area.left, ...across.map(({ first }) => first));
  const right = Math.max(area.right, ...across.map(({ last }) => last));
  const cellsBetween = partial
    .flatMap(({ first, last }) => [
      { top: first, left, bottom: area.top - 1, right },
      { top: area.bottom + 1, left, bottom: last, right },
    ])
    .flatMap((each) => filledCellsIn(sheet, turnedArea(each, axis)));
  if (cellsBetween.some((cell) => cell.formula || !cell.runs || sheet.texts.has(cell)))
    return 'values';
  return cellsBetween.length > 0 ? 'text' : 'blank';
}

function filledCellsIn({ sheet, markers, lastFilledRow }: SheetOutline, area: Area): Cell[] {
  const found: Cell[] = [];
  for (let row = area.top; row <= Math.min(area.bottom, lastFilledRow); row++) {
    for (const cell of sheet.rows.get(row)?.cells ?? []) {
      const isContent = isFilled(cell) && !markers.has(cell);
      if (isContent && contains(area, row, cell.column)) found.push(cell);
    }
  }
  return found;
}
