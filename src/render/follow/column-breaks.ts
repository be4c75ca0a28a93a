import { LAST_COLUMN, LAST_ROW } from '../../xlsx/address.ts';
import { MOST_PAGE_BREAKS } from '../../xlsx/limits.ts';
import { SHEET_ORDER } from '../../xlsx/sheet.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import { tooManyBreaks } from '../causes.ts';
import type { SheetCopy } from '../draft/draft.ts';
import { askedBreaks } from '../paginate/asked-breaks.ts';

/** A break falls to the right of its column. One inside `$FORCOL` repeats, and `(page n)` adds more. */
export function followColumnBreaks(sheet: SheetCopy, root: XmlElement): void {
  const { layout, plan, draft } = sheet;
  if (!plan.columns.moves) return;
  const list = root.ensure('colBreaks', SHEET_ORDER);
  const added = list.create('brk', { max: LAST_ROW - 1, man: 1 });
  const byColumn = new Map(
    askedBreaks(sheet, 'columns').map(({ row, element }) => [row, element ?? added]),
  );
  const columns = [...byColumn.keys()]
    .filter((column) => column > 0 && column < LAST_COLUMN)
    .sort((a, b) => a - b);
  if (columns.length > MOST_PAGE_BREAKS) draft.log.add(tooManyBreaks, { sheet: plan.name });
  const kept = columns.slice(0, MOST_PAGE_BREAKS);
  if (kept.length > list.children().length) {
    const lastColumn = layout.columns.bottom(plan.lastFilledColumn);
    makeRoomForPages(sheet, root, kept.filter((column) => column < lastColumn).length + 1);
  }
  const breaks = kept.map((id) => (byColumn.get(id) ?? added).clone().set({ id }));
  list.nodes = breaks;
  list.set({
    count: breaks.length,
    manualBreakCount: breaks.filter((each) => each.flag('man')).length,
  });
  if (breaks.length === 0) root.remove(list);
}

/** A form that is fitted to one page's width would have all its copies squeezed into that width. */
function makeRoomForPages({ plan }: SheetCopy, root: XmlElement, pages: number): void {
  const isFitted = plan.sheet.root.child('sheetPr', 'pageSetUpPr')?.flag('fitToPage');
  const allowed = root.child('pageSetup')?.number('fitToWidth') ?? 1;
  if (isFitted && allowed > 0 && allowed < pages)
    root.ensure('pageSetup', SHEET_ORDER).set({ fitToWidth: pages });
}
