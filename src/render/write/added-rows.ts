import type { SheetCopy } from '../draft/draft.ts';
import type { AddedRows } from '../layout/added-rows.ts';
import type { OutputRow } from '../layout/walk.ts';
import { emptied, type RowPlan } from '../plan/cell-plan.ts';

type Rows = Iterable<OutputRow<RowPlan>>;

/** The rows to write, with those that carry on a tall text: empty, in the styles of the row above. */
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
