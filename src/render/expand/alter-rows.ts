import { contains } from '../../xlsx/address.ts';
import type { SheetCopy } from '../draft/draft.ts';
import { alterRow } from '../draft/output-rows.ts';
import { holdsRow } from '../layout/axis-structure.ts';
import { type Band, bandAt, scopeAt } from '../layout/bands.ts';
import { allBlocks } from '../layout/loop-layout.ts';
import { walkRows } from '../layout/walk.ts';
import { type CellPlan, emptied, templateColumn } from '../plan/cell-plan.ts';

/** A slot or a loop with no item shows nothing, its fixed text included. Its borders stay. */
export async function clearEmptyBands(sheet: SheetCopy): Promise<void> {
  const { layout, content, draft } = sheet;
  const hasEmptyBand = allBlocks(layout.rows.structure).some((block) =>
    layout.rows.passesOf(block).some(({ bands }) => bands?.some(({ scope }) => !scope)),
  );
  if (!hasEmptyBand) return;

  for (const { number, row, pass } of walkRows(layout.rows, content.rows.values())) {
    const { bands } = pass;
    if (!row || !bands || bands.every(({ scope }) => scope)) continue;
    const isCleared = (cell: CellPlan): boolean => {
      const { scope, slotOf } = bandAt(bands, templateColumn(cell));
      if (scope || isTableHeader(sheet, row.number, templateColumn(cell))) return false;
      return slotOf !== undefined || !readsItem(sheet, cell, row.number, bands);
    };
    alterRow(sheet, number, row.cells.filter(isCleared).map(emptied));
    if (draft.pacer.isDue(row.cells.length)) await draft.pacer.checkpoint();
  }
}

/** A difference or a balance of two loops side by side goes on for as long as either has an item. */
function readsItem(
  { plan }: SheetCopy,
  cell: CellPlan,
  row: number,
  bands: readonly Band[],
): boolean {
  if (cell.kind !== 'formula') return false;
  const block = plan.structure.blockAt(row);
  const { formula, targets } = cell.plan;
  return formula.references.some((area, index) => {
    if (area.kind !== 'area' || targets[index] !== plan) return false;
    if (!holdsRow(block, area.top) || !holdsRow(block, area.bottom)) return false;
    return bands.some(
      ({ left, scope, isOutside }, at) =>
        scope && !isOutside && left <= area.right && area.left < (bands[at + 1]?.left ?? Infinity),
    );
  });
}

/** Excel repairs a table whose header cell is blank. */
function isTableHeader({ plan, draft }: SheetCopy, row: number, column: number): boolean {
  return draft.plan.directory.tables.some(
    ({ sheet, area, headerRows }) =>
      sheet === plan && row < area.top + headerRows && contains(area, row, column),
  );
}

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
