import type { CellValue } from '../../xlsx/cell-value.ts';
import type { Matrix } from '../values/matrix.ts';
import type { FormulaCell } from '../workbook.ts';
import type { Range } from './range.ts';
import type { Sheet } from './sheet.ts';

/** An array formula's is a matrix of its area's size. Undefined where there is none. */
export type Result = CellValue | Matrix | undefined;

/** One formula, on its way to a result. */
export class Task {
  readonly sheet: Sheet;
  readonly cell: FormulaCell;
  state: 'waiting' | 'running' | 'done' = 'waiting';
  result: Result = undefined;
  /** Whether it was given up untried, because formulas of its shape had read too many cells. */
  wasTooHeavy = false;
  /** While running: its place on the scheduler's stack. */
  depth = 0;
  /** The lowest place on that stack which it is known to need, if it is part of a cycle. */
  cycleDepth: number | undefined = undefined;
  /** Cells to compute before it is tried again. */
  awaited: Range | undefined = undefined;

  constructor(sheet: Sheet, cell: FormulaCell) {
    this.sheet = sheet;
    this.cell = cell;
  }
}
