import { LAST_COLUMN } from '../../xlsx/address.ts';
import { MOST_PAGE_BREAKS } from '../../xlsx/limits.ts';
import { SHEET_ORDER } from '../../xlsx/sheet.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import { tooManyBreaks } from '../causes.ts';
import type { SheetCopy } from '../draft/draft.ts';

/** Writes the breaks that paginating has found. */
export function followPageBreaks(sheet: SheetCopy, root: XmlElement): void {
  const { layout, breaks } = sheet;
  if (!layout.moves) return;
  const list = root.ensure('rowBreaks', SHEET_ORDER);
  const added = list.create('brk', { max: LAST_COLUMN - 1, man: 1 });
  const rows = breaks.map(({ row }) => row);
  if (rows.length > MOST_PAGE_BREAKS)
    sheet.draft.log.add(tooManyBreaks, { sheet: sheet.plan.name });
  const kept = breaks
    .slice(0, MOST_PAGE_BREAKS)
    .map(({ row, element = added }) => element.clone().set({ id: row }));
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
