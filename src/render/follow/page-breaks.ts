import type { Block } from '../../template/blocks.ts';
import { LAST_COLUMN, LAST_ROW } from '../../xlsx/address.ts';
import { MOST_PAGE_BREAKS } from '../../xlsx/limits.ts';
import { SHEET_ORDER } from '../../xlsx/sheet.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import { tooManyBreaks } from '../causes.ts';
import type { SheetCopy } from '../draft/draft.ts';
import type { AxisMap } from '../layout/axis-map.ts';

/** A break falls below its row. One inside a body repeats, and `(page n)` adds more. */
export function followPageBreaks(sheet: SheetCopy, root: XmlElement): void {
  const { map } = sheet;
  if (!map.structure.moves) return;
  const list = root.ensure('rowBreaks', SHEET_ORDER);
  const breaks = new Map<number, XmlElement>();
  const added = list.create('brk', { max: LAST_COLUMN - 1, man: 1 });
  for (const row of map.structure.root.children.flatMap((block) => pageEnds(map, block)))
    breaks.set(row, added);
  for (const each of list.children('brk')) {
    for (const row of rowsAbove(map, each.number('id') ?? 0)) breaks.set(row, each);
  }

  const rows = [...breaks.keys()].filter((row) => row > 0 && row < LAST_ROW).sort((a, b) => a - b);
  if (rows.length > MOST_PAGE_BREAKS)
    sheet.draft.log.add(tooManyBreaks, { sheet: sheet.plan.name });
  const kept = rows
    .slice(0, MOST_PAGE_BREAKS)
    .map((id) => (breaks.get(id) ?? added).clone().set({ id }));
  if (kept.length > list.children().length) makeRoomForPages(sheet, root, rows);
  list.nodes = kept;
  list.set({
    count: kept.length,
    manualBreakCount: kept.filter((each) => each.flag('man')).length,
  });
  if (kept.length === 0) root.remove(list);
}

/** A form that is fitted to one page would have all its copies squeezed onto that page. */
function makeRoomForPages(
  { map, plan }: SheetCopy,
  root: XmlElement,
  breaks: readonly number[],
): void {
  const isFitted = plan.sheet.root.child('sheetPr', 'pageSetUpPr')?.flag('fitToPage');
  const setup = root.child('pageSetup');
  const allowed = setup?.number('fitToHeight') ?? 1;
  const lastRow = map.bottom(plan.lastFilledRow);
  const pages = Math.min(MOST_PAGE_BREAKS, breaks.filter((row) => row < lastRow).length) + 1;
  if (isFitted && allowed > 0 && allowed < pages)
    root.ensure('pageSetup', SHEET_ORDER).set({ fitToHeight: pages });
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
  const options = block.repeat?.kind === 'foreach' ? block.repeat.options : [];
  const sizes = options.flatMap((option) => (option.kind === 'page' ? option.size : []));
  const runs =
    sizes.length > 0 ? new Set(map.passesOf(block).map(({ run }) => run?.passes ?? [])) : [];
  const own = [...runs].flatMap((passes) =>
    passes.slice(0, -1).filter((_, index) => sizes.some((size) => (index + 1) % size === 0)),
  );
  return own
    .map(({ end }) => end - 1)
    .concat(block.children.flatMap((child) => pageEnds(map, child)));
}
