import type { Block } from '../../template/blocks.ts';
import { LAST_ROW } from '../../xlsx/address.ts';
import type { PageBreak, SheetCopy } from '../draft/draft.ts';
import type { AxisMap } from '../layout/axis-map.ts';
import { optionsOf, runsOfBlock } from '../layout/loop-layout.ts';

/** Finds the sheet's page breaks. One inside a body repeats, and `(page n)` adds more. */
export function paginate({ layout, plan, breaks }: SheetCopy): void {
  const map = layout.rows;
  const byRow = new Map<number, PageBreak>();
  for (const row of map.structure.root.children.flatMap((block) => pageEnds(map, block)))
    byRow.set(row, { row });
  for (const element of plan.sheet.root.child('rowBreaks')?.children('brk') ?? []) {
    for (const row of rowsAbove(map, element.number('id') ?? 0)) byRow.set(row, { row, element });
  }
  for (const each of [...byRow.values()].sort((a, b) => a.row - b.row)) {
    if (each.row > 0 && each.row < LAST_ROW) breaks.push(each);
  }
}

/** A break lies between two rows, so it repeats only if both are within a loop's marker rows or its body. */
function rowsAbove(map: AxisMap, row: number): number[] {
  const { structure } = map;
  const isInside = ({ last }: Block): boolean => row < last || !structure.isDropped(last);
  const owner = structure.blocksAt(row).findLast(isInside) ?? structure.root;
  const isOpener = owner.repeat !== undefined && structure.nearestKept(row, -1) < owner.first;
  return map.passesOf(owner).map((pass) => (isOpener ? pass.start - 1 : map.bottom(row, pass)));
}

function pageEnds(map: AxisMap, block: Block): number[] {
  const sizes = optionsOf(block).flatMap(({ layout }) => layout?.pageEvery ?? []);
  const runs = sizes.length > 0 ? runsOfBlock(map, block) : [];
  const own = runs.flatMap(({ passes }) =>
    passes.slice(0, -1).filter((_, index) => sizes.some((size) => (index + 1) % size === 0)),
  );
  return own
    .map(({ end }) => end - 1)
    .concat(block.children.flatMap((child) => pageEnds(map, child)));
}
