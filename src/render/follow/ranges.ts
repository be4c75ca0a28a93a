import {
  cellArea,
  inShortLists,
  parseArea,
  parseAreas,
  stringifyArea,
  stringifyAreas,
} from '../../xlsx/address.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { Layout, Passes } from '../layout/layout.ts';

/** Elements that hold an address and no more, and the attribute that it is in. */
const ONE_RANGE: ReadonlyMap<string, string> = new Map([
  ['autoFilter', 'ref'],
  ['sortState', 'ref'],
  ['sortCondition', 'ref'],
  ['webPublishItem', 'sourceRef'],
]);
const ONE_CELL: ReadonlyMap<string, string> = new Map([
  ['cellWatch', 'r'],
  ['inputCells', 'r'],
  ['cellSmartTags', 'r'],
]);
const LISTS = /^(ignoredErrors|protectedRanges|cellWatches|smartTags|webPublishItems)$/;

/** Moves the filters, sorts, unlocked ranges and the like of a sheet or a table. */
export function followRanges(owner: XmlElement, layout: Layout, at = layout.root): void {
  if (!layout.moves) return;
  owner.replaceEach(undefined, (element) => {
    if (/^(ignoredError|protectedRange)$/.test(element.localName)) return spread(element, layout);
    if (!moveRange(element, layout, at)) return [];
    followRanges(element, layout, at);
    return LISTS.test(element.localName) && element.children().length === 0 ? [] : [element];
  });
}

/** Repeats an element that has a list of ranges as often as it takes to keep each list short. */
function spread(element: XmlElement, layout: Layout): XmlElement[] {
  const { name, sqref = element.child('sqref')?.text } = element.attributes;
  if (!sqref) return [element];
  return inShortLists(parseAreas(sqref).flatMap((area) => layout.cover(area))).map(
    (areas, index) => {
      const copy = element.clone().set({ name: name && index > 0 ? `${name}_${index + 1}` : name });
      const ranges = copy.child('sqref');
      if (ranges) ranges.text = stringifyAreas(areas);
      return ranges ? copy : copy.set({ sqref: stringifyAreas(areas) });
    },
  );
}

/** Returns false if none of the range's cells is left. */
function moveRange(element: XmlElement, layout: Layout, at: Passes): boolean {
  const attribute = ONE_RANGE.get(element.localName) ?? ONE_CELL.get(element.localName);
  const area = attribute === undefined ? undefined : parseArea(element.get(attribute));
  if (attribute === undefined || !area) return true;
  const placed = layout.place(area, at);
  if (!placed) return false;
  const isOneColumn = element.localName === 'sortCondition' && area.left === area.right;
  const kept = ONE_CELL.has(element.localName)
    ? cellArea(placed.top, placed.left)
    : { ...placed, right: isOneColumn ? placed.left : placed.right };
  element.set({ [attribute]: stringifyArea(kept) });
  // A filter counts its columns from its own left edge.
  element.replaceEach('filterColumn', (filter) => {
    const column = area.left + (filter.number('colId') ?? 0);
    const first = layout.columns.stretch({ top: column, bottom: column }, at.columns)?.top;
    return first === undefined ? [] : [filter.set({ colId: first - placed.left })];
  });
  return true;
}
