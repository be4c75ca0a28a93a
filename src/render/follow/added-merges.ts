import { AreaIndex } from '../../measure/sheet/area-index.ts';
import { type Area, cellArea } from '../../xlsx/address.ts';
import { wrapsText } from '../../xlsx/styles.ts';
import type { SheetCopy } from '../draft/draft.ts';
import { rowAt } from '../draft/output-rows.ts';
import type { CellPlan } from '../plan/cell-plan.ts';

/**
 * Makes a row and those that were added for its text read as one. Merges that end in it go on to
 * the last of them, and so does each cell that wraps or has a line above or below it.
 */
export function overAddedRows(sheet: SheetCopy, merges: readonly Area[]): readonly Area[] {
  const { added } = sheet.layout.rows;
  if (added.rows.length === 0) return merges;
  const extended = merges.map((merge) => ({ ...merge, bottom: added.endOf(merge.bottom) }));
  const index = new AreaIndex<Area>();
  for (const merge of extended) index.add(merge, merge);

  const { styles } = sheet.draft.plan.workbook;
  const spansDown = ({ cell }: CellPlan): boolean => {
    const format = styles.format(cell.style);
    const hasLine = (side: string): boolean =>
      (format.border?.child(side)?.get('style') ?? 'none') !== 'none';
    return wrapsText(format) || hasLine('top') || hasLine('bottom');
  };
  const tallRows = added.rows.map((row) => row - 1).filter((row) => !added.has(row));
  return extended.concat(
    tallRows.flatMap((row) =>
      (rowAt(sheet, row)?.row.cells ?? [])
        .filter((each) => spansDown(each) && index.at(row, each.cell.column).length === 0)
        .map(({ cell }) => ({ ...cellArea(row, cell.column), bottom: added.endOf(row) })),
    ),
  );
}
