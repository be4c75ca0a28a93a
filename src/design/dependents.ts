import { AreaIndex } from '../measure/sheet/area-index.ts';
import { type Formula, parseFormula } from '../xlsx/formula.ts';
import type { AreaReference } from '../xlsx/reference.ts';
import type { Sheet } from '../xlsx/sheet.ts';
import type { Workbook } from '../xlsx/workbook.ts';

/** Holds a formula's cell, and one area that the formula reads. */
export interface DependentFormula {
  readonly sheet: Sheet;
  readonly row: number;
  readonly column: number;
  readonly reference: AreaReference;
}

/**
 * Indexes the whole workbook's formulas by the cells that they read, with one index for each sheet.
 */
export function indexDependents(
  workbook: Workbook,
  sheets: readonly Sheet[],
): (sheet: string) => AreaIndex<DependentFormula> {
  const indexes = new Map<string, AreaIndex<DependentFormula>>();
  const indexOf = (sheet: string): AreaIndex<DependentFormula> => {
    const index = indexes.get(sheet.toLowerCase()) ?? new AreaIndex<DependentFormula>();
    indexes.set(sheet.toLowerCase(), index);
    return index;
  };
  const named = new Map<string, AreaReference[]>();
  for (const { name, formula } of workbook.names) {
    const areas = parseFormula(formula).references.filter((each) => each.kind === 'area');
    named.set(name.toLowerCase(), [...(named.get(name.toLowerCase()) ?? []), ...areas]);
  }
  const areasIn = ({ references }: Formula): AreaReference[] =>
    references.flatMap((each) => {
      if (each.kind === 'table') return [];
      return each.kind === 'area' ? each : (named.get(each.name.toLowerCase()) ?? []);
    });

  for (const sheet of sheets) {
    for (const { number: row, cells } of sheet.rows.values()) {
      for (const { column, formula } of cells) {
        for (const reference of formula ? areasIn(formula) : []) {
          const reader = { sheet, row, column, reference };
          indexOf(reference.sheet ?? sheet.tab.name).add(reference, reader);
        }
      }
    }
  }
  return indexOf;
}
