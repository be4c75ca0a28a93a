import { parseFormula } from '../../xlsx/formula.ts';
import type { Cell } from '../../xlsx/sheet-rows.ts';
import type { Grid } from '../sheet/grid.ts';
import { cellAt } from '../stored-cells.ts';

const EMPTY: Cell = { column: 1, style: 0, value: null };

/** The cell that a text box or a control follows. Undefined if the link names none. */
export function linkedCell({ book, sheet }: Grid, link: string | undefined): Cell | undefined {
  if (!link) return undefined;
  let [reference] = parseFormula(link.trim().replace(/^=/, '')).references;
  if (reference?.kind === 'name') {
    const own = book.calc.sheets[book.sheets.indexOf(sheet)];
    reference = own && book.calc.definedName(reference.name, own)?.references[0];
  }
  if (reference?.kind !== 'area') return undefined;
  const name = reference.sheet?.toLowerCase();
  const source = name ? book.sheets.find(({ tab }) => tab.name.toLowerCase() === name) : sheet;
  return source && (cellAt(source, reference.top, reference.left) ?? EMPTY);
}
