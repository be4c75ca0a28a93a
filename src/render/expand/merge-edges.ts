import type { SheetCopy } from '../draft/draft.ts';
import { alterRow } from '../draft/output-rows.ts';
import { scopeAt } from '../layout/bands.ts';
import { emptied } from '../plan/cell-plan.ts';

/** A label's marker rows are gone, so its first and last copies take their content and borders. */
export function carryMergeEdges(sheet: SheetCopy): void {
  const { layout, content } = sheet;
  for (const { area, topCells, bottomCells } of content.labels) {
    for (const copy of layout.rows.copies(area)) {
      const rows = layout.rows.withoutHiddenEnds(copy);
      if (!rows) continue;
      if (rows.top < rows.bottom) alterRow(sheet, rows.bottom, bottomCells);
      alterRow(sheet, rows.top, scopeAt(copy.pass, area.left) ? topCells : topCells.map(emptied));
    }
  }
}
