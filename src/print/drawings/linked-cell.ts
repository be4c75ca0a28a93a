import { areasAt } from '../../calc/evaluate-at.ts';
import { formatValue } from '../../calc/format/format-value.ts';
import type { Area } from '../../xlsx/address.ts';
import type { CellValue } from '../../xlsx/cell-value.ts';
import { parseFormula } from '../../xlsx/formula.ts';
import type { Sheet } from '../../xlsx/sheet.ts';
import type { Cell } from '../../xlsx/sheet-rows.ts';
import type { SheetGrid } from '../sheet/grid.ts';
import { storedCellAt } from '../stored-cells.ts';

const EMPTY: Cell = { column: 1, style: 0, value: null };

/** A link to whole columns would otherwise have a million cells drawn. */
const MOST_CELLS = 100_000;

export interface LinkedValue {
  readonly value: CellValue;
  readonly isHidden: boolean;
  text(): string;
}

/**
 * Returns the cells that a link names, through names and such functions as INDIRECT. Returns
 * undefined if there are none.
 */
export function linkedArea(
  { book, sheet }: SheetGrid,
  link: string | undefined,
): { sheet: Sheet; area: Area } | undefined {
  const own = book.calc.sheets[book.sheets.indexOf(sheet)];
  const formula = link?.trim().replace(/^=/, '');
  const [found] =
    (own && formula ? areasAt(book.calc, own, parseFormula(formula)) : undefined) ?? [];
  const source = found && book.sheets[book.calc.sheets.indexOf(found.sheet)];
  if (!source) return undefined;
  const { top, left, bottom, right } = found.area;
  if ((bottom - top + 1) * (right - left + 1) > MOST_CELLS) return undefined;
  return { sheet: source, area: { top, left, bottom, right } };
}

/** Returns the cell that a text box or a control follows. */
export function linkedCell(grid: SheetGrid, link: string | undefined): Cell | undefined {
  const linked = linkedArea(grid, link);
  return linked && (storedCellAt(linked.sheet, linked.area.top, linked.area.left) ?? EMPTY);
}

/** Returns the cells row by row. */
export function linkedCells(grid: SheetGrid, link: string | undefined): LinkedValue[] | undefined {
  const linked = linkedArea(grid, link);
  if (!linked) return undefined;
  const { sheet, area } = linked;
  const { look, workbook } = grid.book;
  const hiddenColumns = sheet.root
    .children('cols')
    .flatMap((group) => group.children())
    .filter((each) => each.flag('hidden'));
  const values: LinkedValue[] = [];
  for (let row = area.top; row <= area.bottom; row++) {
    for (let column = area.left; column <= area.right; column++) {
      const { value, style } = storedCellAt(sheet, row, column) ?? EMPTY;
      const isHidden =
        sheet.rows.get(row)?.element.flag('hidden') ||
        hiddenColumns.some(
          (each) => Number(each.get('min')) <= column && column <= Number(each.get('max')),
        );
      const text = (): string =>
        formatValue(value, look(style).numberFormat, workbook.dateSystem).text;
      values.push({ value, isHidden, text });
    }
  }
  return values;
}
