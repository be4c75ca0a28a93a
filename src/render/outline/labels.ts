import type { Block } from '../../template/blocks.ts';
import type { Area } from '../../xlsx/address.ts';
import type { Sheet } from '../../xlsx/sheet.ts';
import { type AxisMap, enclosing, type Pass } from '../layout/axis-map.ts';
import type { AxisStructure, Span } from '../layout/axis-structure.ts';
import { columnsOf } from '../layout/layout.ts';

/** A merge beside a loop that starts or ends in a marker row. It stretches over all the copies. */
export interface MergedLabel extends Area {
  /** The label repeats with this block, which encloses that loop. */
  readonly owner: Block;
}

export function findLabels({ merges }: Sheet, structure: AxisStructure): MergedLabel[] {
  return merges
    .filter(({ top, bottom }) => structure.isDropped(top) || structure.isDropped(bottom))
    .filter((merge) => structure.blocksOver(merge).some((each) => structure.surrounds(merge, each)))
    .map((merge) => ({ ...merge, owner: structure.ownerOf(merge) }));
}

/** The label whose content a cell holds. */
export function labelAt(
  { labels }: { readonly labels: readonly MergedLabel[] },
  row: number,
  column: number,
): MergedLabel | undefined {
  return labels.find(({ top, left }) => top === row && left === column);
}

/**
 * Finds the output row that shows a label: that of the viewer's own pass, or else of the label's
 * first copy.
 */
export function labelRow(
  map: AxisMap,
  label: MergedLabel,
  from: Pass | undefined,
): Span | undefined {
  const rows = map.stretch(label, (from && enclosing(from, label.owner)) ?? map.root);
  const top = rows && (map.withoutHiddenEnds(rows) ?? rows).top;
  return top === undefined ? undefined : { top, bottom: top };
}

/**
 * Finds the merges over exactly the columns of a column loop that starts with an inner loop, such
 * as a year over its months.
 */
export function findHeadings({ merges }: Sheet, columns: AxisStructure): MergedLabel[] {
  if (!columns.moves) return [];
  return merges.flatMap((merge) => {
    const owner = columns.ownerOf(columnsOf(merge));
    return isOverLoop(merge, owner) && columns.blockAt(merge.left) !== owner
      ? { ...merge, owner }
      : [];
  });
}

export function isOverLoop({ left, right }: Area, { repeat, first, last }: Block): boolean {
  return repeat !== undefined && first === left && last === right;
}

export function headingAt(
  { headings }: { readonly headings: readonly MergedLabel[] },
  row: number,
  column: number,
): MergedLabel | undefined {
  return labelAt({ labels: headings }, row, column);
}
