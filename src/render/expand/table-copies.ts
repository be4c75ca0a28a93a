import { type Area, columnLetters } from '../../xlsx/address.ts';
import type { CellValue } from '../../xlsx/cell-value.ts';
import { CellXml } from '../../xlsx/cell-xml.ts';
import { cutText } from '../../xlsx/rich-text.ts';
import { uniqueIdentifiers, UniqueNames } from '../../xlsx/unique-names.ts';
import { evaluateHeader } from '../cells/fill-command-cell.ts';
import { type Draft, type SheetCopy, tableAt, type TableCopy } from '../draft/draft.ts';
import { alterRow, cellAt } from '../draft/output-rows.ts';
import type { TablePlan } from '../outline/table-plan.ts';
import { type CellPlan, type FixedCell, styled } from '../plan/cell-plan.ts';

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

const LONGEST_COLUMN_NAME = 240;

/**
 * The names of the columns of one copy of a table. Excel wants every header to be text that no other
 * header has, so the copies of a header with no command in it are numbered, in their cells too.
 */
function nameColumns(
  plan: TablePlan,
  sheet: SheetCopy,
  area: Area,
  hasHeader: boolean,
): readonly string[] {
  const { layout, draft, content } = sheet;
  const columns = Array.from({ length: area.right - area.left + 1 }, (_, offset) => {
    const column = area.left + offset;
    const source = layout.columns.source(column)?.row ?? 0;
    const cell = hasHeader ? cellAt(sheet, area.top, column) : undefined;
    return { column, cell, written: plan.columns[source - plan.area.left] };
  });
  const isKept = ({ cell, written }: (typeof columns)[number], index: number): boolean =>
    cell?.kind !== 'command' && written === plan.columns[index];
  if (columns.length === plan.columns.length && columns.every(isKept)) return plan.columns;

  const typed = columns.flatMap(({ cell, written }) => (cell?.kind !== 'command' && written) || []);
  const unique = new UniqueNames(typed, (name, number) => name + number);
  const unused = new Set(typed);
  const pass = layout.rows.source(area.top)?.pass ?? layout.rows.root;
  const renamed: CellPlan[] = [];
  const names = columns.map(({ column, cell, written }, index) => {
    if (cell?.kind !== 'command' && written && unused.delete(written)) return written;
    const text = cell?.kind === 'command' ? evaluateHeader(cell, pass, draft.log) : (written ?? '');
    const name = unique.claim(cutText(text, LONGEST_COLUMN_NAME) || `Column${index + 1}`);
    if (cell?.kind !== 'command')
      renamed.push(textCell(name, column, cell?.cell.style ?? 0, content.prefix));
    return name;
  });
  if (hasHeader) alterRow(sheet, area.top, renamed);
  return names;
}

function textCell(value: string, column: number, style: number, prefix: string): FixedCell {
  return {
    kind: 'fixed',
    cell: { column, style, value },
    open: `<${prefix}c r="${columnLetters(column)}`,
    rest: styled(style) + new CellXml(prefix).constant(value),
  };
}
