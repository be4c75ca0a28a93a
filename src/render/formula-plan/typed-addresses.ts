import { contains, parseArea } from '../../xlsx/address.ts';
import type { Formula } from '../../xlsx/formula.ts';
import type { Directory } from '../outline/directory.ts';

/** Text that follows a sheet's name made elsewhere, as in `A2&"'!D5"`. */
const AFTER_SHEET = /"'?!(\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?)"/gi;

/**
 * Whether INDIRECT reads, from a sheet chosen by its name, a cell that a loop moves on the `#`
 * sheets. Such an address is text, and would have to be another on each copy.
 */
export function readsMovedCell({ literals }: Formula, { sheets }: Directory): boolean {
  if (!literals.some((literal) => /INDIRECT\(/i.test(literal))) return false;
  return [...literals.join(' ').matchAll(AFTER_SHEET)].some(([, address]) => {
    const area = parseArea(address?.replaceAll('$', '').toUpperCase());
    if (!area) return false;
    return sheets.some(({ isPerRecord, structure, sheet }) => {
      if (!isPerRecord || structure.blocksOver({ top: 1, bottom: area.bottom }).length === 0)
        return false;
      // An empty cell is no target: the address then counts the output's rows, or another sheet's.
      return [...sheet.rows.values()].some(({ number, cells }) =>
        cells.some(
          ({ column, value, formula }) =>
            contains(area, number, column) && (value !== null || formula),
        ),
      );
    });
  });
}
