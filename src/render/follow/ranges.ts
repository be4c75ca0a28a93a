import {
  inShortLists,
  parseArea,
  parseAreas,
  stringifyArea,
  stringifyAreas,
} from '../../xlsx/address.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import { coverAreas } from '../layout/cover.ts';
import type { Pass, AxisMap } from '../layout/axis-map.ts';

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

/** Filters, sorts, unlocked ranges and the like, of a sheet or of a table. */
export function followRanges(owner: XmlElement, map: AxisMap, pass: Pass = map.root): void {
  if (!map.structure.moves) return;
  owner.replaceEach(undefined, (element) => {
    if (/^(ignoredError|protectedRange)$/.test(element.localName)) return spread(element, map);
    if (!moveRange(element, map, pass)) return [];
    followRanges(element, map, pass);
    return LISTS.test(element.localName) && element.children().length === 0 ? [] : [element];
  });
}

/** An element with a list of ranges, as many times as it takes to keep each list short. */
function spread(element: XmlElement, map: AxisMap): XmlElement[] {
  const { name, sqref = element.child('sqref')?.text } = element.attributes;
  if (!sqref) return [element];
  return inShortLists(coverAreas(map, parseAreas(sqref))).map((areas, index) => {
    const copy = element.clone().set({ name: name && index > 0 ? `${name}_${index + 1}` : name });
    const ranges = copy.child('sqref');
    if (ranges) ranges.text = stringifyAreas(areas);
    return ranges ? copy : copy.set({ sqref: stringifyAreas(areas) });
  });
}

/** False if none of its rows is left. */
function moveRange(element: XmlElement, map: AxisMap, pass: Pass): boolean {
  const attribute = ONE_RANGE.get(element.localName) ?? ONE_CELL.get(element.localName);
  const area = attribute === undefined ? undefined : parseArea(element.get(attribute));
  if (attribute === undefined || !area) return true;
  const rows = map.stretch(area, pass);
  const bottom = ONE_CELL.has(element.localName) ? rows?.top : rows?.bottom;
  if (rows && bottom)
    element.set({ [attribute]: stringifyArea({ ...area, top: rows.top, bottom }) });
  return rows !== undefined;
}
