import { cellAddress } from '../../xlsx/address.ts';
import { heightOf, type SheetCopy } from '../draft/draft.ts';
import { passOfCell } from '../draft/output-rows.ts';
import type { Pass } from '../layout/axis-map.ts';
import type { CommandCell, FormulaCellPlan } from '../plan/cell-plan.ts';

/** The output rows of a cell's box or `$MERGE` run, which starts in that output row. */
export function rowsOfBox(
  { layout, mergedRuns }: SheetCopy,
  cell: CommandCell | FormulaCellPlan,
  row: number,
  pass: Pass,
): number[] {
  const { box } = cell;
  const run = mergedRuns.size > 0 ? mergedRuns.get(cellAddress(row, box.left)) : undefined;
  const bottom =
    run?.bottom ??
    (box.bottom === box.top ? row : layout.rows.bottom(box.bottom, passOfCell(cell, pass)));
  return Array.from({ length: bottom - row + 1 }, (_, offset) => row + offset);
}

export function totalHeight(sheet: SheetCopy, rows: readonly number[]): number {
  return rows.reduce((sum, row) => sum + heightOf(sheet, row), 0);
}

/** Shares out what those rows lack of a height in points. A hidden row stays hidden. */
export function growRows(sheet: SheetCopy, rows: readonly number[], height: number): void {
  const lacking = height - totalHeight(sheet, rows);
  if (lacking <= 0) return;
  const isWritten = (row: number): boolean =>
    sheet.content.rows.has(sheet.layout.rows.source(row)?.row ?? 0);
  const growing = rows.filter((row) => heightOf(sheet, row) > 0 && isWritten(row));
  for (const row of growing) {
    const wholePixels = Math.ceil((heightOf(sheet, row) + lacking / growing.length) / 0.75) * 0.75;
    sheet.heights.set(row, wholePixels);
  }
}
