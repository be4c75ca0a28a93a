import { cellAddress, LAST_ROW, parseArea, stringifyArea } from '../../xlsx/address.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { SheetCopy } from '../draft/draft.ts';
import type { Axis } from '../layout/axis.ts';
import { columnsOf, type Layout } from '../layout/layout.ts';
import { dropRevisionIds } from './shape-ids.ts';

/**
 * Updates what stands before a sheet's rows: its identity, its extent, its frozen panes and the
 * selection.
 */
export function followViews(sheet: SheetCopy, root: XmlElement): void {
  const { layout, index } = sheet;
  const views = root.child('sheetViews');
  if (index > 0) {
    dropRevisionIds(root).child('sheetPr')?.set({ codeName: undefined });
    // Sheets that are selected together would all take what is typed into one.
    for (const view of views?.children() ?? []) view.set({ tabSelected: undefined });
  }
  if (!layout.moves) return;

  const dimension = root.child('dimension');
  const used = parseArea(dimension?.get('ref'));
  const last = layout.rows.bottom(Math.max(used?.bottom ?? 1, sheet.plan.lastFilledRow));
  const bottom = Math.min(LAST_ROW, Math.max(1, last));
  dimension?.set({
    ref: stringifyArea({ top: 1, left: 1, bottom, right: sheet.content.columnCount }),
  });
  for (const view of views?.children('sheetView') ?? []) followView(view, layout);
}

function followView(view: XmlElement, layout: Layout): void {
  const pane = view.child('pane');
  const frozen = (axis: Axis, name: string): number => {
    const count = pane?.get('state')?.startsWith('frozen') ? pane.number(name) : undefined;
    const split = count ? layout[axis].firstCopy({ top: 1, bottom: count }).bottom : 0;
    if (split) pane?.set({ [name]: split });
    return split;
  };
  const firstCopy = (address: string | undefined, below = 0, beside = 0): string | undefined => {
    const cell = parseArea(address);
    if (!cell) return undefined;
    const row = Math.max(below + 1, layout.rows.firstCopy(cell).top);
    return cellAddress(row, Math.max(beside + 1, layout.columns.firstCopy(columnsOf(cell)).top));
  };
  const [ySplit, xSplit] = [frozen('rows', 'ySplit'), frozen('columns', 'xSplit')];
  pane?.set({ topLeftCell: firstCopy(pane.get('topLeftCell'), ySplit, xSplit) });
  view.set({ topLeftCell: firstCopy(view.get('topLeftCell')) });
  for (const selection of view.children('selection')) {
    const activeCell = firstCopy(selection.get('activeCell'));
    selection.set({ activeCell, sqref: activeCell, activeCellId: undefined });
  }
}
