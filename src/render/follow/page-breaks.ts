import { LAST_COLUMN, LAST_ROW } from '../../xlsx/address.ts';
import { MOST_PAGE_BREAKS } from '../../xlsx/limits.ts';
import { SHEET_ORDER } from '../../xlsx/sheet.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { SheetCopy } from '../draft/draft.ts';
import { columnBreaks, fittedPages, fittedWidth } from '../paginate/asked-breaks.ts';

/** Writes the breaks that paginating has found. */
export function followPageBreaks(sheet: SheetCopy, root: XmlElement): void {
  if (!sheet.layout.moves) return;
  const breaks = sheet.breaks.map(({ row, element }) => [row, element] as const);
  writeBreaks(root, 'rowBreaks', breaks, LAST_COLUMN);
  const pages = fittedPages(sheet);
  const fitToHeight = pages && Math.min(pages, MOST_PAGE_BREAKS + 1);
  if (fitToHeight) root.ensure('pageSetup', SHEET_ORDER).set({ fitToHeight });
}

/** A break falls to the right of its column. One inside `$FORCOL` repeats, and `(page n)` adds more. */
export function followColumnBreaks(sheet: SheetCopy, root: XmlElement): void {
  if (!sheet.plan.columns.moves) return;
  writeBreaks(root, 'colBreaks', [...columnBreaks(sheet)], LAST_ROW);
  const fitToWidth = fittedWidth(sheet);
  if (fitToWidth) root.ensure('pageSetup', SHEET_ORDER).set({ fitToWidth });
}

/** A break without an element of the template's runs the whole `length` of the sheet. */
function writeBreaks(
  root: XmlElement,
  listName: 'rowBreaks' | 'colBreaks',
  breaks: readonly (readonly [id: number, element: XmlElement | undefined])[],
  length: number,
): void {
  const list = root.ensure(listName, SHEET_ORDER);
  const added = list.create('brk', { max: length - 1, man: 1 });
  const kept = breaks
    .slice(0, MOST_PAGE_BREAKS)
    .map(([id, element = added]) => element.clone().set({ id }));
  list.nodes = kept;
  list.set({
    count: kept.length,
    manualBreakCount: kept.filter((each) => each.flag('man')).length,
  });
  if (kept.length === 0) root.remove(list);
}
