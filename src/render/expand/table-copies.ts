import { contains } from '../../xlsx/address.ts';
import type { CellValue } from '../../xlsx/cell-value.ts';
import { cutText } from '../../xlsx/rich-text.ts';
import { uniqueIdentifiers, UniqueNames } from '../../xlsx/unique-names.ts';
import { evaluateHeader } from '../cells/fill-command-cell.ts';
import type { Draft, SheetCopy, TableCopy } from '../draft/draft.ts';
import type { Pass } from '../layout/axis-map.ts';
import { countWhile } from '../layout/axis-structure.ts';
import type { TablePlan } from '../outline/table-plan.ts';

const LONGEST_COLUMN_NAME = 240;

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
  const { map } = sheet;
  const { structure } = map;
  const { top, bottom } = plan.area;
  // A header or totals row is gone if it held only a marker, or lay in a block with no pass.
  const headerRows = structure.isDropped(top) ? 0 : plan.headerRows;
  return map.copies(plan.area).flatMap(({ pass, ...rows }) => {
    const totalsRows = map.source(rows.bottom)?.row === bottom ? plan.totalsRows : 0;
    const hasHeader = headerRows === 0 || map.source(rows.top)?.row === top;
    if (!hasHeader || rows.bottom - rows.top < headerRows + totalsRows) return [];
    const columns = headerRows
      ? columnNames(plan, sheet, map.source(rows.top)?.pass ?? pass)
      : plan.columns;
    return { pass, area: { ...plan.area, ...rows }, headerRows, totalsRows, columns };
  });
}

/** Excel wants every header to be text that no other header of the table has. */
function columnNames(
  plan: TablePlan,
  { content, draft }: SheetCopy,
  pass: Pass,
): readonly string[] {
  const cells = content.rows.get(plan.area.top)?.cells ?? [];
  const commands = plan.columns.map((_, offset) =>
    cells
      .filter((each) => each.kind === 'command')
      .find(({ cell }) => cell.column === plan.area.left + offset),
  );
  if (!commands.some(Boolean)) return plan.columns;
  const unique = new UniqueNames(
    plan.columns.filter((_, index) => !commands[index]),
    (name, number) => name + number,
  );
  return plan.columns.map((name, index) => {
    const command = commands[index];
    if (!command) return name;
    const text = evaluateHeader(command, pass, draft.log);
    return unique.claim(cutText(text, LONGEST_COLUMN_NAME) || `Column${index + 1}`);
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
    const table = copies[countWhile(copies, ({ area }) => area.bottom < row)];
    return table?.totalsRows && table.area.bottom === row && contains(table.area, row, column);
  });
  return isTotal ? String(value).toUpperCase() : undefined;
}
