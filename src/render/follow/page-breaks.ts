import { LAST_COLUMN, LAST_ROW } from '../../xlsx/address.ts';
import { MOST_PAGE_BREAKS } from '../../xlsx/limits.ts';
import { SHEET_ORDER } from '../../xlsx/sheet.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { SheetCopy } from '../draft/draft.ts';
import { columnBreaks, fittedPages, fittedWidth } from '../paginate/asked-breaks.ts';

/** Writes the breaks that paginating has found. */
export function followPageBreaks(sheet: SheetCopy, root: XmlElement): void {
  const { layout, breaks } = sheet;
  if (!layout.moves) return;
  const list = root.ensure('rowBreaks', SHEET_ORDER);
  const added = list.create('brk', { max: LAST_COLUMN - 1, man: 1 });
  const kept = breaks
    .slice(0, MOST_PAGE_BREAKS)
    .map(({ row, element = added }) => element.clone().set({ id: row }));
  const pages = fittedPages(sheet);
  if (pages)
    root
      .ensure('pageSetup', SHEET_ORDER)
      .set({ fitToHeight: Math.min(pages, MOST_PAGE_BREAKS + 1) });
  list.nodes = kept;
  list.set({
    count: kept.length,
    manualBreakCount: kept.filter((each) => each.flag('man')).length,
  });
  if (kept.length === 0) root.remove(list);
}

/** A break falls to the right of its column. One inside `$FORCOL` repeats, and `(page n)` adds more. */
export function followColumnBreaks(sheet: SheetCopy, root: XmlElement): void {
  if (!sheet.plan.columns.moves) return;
  const list = root.ensure('colBreaks', SHEET_ORDER);
  const added = list.create('brk', { max: LAST_ROW - 1, man: 1 });
  const kept = [...columnBreaks(sheet)]
    .slice(0, MOST_PAGE_BREAKS)
    .map(([id, element = added]) => element.clone().set({ id }));
  const fitToWidth = fittedWidth(sheet);
  if (fitToWidth) root.ensure('pageSetup', SHEET_ORDER).set({ fitToWidth });
  list.nodes = kept;
  list.set({
    count: kept.length,
    manualBreakCount: kept.filter((each) => each.flag('man')).length,
  });
  if (kept.length === 0) root.remove(list);
}
