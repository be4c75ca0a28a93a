import type { Place } from '../../problems/cause.ts';
import type { CellValue } from '../../xlsx/cell-value.ts';
import { parseFormula } from '../../xlsx/formula.ts';
import type { Values } from '../calculate/results.ts';
import type { SheetCopy, Viewer } from '../draft/draft.ts';
import { rewriteFormula } from '../formulas/place-formula.ts';
import type { Site } from '../formula-plan/site.ts';

/** Where a chart or a shape lies, for the formulas in it. */
export interface DrawnSite {
  readonly viewer: Viewer;
  /** The template row that it repeats with. */
  readonly row?: number;
  readonly place: Place;
  readonly values: Values;
}

export interface ReadCell {
  readonly sheet: SheetCopy;
  readonly row: number;
  readonly column: number;
  readonly value: CellValue;
}

/** Excel itself plots no more points a series. */
const MOST_CELLS = 1_048_576;

export function rewriteDrawn(
  formula: string,
  { viewer, row, place }: DrawnSite,
  whole?: Site['whole'],
): string | undefined {
  return rewriteFormula(formula, viewer, { row, floats: true, whole }, place);
}

/** The output cells that a rewritten formula names, row by row. Undefined if it is more than cells. */
export function readCells(formula: string, { viewer, values }: DrawnSite): ReadCell[] | undefined {
  const { literals, references } = parseFormula(formula);
  if (references.length === 0 || /[^(),\s]/.test(literals.join(''))) return undefined;
  const cells: ReadCell[] = [];
  for (const area of references) {
    const sheet = area.sheet ? viewer.draft.sheetNamed(area.sheet) : viewer.sheet;
    if (area.kind !== 'area' || !sheet) return undefined;
    const bottom =
      area.shape === 'columns' ? sheet.map.bottom(sheet.plan.lastFilledRow) : area.bottom;
    if (cells.length + (bottom - area.top + 1) * (area.right - area.left + 1) > MOST_CELLS)
      return undefined;
    for (let row = area.top; row <= bottom; row++) {
      for (let column = area.left; column <= area.right; column++) {
        cells.push({ sheet, row, column, value: values.valueAt(sheet, row, column) });
      }
    }
  }
  return cells;
}
