import type { FormulaCell } from '../../calc/workbook.ts';
import { causeOf } from '../../problems/errors.ts';
import { cellArea, movedTo, parseArea } from '../../xlsx/address.ts';
import type { CellValue } from '../../xlsx/cell-value.ts';
import { type Formula, parseFormula, stringifyFormula } from '../../xlsx/formula.ts';
import { type SheetCopy, viewFrom } from '../draft/draft.ts';
import { outputRows, passesOfCell } from '../draft/output-rows.ts';
import { formulaText, placeFormula, rewriteFormula } from '../formulas/place-formula.ts';
import { RunningTotals } from '../formulas/running-totals.ts';
import type { Passes } from '../layout/layout.ts';
import { type FormulaCellPlan, templateColumn } from '../plan/cell-plan.ts';

/**
 * A formula that cannot be placed becomes #N/A, because a blank would make its totals quietly
 * wrong.
 */
const NOT_AVAILABLE = parseFormula('NA()');
/** A formula this short stays well below Excel's limit, however its references grow. */
const SHORT_FORMULA = 200;

/** A formula in the output. */
export class PlacedFormula implements FormulaCell {
  readonly row: number;
  readonly column: number;
  readonly formula: Formula;
  /** A dynamic array's area is known only once it is calculated. */
  array: FormulaCell['array'];
  readonly source: FormulaCellPlan;
  private readonly sheet: SheetCopy;

  constructor(
    sheet: SheetCopy,
    source: FormulaCellPlan,
    row: number,
    at: Passes,
    formula: Formula,
  ) {
    this.row = row;
    this.column = source.cell.column;
    this.formula = formula;
    this.array =
      source.array?.kind === 'dataTable'
        ? dataTableAt(sheet, source, row, at)
        : arrayAt(source, row);
    this.sheet = sheet;
    this.source = source;
  }

  get moved(): boolean {
    const { sheet, source } = this;
    const isInPlace = this.row === source.box.top && this.column === templateColumn(source);
    if (!isInPlace || sheet.name !== sheet.plan.name) return true;
    return stringifyFormula(this.formula) !== stringifyFormula(source.cell.formula as Formula);
  }

  stored(rowOffset: number, columnOffset: number): CellValue | undefined {
    const row = this.sheet.plan.sheet.rows.get(this.source.box.top + rowOffset);
    const wanted = templateColumn(this.source) + columnOffset;
    return row?.cells.find(({ column }) => column === wanted)?.value ?? undefined;
  }
}

/** Places every formula of the sheet, row by row, in the order in which they will be written. */
export async function placeFormulas(sheet: SheetCopy): Promise<PlacedFormula[]> {
  const { pacer } = sheet.draft;
  const placed: PlacedFormula[] = [];
  const totals = new RunningTotals(sheet);
  for (const { number, row, pass } of outputRows(sheet, ({ kind }) => kind === 'formula')) {
    for (const cell of row?.cells ?? []) {
      if (cell.kind !== 'formula') continue;
      const at = passesOfCell(sheet, cell, pass);
      const formula = totals.continued(cell, number, at) ?? place(sheet, cell, at);
      placed.push(new PlacedFormula(sheet, cell, number, at, formula));
      if (pacer.isDue(1 + formula.references.length)) await pacer.checkpoint();
    }
  }
  return placed;
}

function place(sheet: SheetCopy, { plan, place }: FormulaCellPlan, at: Passes): Formula {
  try {
    const formula = placeFormula(plan, viewFrom(sheet, at));
    if (
      formula.references.length > 20 ||
      formula.literals.some(({ length }) => length > SHORT_FORMULA)
    )
      formulaText(formula);
    return formula;
  } catch (error) {
    sheet.draft.log.add(causeOf(error), {
      ...place,
      written: `=${stringifyFormula(plan.formula)}`,
    });
    return NOT_AVAILABLE;
  }
}

function arrayAt({ array, plan, cell }: FormulaCellPlan, row: number): FormulaCell['array'] {
  if (!array)
    return plan.needsArray ? { area: cellArea(row, cell.column), kind: 'fixed' } : undefined;
  const area = movedTo(array.area, row, cell.column);
  return { area, kind: array.kind };
}

function dataTableAt(
  sheet: SheetCopy,
  source: FormulaCellPlan,
  row: number,
  at: Passes,
): FormulaCell['array'] {
  const array = arrayAt(source, row);
  const element = source.cell.element?.child('f');
  if (!array || !element || element.flag('del1') || element.flag('del2')) return array;
  const { r1, r2 } = inputCells(sheet, source, at);
  const [first, second] = [parseArea(r1), parseArea(r2)];
  if (element.flag('dt2D'))
    return first && second ? { ...array, rowInput: first, columnInput: second } : array;
  return element.flag('dtr') ? { ...array, rowInput: first } : { ...array, columnInput: first };
}

/** The addresses of a data table's input cells, by the attribute that holds each. */
export function inputCells(
  sheet: SheetCopy,
  { cell, plan }: FormulaCellPlan,
  at: Passes,
): Record<'r1' | 'r2', string | undefined> {
  const [r1, r2] = ['r1', 'r2'].map((name) => {
    const address = cell.element?.child('f')?.get(name);
    return address && rewriteFormula(address, viewFrom(sheet, at), plan.site);
  });
  return { r1, r2 };
}
