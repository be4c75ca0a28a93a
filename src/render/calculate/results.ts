import type { CalcSheet, CalcWorkbook, Spill } from '../../calc/workbook.ts';
import { spillBlocked } from '../../messages/render.ts';
import { workOnSheet } from '../../platform/memory.ts';
import type { Problem } from '../../problems/cause.ts';
import type { ProblemLog } from '../../problems/errors.ts';
import { countWhile } from '../../util/binary-search.ts';
import { once } from '../../util/once.ts';
import { type Area, stringifyArea } from '../../xlsx/address.ts';
import type { CellValue } from '../../xlsx/cell-value.ts';
import { type Formula, parseFormula, stringifyFormula } from '../../xlsx/formula.ts';
import { toSerial } from '../../xlsx/serial.ts';
import type { Draft, SheetCopy } from '../draft/draft.ts';
import type { PlacedName } from '../formulas/place-names.ts';
import { nameKey } from '../outline/directory.ts';
import { notesOnMissingResults } from '../plan/uncomputed-formulas.ts';
import { SheetValues } from './calc-sheet.ts';
import { type PlacedFormula, placeFormulas } from './placed-formulas.ts';

/** The formulas of the output, and what every cell comes to. */
export interface Values {
  readonly hasFormulas: boolean;
  /** The formulas that are left without a result. */
  readonly notes: readonly Problem[];
  formulasOf(sheet: SheetCopy): readonly PlacedFormula[];
  /** The areas of the dynamic arrays that have changed size. */
  spillsOf(sheet: SheetCopy): readonly Area[];
  /**
   * Finds the cells that a formula with names in it stands for. Returns undefined if it gives no
   * cells.
   */
  areasOf(formula: Formula, from: SheetCopy): { sheet: SheetCopy; area: Area }[] | undefined;
  /** Returns undefined if the result could not be computed, or if no formula fills the cell. */
  resultAt(sheet: SheetCopy, row: number, column: number): CellValue | undefined;
  valueAt(sheet: SheetCopy, row: number, column: number): CellValue;
}

const loadCalculator = once(() => import(/* webpackMode: "eager" */ '../../calc/calculate.ts'));

export async function computeValues(draft: Draft, names: readonly PlacedName[]): Promise<Values> {
  const sheets: SheetValues[] = [];
  for (const sheet of draft.sheets)
    sheets.push(
      new SheetValues(sheet, await workOnSheet(sheet.plan.name, () => placeFormulas(sheet))),
    );
  const hasFormulas = sheets.some(({ placed }) => placed.length > 0);
  const calculator =
    hasFormulas || mayChartNames(draft, names) ? await loadCalculator() : undefined;
  const results = await calculator?.calculate(
    calcWorkbook(draft, sheets, [...names, ...draft.addedNames.all]),
    draft.pacer.checkpoint,
  );

  const of = (sheet: SheetCopy): SheetValues => sheets[sheet.position] as SheetValues;
  const resultAt: Values['resultAt'] = (sheet, row, column) =>
    results?.valueAt(of(sheet), row, column);
  const spills = resizeArrays(results?.spills ?? [], sheets, draft.log);
  return {
    hasFormulas,
    spillsOf: (sheet) => spills.get(of(sheet)) ?? [],
    areasOf: (formula, from) =>
      results?.areasOf(formula, of(from))?.map(({ sheet, area }) => {
        return { sheet: draft.sheetNamed(sheet.name) ?? from, area };
      }),
    notes: results ? await notesOnMissingResults(sheets, results, names) : [],
    formulasOf: (sheet) => of(sheet).placed,
    resultAt,
    valueAt: (sheet, row, column) =>
      of(sheet).valueAt(row, column) ?? resultAt(sheet, row, column) ?? null,
  };
}

function mayChartNames({ parts, sheets }: Draft, names: readonly PlacedName[]): boolean {
  return (
    names.some(({ name }) => !name.startsWith('_xl')) &&
    sheets.some(({ path }) => parts.related(path, 'drawing').length > 0)
  );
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

/** Gives each dynamic array the area that its result needs. Returns those areas, by sheet. */
function resizeArrays(
  spills: readonly Spill[],
  sheets: readonly SheetValues[],
  log: ProblemLog,
): Map<CalcSheet, Area[]> {
  const resized = new Map<CalcSheet, Area[]>();
  for (const { sheet, area, isBlocked } of spills) {
    const placed = sheets.find((each) => each === sheet)?.placed ?? [];
    const isBefore = ({ row, column }: PlacedFormula): boolean =>
      row < area.top || (row === area.top && column < area.left);
    const formula = placed[countWhile(placed, isBefore)] as PlacedFormula;
    if (isBlocked) {
      const { place, plan } = formula.source;
      const written = `=${stringifyFormula(plan.formula)}`;
      log.add(spillBlocked(stringifyArea(area)), { ...place, written });
      continue;
    }
    formula.array = { area, kind: 'dynamic' };
    if (!resized.has(sheet)) resized.set(sheet, []);
    resized.get(sheet)?.push(area);
  }
  return resized;
}
