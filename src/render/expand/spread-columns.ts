import { needMemory } from '../../platform/memory.ts';
import { columnLetters, LAST_COLUMN } from '../../xlsx/address.ts';
import { outputColumnWidth } from '../draft/draft.ts';
import { enclosing, type Pass } from '../layout/axis-map.ts';
import { columnsOf, type Layout } from '../layout/layout.ts';
import { walkRows } from '../layout/walk.ts';
import { columnBlockOf } from '../outline/column-loops.ts';
import { headingAt } from '../outline/labels.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import { type CellPlan, emptied } from '../plan/cell-plan.ts';
import type { SheetContent } from '../plan/sheet-plan.ts';

const BYTES_OF_A_COPY = 300;

/**
 * Gives each of the sheet's rows a plan for every output column, so that later phases read a row in
 * the same way whether or not its columns repeat. The row numbers and the merges stay those of the
 * template.
 */
export function spreadColumns(
  content: SheetContent,
  plan: SheetOutline,
  layout: Layout,
): SheetContent {
  const map = layout.columns;
  if (!map.structure.moves) return content;
  const opens: string[] = [];

  function copyOf(source: CellPlan, row: number, column: number, pass: Pass): CellPlan {
    needMemory(BYTES_OF_A_COPY);
    const owner = source.kind === 'command' && columnBlockOf(plan, row, source.cell.column);
    const shows = (owner && enclosing(pass, owner)) || pass;
    const open = (opens[column] ??= `<${content.prefix}c r="${columnLetters(column)}`);
    const moved = {
      open,
      cell: { ...source.cell, column },
      across: { column: source.cell.column, pass, shows },
    };
    if (!('box' in source)) return { ...source, ...moved };
    const isMerged = source.box.left < source.box.right;
    const right = isMerged ? Math.min(map.bottom(source.box.right, pass), LAST_COLUMN) : column;
    let width = 0;
    for (let each = column; each <= right; each++)
      width += outputColumnWidth({ layout, plan }, each);
    return { ...source, ...moved, box: { ...source.box, left: column, right, width } };
  }

  function spread(row: number, cells: readonly CellPlan[]): CellPlan[] {
    const byColumn = new Map<number, CellPlan>();
    const numbered = cells.map((source) => ({ number: source.cell.column, source }));
    for (const { number, row: found, pass } of walkRows(map, numbered)) {
      if (!found) continue;
      const isHeading = headingAt(plan, row, found.number);
      byColumn.set(
        number,
        copyOf(isHeading ? emptied(found.source) : found.source, row, number, pass),
      );
    }
    // A heading shows its content once, in its first column.
    for (const source of cells) {
      const heading = headingAt(plan, row, source.cell.column);
      for (const copy of heading ? map.copies(columnsOf(heading)) : []) {
        const first = map.withoutHiddenEnds(copy)?.top;
        if (first) byColumn.set(first, copyOf(source, row, first, copy.pass));
      }
    }
    return [...byColumn.values()].sort((a, b) => a.cell.column - b.cell.column);
  }

  return {
    ...content,
    rows: new Map(
      [...content.rows].map(([number, row]) => [
        number,
        { ...row, cells: spread(number, row.cells) },
      ]),
    ),
    labels: content.labels.map((label) => ({
      ...label,
      topCells: spread(label.area.top, label.topCells),
      bottomCells: spread(label.area.bottom, label.bottomCells),
    })),
    columnCount: Math.min(Math.max(1, map.bottom(content.columnCount)), LAST_COLUMN),
  };
}
