import { builtInFormat, formatValue } from '../../calc/format/format-value.ts';
import type { Place } from '../../problems/cause.ts';
import { LAST_COLUMN, LAST_ROW } from '../../xlsx/address.ts';
import type { CellValue } from '../../xlsx/cell-value.ts';
import { type Formula, parseFormula } from '../../xlsx/formula.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { Values } from '../calculate/results.ts';
import type { SheetCopy, Viewer } from '../draft/draft.ts';
import { cellAt } from '../draft/output-rows.ts';
import type { FormulaSite } from '../formula-plan/site.ts';
import { rewriteFormula } from '../formulas/place-formula.ts';

/** Where a chart or a shape lies, for the formulas in it. */
export interface DrawnSite {
  readonly viewer: Viewer;
  /** The template row and column that it repeats with. */
  readonly row?: number;
  readonly column?: number;
  readonly place: Place;
  readonly values: Values;
}

export interface ReadCell {
  readonly sheet: SheetCopy;
  readonly row: number;
  readonly column: number;
  readonly value: CellValue;
}

/** Excel itself plots no more points than this in a series. */
const MOST_CELLS = 1_048_576;

export function rewriteDrawn(
  formula: string,
  { viewer, row, column, place }: DrawnSite,
  whole?: FormulaSite['whole'],
): string | undefined {
  return rewriteFormula(formula, viewer, { row, column, floats: true, whole }, place);
}

/**
 * Reads the output cells that a rewritten formula names, row by row. Returns undefined if it gives
 * no cells.
 */
export function readCells(formula: string, site: DrawnSite): ReadCell[] | undefined {
  const areas = areasOf(parseFormula(formula), site);
  if (!areas) return undefined;
  const cells: ReadCell[] = [];
  for (const { sheet, area } of areas) {
    const bottom =
      area.bottom - area.top + 1 === LAST_ROW
        ? sheet.layout.rows.bottom(sheet.plan.lastFilledRow)
        : area.bottom;
    const right =
      area.right - area.left + 1 === LAST_COLUMN ? sheet.content.columnCount : area.right;
    if (cells.length + (bottom - area.top + 1) * (right - area.left + 1) > MOST_CELLS)
      return undefined;
    for (let row = area.top; row <= bottom; row++) {
      for (let column = area.left; column <= right; column++) {
        cells.push({ sheet, row, column, value: site.values.valueAt(sheet, row, column) });
      }
    }
  }
  return cells;
}

function areasOf(formula: Formula, { viewer, values }: DrawnSite): ReturnType<Values['areasOf']> {
  const { literals, references } = formula;
  if (references.length === 0 || !viewer.sheet) return undefined;
  if (references.some(({ kind }) => kind !== 'area')) return values.areasOf(formula, viewer.sheet);
  const areas = references.flatMap((area) => {
    const sheet = area.sheet ? viewer.draft.sheetNamed(area.sheet) : viewer.sheet;
    return sheet && area.kind === 'area' ? { sheet, area } : [];
  });
  return areas.length === references.length && !/[^(),\s]/.test(literals.join(''))
    ? areas
    : undefined;
}

/** Gives a cell's value in the cell's number format. */
export function formattedText({ sheet, row, column, value }: ReadCell): string {
  if (typeof value === 'string') return value;
  const { styles, dateSystem } = sheet.draft.plan.workbook;
  const format = styles.format(cellAt(sheet, row, column)?.cell.style ?? 0);
  return formatValue(
    value,
    format.numberFormatCode ?? builtInFormat(format.numberFormatId),
    dateSystem,
  ).text;
}

/** Updates text boxes that show a cell, and camera pictures of cells. */
export function followLinkedText(anchor: XmlElement, site: DrawnSite): void {
  for (const shape of anchor.descendants('sp')) {
    const link = shape.get('textlink');
    if (!link) continue;
    const textlink = rewriteDrawn(link, site) ?? '';
    shape.set({ textlink });
    const [cell] = readCells(textlink, site) ?? [];
    const text = shape.descendants('fld')[0]?.child('t');
    if (cell && text) text.text = formattedText(cell);
  }
  for (const camera of anchor.descendants('cameraTool')) {
    camera.set({ cellRange: rewriteDrawn(camera.get('cellRange') ?? '', site) });
  }
}
