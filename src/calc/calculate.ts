import type { Formula } from '../xlsx/formula.ts';
import { Calculation } from './calculation.ts';
import { FUNCTION_NAMES } from './program/compile.ts';
import { shapeOf } from './program/parse.ts';
import type { Matrix } from './values/matrix.ts';
import { solveDataTable } from './what-if.ts';
import type { CalcWorkbook, FormulaCell, Results } from './workbook.ts';

type Checkpoint = () => void | Promise<void>;

/** Each cell of a data table costs a checkpoint, and one more for every thousand formulas. */
const MOST_WHAT_IF_CHECKPOINTS = 2000;

/** Computes every formula as Excel would. */
export async function calculate(workbook: CalcWorkbook, checkpoint: Checkpoint): Promise<Results> {
  const calculation = await calculateWith(new Map(), workbook, checkpoint);
  const results = resultsOf(calculation);
  let spent = 0;
  async function recalculate(changed: CalcWorkbook): Promise<Results | undefined> {
    if (spent >= MOST_WHAT_IF_CHECKPOINTS) return undefined;
    const counted: Checkpoint = () => {
      spent++;
      return checkpoint();
    };
    return resultsOf(await calculateWith(new Map(), changed, counted));
  }

  const dataTables = new Map<FormulaCell, Matrix>();
  for (const { sheet, cell } of calculation.unsolvedDataTables) {
    const values = await solveDataTable(workbook, sheet.source, cell, results, recalculate);
    if (values) dataTables.set(cell, values);
  }
  return dataTables.size > 0
    ? resultsOf(await calculateWith(dataTables, workbook, checkpoint))
    : results;
}

/** The names that a formula calls and that are neither our functions nor its own variables. */
export function unknownFunctionsIn({ literals }: Formula): string[] {
  return [...shapeOf(literals).functions].filter(
    (name) => !FUNCTION_NAMES.includes(name) && !name.startsWith('_XLPM.'),
  );
}

async function calculateWith(
  dataTables: ReadonlyMap<FormulaCell, Matrix>,
  workbook: CalcWorkbook,
  checkpoint: Checkpoint,
): Promise<Calculation> {
  const first = new Calculation(workbook, dataTables);
  await first.run(checkpoint);
  const { spills } = first;
  if (spills.size === 0) return first;
  // A dynamic array that has outgrown its area will fill cells which were just read as empty.
  const second = new Calculation(workbook, dataTables);
  await second.run(checkpoint, spills);
  return second;
}

function resultsOf({ book }: Calculation): Results {
  const sheets = new Map(book.sheets.map((sheet) => [sheet.source, sheet]));
  const valueAt: Results['valueAt'] = (sheet, row, column) =>
    sheets.get(sheet)?.resultAt(row, column);
  return {
    valueAt,
    wasTooHeavy: (sheet, row, column) =>
      sheets.get(sheet)?.taskAt(row, column)?.wasTooHeavy ?? false,
    contentAt: (sheet, row, column) =>
      sheets.get(sheet)?.taskAt(row, column)
        ? valueAt(sheet, row, column)
        : sheet.valueAt(row, column),
  };
}
