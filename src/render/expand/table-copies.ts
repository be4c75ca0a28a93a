import type { CellValue } from '../../xlsx/cell-value.ts';
import { uniqueIdentifiers } from '../../xlsx/unique-names.ts';
import { type Draft, type SheetCopy, tableAt, type TableCopy } from '../draft/draft.ts';
import type { TablePlan } from '../outline/table-plan.ts';
import { nameColumns } from './table-headers.ts';

/** Gives each sheet its tables. Formulas need their names, so this comes before any is placed. */
export function addTableCopies(draft: Draft): void {
  const { tables, names } = draft.plan.directory;
  const unique = uniqueIdentifiers(
    [...tables, ...names.map((each) => each.definition)].map(({ name }) => name),
  );
  let lastId = Math.max(0, ...tables.map(({ id }) => id));
  for (const plan of tables) {
    let isFirst = true;
    for (const sheet of draft.copiesOf(plan.sheet)) {
      const copies = placesOf(plan, sheet).map((place) => {
        const identity = isFirst ? plan : { id: ++lastId, name: unique.claim(plan.name) };
        isFirst = false;
        return { ...place, plan, id: identity.id, name: identity.name };
      });
      sheet.tables.set(plan, copies);
    }
  }
}

function placesOf(plan: TablePlan, sheet: SheetCopy): Omit<TableCopy, 'id' | 'name' | 'plan'>[] {
  const { rows } = sheet.layout;
  const { top, bottom } = plan.area;
  // A header or totals row is gone if it held only a marker, or lay in a block with no pass.
  const headerRows = rows.structure.isDropped(top) ? 0 : plan.headerRows;
  return sheet.layout.copies(plan.area).flatMap(({ area, at }) => {
    const totalsRows = rows.source(area.bottom)?.row === bottom ? plan.totalsRows : 0;
    const hasHeader = headerRows === 0 || rows.source(area.top)?.row === top;
    if (!hasHeader || area.bottom - area.top < headerRows + totalsRows) return [];
    return {
      at,
      area,
      headerRows,
      totalsRows,
      columns: nameColumns(plan, sheet, area, headerRows > 0),
    };
  });
}

/** A totals row holds only text and formulas, so a number filled in there is written as `=1700`. */
export function totalsFormula(
  sheet: SheetCopy,
  row: number,
  column: number,
  value: CellValue,
): string | undefined {
  if (sheet.tables.size === 0 || (typeof value !== 'number' && typeof value !== 'boolean'))
    return undefined;
  const isTotal = [...sheet.tables.values()].some((copies) => {
    const table = tableAt(copies, row, column);
    return table?.totalsRows && table.area.bottom === row;
  });
  return isTotal ? String(value).toUpperCase() : undefined;
}
