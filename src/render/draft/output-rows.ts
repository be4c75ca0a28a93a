import { countWhile } from '../../util/binary-search.ts';
import { rowsWithCells } from '../../xlsx/row-map.ts';
import { enclosing, type Pass } from '../layout/axis-map.ts';
import type { Passes } from '../layout/layout.ts';
import { type OutputRow, walkRows } from '../layout/walk.ts';
import type { CellPlan, CommandCell, FormulaCellPlan, RowPlan } from '../plan/cell-plan.ts';
import type { SheetCopy } from './draft.ts';

/**
 * Finds an output row's cells, and the pass that they are filled in. Returns undefined if it has
 * none.
 */
export function rowAt(sheet: SheetCopy, number: number): Required<OutputRow<RowPlan>> | undefined {
  const source = sheet.layout.rows.source(number);
  const row = source && (sheet.alteredRows.get(number) ?? sheet.content.rows.get(source.row));
  return row && { number, row, pass: source.pass };
}

/** Gives the output rows in order. With `isWanted`, rows that have no such cell may be left out. */
export function outputRows(
  sheet: SheetCopy,
  isWanted?: (cell: CellPlan) => boolean,
): Iterable<OutputRow<RowPlan>> {
  const { rows, labels } = sheet.content;
  const wantsAll = !isWanted || labels.some(({ topCells }) => topCells.some(isWanted));
  const wanted = wantsAll
    ? undefined
    : rowsWithCells(rows).filter(({ cells }) => cells.some(isWanted));
  if (wanted?.length === 0) return [];
  const all = walkRows(sheet.layout.rows, wanted ?? rows.values());
  return sheet.alteredRows.size === 0 ? all : withAltered(all, sheet);
}

function* withAltered(
  rows: Iterable<OutputRow<RowPlan>>,
  { alteredRows }: SheetCopy,
): Generator<OutputRow<RowPlan>> {
  for (const each of rows) yield { ...each, row: alteredRows.get(each.number) ?? each.row };
}

/** Puts those cells in one output row, in place of any that it has in their columns. */
export function alterRow(sheet: SheetCopy, number: number, cells: readonly CellPlan[]): void {
  const row = rowAt(sheet, number)?.row;
  if (!row || cells.length === 0) return;
  const byColumn = new Map([...row.cells, ...cells].map((each) => [each.cell.column, each]));
  const inOrder = [...byColumn.values()].sort((a, b) => a.cell.column - b.cell.column);
  sheet.alteredRows.set(number, { ...row, cells: inOrder });
}

/** A cell is filled in the pass of its row, unless it is a label beside the loop. */
export function passOfCell({ owner }: CommandCell | FormulaCellPlan, ofRow: Pass): Pass {
  return (owner && enclosing(ofRow, owner)) ?? ofRow;
}

export function passesOfCell(
  sheet: SheetCopy,
  cell: CommandCell | FormulaCellPlan,
  ofRow: Pass,
): Passes {
  return { rows: passOfCell(cell, ofRow), columns: cell.across?.pass ?? sheet.layout.columns.root };
}

/** The plan of an output cell, if it has one. */
export function cellAt(sheet: SheetCopy, row: number, column: number): CellPlan | undefined {
  const cells = rowAt(sheet, row)?.row.cells ?? [];
  const cell = cells[countWhile(cells, (each) => each.cell.column < column)];
  return cell?.cell.column === column ? cell : undefined;
}
