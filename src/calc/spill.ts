import type { Checkpoint } from '../pacing/pacer.ts';
import { type Area, overlaps } from '../xlsx/address.ts';
import { Calculation, type Spills, type UnplacedSpill } from './calculation.ts';
import type { FormulaTask } from './cells/task.ts';
import { LARGEST_ARRAY, type ValueArray } from './values/value-array.ts';
import type { CalcWorkbook, FormulaCell, Spill } from './workbook.ts';

/**
 * An array that reads another array learns its size one pass later, so a chain needs several
 * passes.
 */
const MOST_PASSES = 12;

export interface SpilledCalculation {
  readonly calculation: Calculation;
  readonly spills: readonly Spill[];
}

/**
 * Calculates until each dynamic array has the cells that its result needs. One that grows fills cells
 * which were just read as empty, so the whole workbook is calculated again.
 */
export async function calculateAndSpill(
  workbook: CalcWorkbook,
  dataTables: ReadonlyMap<FormulaCell, ValueArray>,
  checkpoint: Checkpoint,
): Promise<SpilledCalculation> {
  const fitted = new Map<number, Area>();
  async function run(unplaced: Spills['unplaced']): Promise<Calculation> {
    const calculation = new Calculation(workbook, dataTables);
    await calculation.run(checkpoint, { fitted, unplaced });
    return calculation;
  }

  let calculation = await run(new Map());
  for (let pass = 1; pass < MOST_PASSES && fitMore(calculation, fitted); pass++)
    calculation = await run(new Map());
  const { unplaced } = calculation;
  const spillAt = (index: number, area: Area, isBlocked: boolean): Spill => {
    return { sheet: calculation.taskAt(index).sheet.source, area, isBlocked };
  };
  const spills = [
    ...[...fitted].map(([index, area]) => spillAt(index, area, false)),
    ...[...unplaced]
      .filter(([index, spill]) => spill.isSizeKnown && isBlocked(calculation.taskAt(index), spill))
      .map(([index, { area }]) => spillAt(index, area, true)),
  ];
  return { calculation: unplaced.size > 0 ? await run(unplaced) : calculation, spills };
}

/** Whether any array was given a new area. */
function fitMore(calculation: Calculation, fitted: Map<number, Area>): boolean {
  let hasChanged = false;
  for (const [index, spill] of calculation.unplaced) {
    const task = calculation.taskAt(index);
    const { top, left, bottom, right } = spill.area;
    const isTooLarge = (bottom - top + 1) * (right - left + 1) > LARGEST_ARRAY;
    if (!spill.isSizeKnown || isTooLarge || isBlocked(task, spill)) continue;
    // The cells are claimed now, so that a later array cannot take them.
    task.sheet.addSpill(task, spill.area);
    fitted.set(index, spill.area);
    hasChanged = true;
  }
  return hasChanged;
}

function isBlocked(task: FormulaTask, { area }: UnplacedSpill): boolean {
  const { sheet } = task;
  if (area.top === area.bottom && area.left === area.right) return false;
  return (
    sheet.tasksIn(area).some((other) => other !== task) ||
    sheet.source.tables.some((table) => overlaps(table.area, area)) ||
    (sheet.source.hasMerge?.(area) ?? false) ||
    sheet.hasConstantIn(area)
  );
}
