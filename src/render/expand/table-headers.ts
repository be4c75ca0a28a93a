import { type Area, columnLetters } from '../../xlsx/address.ts';
import { CellXml } from '../../xlsx/cell-xml.ts';
import { cutText } from '../../xlsx/rich-text.ts';
import { UniqueNames } from '../../xlsx/unique-names.ts';
import { evaluateHeader } from '../cells/fill-command-cell.ts';
import type { SheetCopy } from '../draft/draft.ts';
import { alterRow, cellAt } from '../draft/output-rows.ts';
import type { TablePlan } from '../outline/table-plan.ts';
import { type CellPlan, type FixedCell, styled } from '../plan/cell-plan.ts';

const LONGEST_COLUMN_NAME = 240;

/**
 * The names of the columns of one copy of a table. Excel wants every header to be text that no other
 * header has, so the copies of a header with no command in it are numbered, in their cells too.
 */
export function nameColumns(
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
