import { AreaIndex } from '../../measure/sheet/area-index.ts';
import { autoHeight } from '../../measure/sheet/auto-height.ts';
import { SheetAxis } from '../../measure/sheet/axis.ts';
import { type Area, cellAddress, LAST_COLUMN } from '../../xlsx/address.ts';
import { PIXELS_PER_POINT } from '../../xlsx/units.ts';
import { outputRowHeight, type SheetCopy } from '../draft/draft.ts';
import { passOfCell } from '../draft/output-rows.ts';
import type { Pass } from '../layout/axis-map.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import type { CommandCell, FormulaCellPlan } from '../plan/cell-plan.ts';
import type { SheetContent } from '../plan/sheet-plan.ts';

const measurers = new WeakMap<SheetOutline, (row: number) => number>();

/** A template row's height with one line in each filled cell. Excel fits a row that stores none. */
export function naturalHeight(sheet: SheetCopy, templateRow: number): number {
  const measurer = measurers.get(sheet.plan) ?? createMeasurer(sheet);
  measurers.set(sheet.plan, measurer);
  return measurer(templateRow);
}

function createMeasurer({ plan, draft }: SheetCopy): (row: number) => number {
  const content = draft.plan.contents.get(plan) as SheetContent;
  const { columnWidth, rowHeight } = plan.measure;
  const merges = new AreaIndex<Area>();
  for (const merge of content.merges) merges.add(merge, merge);
  const columns = new SheetAxis((column) => columnWidth(column) / PIXELS_PER_POINT, LAST_COLUMN);
  const around = { workbook: draft.plan.workbook, columns, merges };
  const known: number[] = [];
  const measure = (number: number): number => {
    const [row, stored] = [content.rows.get(number), rowHeight(number)];
    if (!row || stored === 0 || row.element.get('ht') !== undefined) return stored;
    const cells = row.cells.map(({ kind, cell }) =>
      kind === 'command' ? { ...cell, value: ' ', runs: undefined } : cell,
    );
    return Math.max(stored, autoHeight(number, cells, around));
  };
  return (row) => (known[row] ??= measure(row));
}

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
  return rows.reduce((sum, row) => sum + outputRowHeight(sheet, row), 0);
}

/**
 * Grows the rows evenly until they are that many points high together. A hidden row stays hidden.
 */
export function growRows(sheet: SheetCopy, rows: readonly number[], height: number): void {
  const lacking = height - totalHeight(sheet, rows);
  if (lacking <= 0) return;
  const isWritten = (row: number): boolean =>
    sheet.content.rows.has(sheet.layout.rows.source(row)?.row ?? 0);
  const growing = rows.filter((row) => outputRowHeight(sheet, row) > 0 && isWritten(row));
  for (const row of growing) {
    const wholePixels =
      Math.ceil((outputRowHeight(sheet, row) + lacking / growing.length) / 0.75) * 0.75;
    sheet.heights.set(row, wholePixels);
  }
}
