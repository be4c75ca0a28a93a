import type { Checkpoint } from '../pacing/pacer.ts';
import type { Formula } from '../xlsx/formula.ts';
import { shapeOf } from './cells/parse.ts';
import { FUNCTION_NAMES } from './compiler/compile.ts';
import { rangesOf } from './compiler/evaluate.ts';
import { solveDataTable } from './data-table.ts';
import { calculateAndSpill, type SpilledCalculation } from './spill.ts';
import type { ValueArray } from './values/value-array.ts';
import type { CalcWorkbook, FormulaCell, Results } from './workbook.ts';

/** Each cell of a data table costs a checkpoint, and one more for every thousand formulas. */
const MOST_DATA_TABLE_CHECKPOINTS = 2000;

/** Computes every formula as Excel would. */
export async function calculate(workbook: CalcWorkbook, checkpoint: Checkpoint): Promise<Results> {
  const settled = await calculateAndSpill(workbook, new Map(), checkpoint);
  const results = resultsOf(settled);
  let spent = 0;
  async function recalculate(changed: CalcWorkbook): Promise<Results | undefined> {
    if (spent >= MOST_DATA_TABLE_CHECKPOINTS) return undefined;
    const counted: Checkpoint = () => {
      spent++;
      return checkpoint();
    };
    return resultsOf(await calculateAndSpill(changed, new Map(), counted));
  }

  const dataTables = new Map<FormulaCell, ValueArray>();
  for (const { sheet, cell } of settled.calculation.unsolvedDataTables) {
    const values = await solveDataTable(workbook, sheet.source, cell, results, recalculate);
    if (values) dataTables.set(cell, values);
  }
  return dataTables.size > 0
    ? resultsOf(await calculateAndSpill(workbook, dataTables, checkpoint))
    : results;
}

/** The names that a formula calls and that are neither our functions nor its own variables. */
export function unknownFunctionsIn({ literals }: Formula): string[] {
  return [...shapeOf(literals).functions].filter(
    (name) => !FUNCTION_NAMES.includes(name) && !name.startsWith('_XLPM.'),
  );
}

function resultsOf({ calculation: { book }, spills }: SpilledCalculation): Results {
  const sheets = new Map(book.sheets.map((sheet) => [sheet.source, sheet]));
  const valueAt: Results['valueAt'] = (sheet, row, column) =>
    sheets.get(sheet)?.resultAt(row, column);
  return {
    spills,
    areasOf(formula, from) {
      const sheet = sheets.get(from);
      return (
        sheet && rangesOf(book, sheet, formula)?.map((area) => ({ sheet: area.sheet.source, area }))
      );
    },
    valueAt,
    wasTooHeavy: (sheet, row, column) =>
      sheets.get(sheet)?.taskAt(row, column)?.wasTooHeavy ?? false,
    contentAt: (sheet, row, column) =>
      sheets.get(sheet)?.taskAt(row, column)
        ? valueAt(sheet, row, column)
        : sheet.valueAt(row, column),
  };
}
