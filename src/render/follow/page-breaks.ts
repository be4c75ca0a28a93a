import { LAST_COLUMN } from '../../xlsx/address.ts';
import { MOST_PAGE_BREAKS } from '../../xlsx/limits.ts';
import { SHEET_ORDER } from '../../xlsx/sheet.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import type { SheetCopy } from '../draft/draft.ts';
import { fittedPages } from '../paginate/asked-breaks.ts';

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
