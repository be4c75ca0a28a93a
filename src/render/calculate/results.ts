import type { CalcSheet, CalcWorkbook } from '../../calc/workbook.ts';
import type { Problem } from '../../problems/cause.ts';
import type { CellValue } from '../../xlsx/cell-value.ts';
import { type Formula, parseFormula } from '../../xlsx/formula.ts';
import { toSerial } from '../../xlsx/serial.ts';
import type { Draft, SheetCopy } from '../draft/draft.ts';
import type { PlacedName } from '../formulas/place-names.ts';
import type { PictureStore } from '../cells/picture-store.ts';
import { nameKey } from '../outline/directory.ts';
import { SheetValues } from './calc-sheet.ts';
import { type PlacedFormula, placeFormulas } from './placed-formulas.ts';
import { notesOnMissingResults } from '../plan/uncomputed-formulas.ts';

/** The formulas of the output, and what every cell comes to. */
export interface Values {
  readonly hasFormulas: boolean;
  /** The formulas that are left without a result. */
  readonly notes: readonly Problem[];
  formulasOf(sheet: SheetCopy): readonly PlacedFormula[];
  /** Undefined where it could not be computed, and for a cell that no formula fills. */
  resultAt(sheet: SheetCopy, row: number, column: number): CellValue | undefined;
  valueAt(sheet: SheetCopy, row: number, column: number): CellValue;
}

export async function computeValues(
  draft: Draft,
  names: readonly PlacedName[],
  pictures: PictureStore,
): Promise<Values> {
  const sheets: SheetValues[] = [];
  for (const sheet of draft.sheets)
    sheets.push(new SheetValues(sheet, await placeFormulas(sheet), pictures));
  const hasFormulas = sheets.some(({ placed }) => placed.length > 0);
  const calculator = hasFormulas
    ? await import(/* webpackMode: "eager" */ '../../calc/calculate.ts')
    : undefined;
  const results = await calculator?.calculate(calcWorkbook(draft, sheets, names), draft.pace.rest);

  const of = (sheet: SheetCopy): SheetValues => sheets[sheet.position] as SheetValues;
  const resultAt: Values['resultAt'] = (sheet, row, column) =>
    results?.valueAt(of(sheet), row, column);
  return {
    hasFormulas,
    notes: results ? await notesOnMissingResults(sheets, results, names) : [],
    formulasOf: (sheet) => of(sheet).placed,
    resultAt,
    valueAt: (sheet, row, column) =>
      of(sheet).valueAt(row, column) ?? resultAt(sheet, row, column) ?? null,
  };
}

function calcWorkbook(
  { plan, scope }: Draft,
  sheets: readonly CalcSheet[],
  names: readonly PlacedName[],
): CalcWorkbook {
  const { dateSystem } = plan.workbook;
  const byKey = new Map(names.map((each) => [nameKey(each.name, each.sheet?.name), each]));
  const parsed = new Map<PlacedName, Formula>();
  return {
    sheets,
    dateSystem,
    isJapanese: plan.isJapanese,
    now: toSerial(scope.report.now.ms, dateSystem),
    definedName(name, from) {
      const found = byKey.get(nameKey(name, from.name)) ?? byKey.get(nameKey(name));
      if (found && !parsed.has(found)) parsed.set(found, parseFormula(found.formula));
      return found && parsed.get(found);
    },
  };
}
