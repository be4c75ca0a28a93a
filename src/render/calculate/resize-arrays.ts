import type { CalcSheet, Spill } from '../../calc/workbook.ts';
import type { ProblemLog } from '../../problems/problem-log.ts';
import { countWhile } from '../../util/binary-search.ts';
import { type Area, stringifyArea } from '../../xlsx/address.ts';
import { stringifyFormula } from '../../xlsx/formula.ts';
import { spillBlocked } from '../causes.ts';
import type { SheetValues } from './calc-sheet.ts';
import type { PlacedFormula } from './placed-formulas.ts';

/** Gives each dynamic array the area that its result needs. Returns those areas, by sheet. */
export function resizeArrays(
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
