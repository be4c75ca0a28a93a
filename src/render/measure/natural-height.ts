import { AreaIndex } from '../../measure/sheet/area-index.ts';
import { autoHeight } from '../../measure/sheet/auto-height.ts';
import { SheetAxis } from '../../measure/sheet/axis.ts';
import { type Area, LAST_COLUMN } from '../../xlsx/address.ts';
import { PIXELS_PER_POINT } from '../../xlsx/units.ts';
import type { SheetCopy } from '../draft/draft.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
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
