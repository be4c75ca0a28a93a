import { type Area, columnLetters } from '../../xlsx/address.ts';
import { styleOfMissingCell } from '../../xlsx/sheet.ts';
import { stringifyAttributes } from '../../xml/element.ts';
import type { SheetCopy } from '../draft/draft.ts';
import type { AddedRows } from '../layout/added-rows.ts';
import type { OutputRow } from '../layout/walk.ts';
import { emptied, type RowPlan } from '../plan/cell-plan.ts';

type Rows = Iterable<OutputRow<RowPlan>>;

/**
 * Inserts the rows that continue a tall text. They are empty, and have the styles of the row above.
 */
export function withAddedRows({ layout }: SheetCopy, rows: Rows): Rows {
  const { added } = layout.rows;
  return added.rows.length === 0 ? rows : carriedOn(rows, added);
}

function* carriedOn(rows: Rows, added: AddedRows): Rows {
  for (const each of rows) {
    yield each;
    const end = added.endOf(each.number);
    if (!each.row || end === each.number) continue;
    const row = { ...each.row, cells: each.row.cells.map(emptied) };
    for (let number = each.number + 1; number <= end; number++) yield { ...each, number, row };
  }
}

/** Inserts the cells and rows that dynamic arrays fill beyond those of the template. */
export function* withSpills(
  sheet: SheetCopy,
  rows: Iterable<OutputRow<RowPlan>>,
  spills: readonly Area[],
): Generator<OutputRow<RowPlan>> {
  const columnsByRow = spilledColumns(spills);
  const numbers = [...columnsByRow.keys()].sort((a, b) => a - b);
  let next = 0;
  const filled = (row: OutputRow<RowPlan>): OutputRow<RowPlan> => {
    const columns = columnsByRow.get(row.number);
    return columns
      ? { ...row, row: withCells(sheet, row.row ?? emptyRow(sheet, true), columns) }
      : row;
  };
  function* addedAbove(end: number): Generator<OutputRow<RowPlan>> {
    for (let number; (number = numbers[next]) && number <= end; next++)
      if (number < end)
        yield filled({ number, row: emptyRow(sheet, false), pass: sheet.layout.rows.root });
  }
  for (const row of rows) {
    yield* addedAbove(row.number);
    yield filled(row);
  }
  yield* addedAbove(Infinity);
}

/** Lists the spilled columns of each row. The formula's own cell is left out. */
function spilledColumns(spills: readonly Area[]): Map<number, number[]> {
  const found = new Map<number, number[]>();
  for (const { top, left, bottom, right } of spills) {
    for (let row = top; row <= bottom; row++) {
      const columns = found.get(row) ?? [];
      for (let column = row === top ? left + 1 : left; column <= right; column++)
        columns.push(column);
      found.set(row, columns);
    }
  }
  return found;
}

function emptyRow({ plan }: SheetCopy, isHidden: boolean): RowPlan {
  const element = plan.sheet.root.create('row', { hidden: isHidden ? 1 : undefined });
  return { number: 0, element, attributes: stringifyAttributes(element.attributes), cells: [] };
}

function withCells(sheet: SheetCopy, row: RowPlan, columns: readonly number[]): RowPlan {
  const cells = new Map(row.cells.map((each) => [each.cell.column, each]));
  for (const column of columns) {
    const source = sheet.layout.columns.source(column)?.row ?? 0;
    const style =
      cells.get(column)?.cell.style ?? styleOfMissingCell(sheet.plan.sheet, row.element, source);
    const open = `<${sheet.content.prefix}c r="${columnLetters(column)}`;
    cells.set(column, { kind: 'spilled', cell: { column, style, value: null }, open, rest: '' });
  }
  return { ...row, cells: [...cells.values()].sort((a, b) => a.cell.column - b.cell.column) };
}
