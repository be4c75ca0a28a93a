import { contains, parseArea } from '../../xlsx/address.ts';
import { type Formula, offsetFormula, parseFormula, stringifyFormula } from '../../xlsx/formula.ts';
import type { Cell } from '../../xlsx/sheet-rows.ts';
import type { Sheet } from '../../xlsx/sheet.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';

/**
 * Whether a cell holds just the formula of its table's column, which Excel puts in every row
 * unasked. Other programs save a table without that formula, so the next row's counts too.
 */
export function isCalculated(
  sheet: Sheet,
  tables: readonly XmlElement[],
  row: number,
  { column, formula }: Cell,
): boolean {
  if (!formula) return false;
  const isSameAs = (other: Formula | undefined, itsRow: number): boolean =>
    other !== undefined && plain(offsetFormula(other, row - itsRow, 0)) === plain(formula);

  return tables.some((table) => {
    const area = parseArea(table.get('ref'));
    if (!area) return false;
    const top = area.top + (table.number('headerRowCount') ?? 1);
    const data = { ...area, top, bottom: area.bottom - (table.number('totalsRowCount') ?? 0) };
    if (!contains(data, row, column)) return false;
    const entry = table.child('tableColumns')?.children('tableColumn')[column - area.left];
    const declared = entry?.child('calculatedColumnFormula')?.text;
    if (declared && isSameAs(parseFormula(declared), top)) return true;
    return [row - 1, row + 1].some((next) => {
      const cell = sheet.rows.get(next)?.cells.find((each) => each.column === column);
      return contains(data, next, column) && isSameAs(cell?.formula, next);
    });
  });
}

function plain(formula: Formula): string {
  return stringifyFormula(formula).replace(/\s/g, '').toLowerCase();
}
