import type { Checkpoint } from '../pacing/pacer.ts';
import { type Area, LAST_COLUMN, LAST_ROW } from '../xlsx/address.ts';
import { CellError, type CellValue } from '../xlsx/cell-value.ts';
import { ComputedBook } from './cells/book.ts';
import { Scheduler, type Solver } from './cells/scheduler.ts';
import { asShown } from './cells/shown-precision.ts';
import { FormulaTask, type Result } from './cells/task.ts';
import { calculated, isRangeOrArray, spreadAt } from './cells/value.ts';
import { evaluate } from './compiler/evaluate.ts';
import { Staleness } from './staleness.ts';
import { isUnknown, STORABLE_ERRORS, unknown } from './values/errors.ts';
import { ValueArray } from './values/value-array.ts';
import type { CalcWorkbook, FormulaCell } from './workbook.ts';

const LISTED_BETWEEN_CHECKPOINTS = 10_000;

/**
 * The cells that a dynamic array needs. If its size is unknown, they are the cells that it may
 * need.
 */
export interface UnplacedSpill {
  readonly area: Area;
  readonly isSizeKnown: boolean;
}

/** What earlier passes found out about dynamic arrays, by their place among the workbook's formulas. */
export interface Spills {
  /** The arrays that have room for their new size. */
  readonly fitted: ReadonlyMap<number, Area>;
  /** The arrays that have no room, or whose size is unknown. */
  readonly unplaced: ReadonlyMap<number, UnplacedSpill>;
}

/** One pass over a workbook's formulas. */
export class Calculation implements Solver {
  readonly book: ComputedBook;
  readonly #scheduler = new Scheduler(this);
  readonly #tasks: FormulaTask[] = [];
  readonly #staleness: Staleness;
  /** The dynamic arrays that do not fit their areas, and the cells that each may now fill. */
  readonly #resized = new Map<FormulaTask, UnplacedSpill>();
  readonly #dataTables: ReadonlyMap<FormulaCell, ValueArray>;

  constructor(workbook: CalcWorkbook, dataTables: ReadonlyMap<FormulaCell, ValueArray>) {
    this.#dataTables = dataTables;
    this.book = new ComputedBook(workbook, this.#scheduler);
    this.#staleness = new Staleness(this.book, this.#tasks, this.#resized);
  }

  /** The keys are positions among the workbook's formulas. */
  get unplaced(): Map<number, UnplacedSpill> {
    const unplaced = new Map<number, UnplacedSpill>();
    if (this.#resized.size === 0) return unplaced;
    this.#tasks.forEach((task, index) => {
      const spill = this.#resized.get(task);
      if (spill) unplaced.set(index, spill);
    });
    return unplaced;
  }

  taskAt(index: number): FormulaTask {
    return this.#tasks[index] as FormulaTask;
  }

  /** The data tables whose stored results are out of date. */
  get unsolvedDataTables(): FormulaTask[] {
    return this.#tasks.filter(({ cell, result }) => cell.array?.kind === 'dataTable' && !result);
  }

  async run(checkpoint: Checkpoint, { fitted, unplaced }: Spills): Promise<void> {
    for (const sheet of this.book.sheets) {
      for (const cell of sheet.source.formulas()) {
        const area = fitted.get(this.#tasks.length);
        const task = new FormulaTask(sheet, area ? withArea(cell, area) : cell);
        sheet.add(task);
        if (this.#tasks.push(task) % LISTED_BETWEEN_CHECKPOINTS === 0) await checkpoint();
      }
    }
    for (const [index, spill] of unplaced) {
      const task = this.taskAt(index);
      task.sheet.addSpill(task, spill.area);
      this.#resized.set(task, spill);
    }
    await this.#scheduler.finishAll(this.#tasks, checkpoint);
  }

  compute(task: FormulaTask): Result {
    try {
      if (task.cell.array) return this.#computeArray(task);
      const value = evaluate(this.book, task.sheet, task.cell, 'cell');
      return storable(spreadAt(value, 0, 0), task, 0, 0);
    } catch (thrown) {
      if (isUnknown(thrown)) return undefined;
      throw thrown;
    }
  }

  fallBack(task: FormulaTask): Result {
    const { cell, sheet } = task;
    if (cell.array?.kind === 'dynamic' && !this.#resized.has(task)) {
      // Its new size is unknown, so it may fill any of the empty cells below.
      const bottom = Math.max(cell.array.area.bottom, sheet.source.rowCount);
      if (this.#staleness.isStale(task))
        this.#resized.set(task, { area: { ...cell.array.area, bottom }, isSizeKnown: false });
    }
    const first = cell.stored(0, 0) ?? undefined;
    if (first === undefined || this.#staleness.isStale(task)) return undefined;
    if (!cell.array) return first;
    try {
      return new ValueArray(
        ...sizeOf(cell.array.area),
        (row, column) => cell.stored(row, column) ?? null,
      );
    } catch (thrown) {
      if (isUnknown(thrown)) return undefined;
      throw thrown;
    }
  }

  #computeArray(task: FormulaTask): Result {
    const { area, kind } = task.cell.array ?? unknown();
    if (kind === 'dataTable') return this.#dataTables.get(task.cell);
    const fixedArea = kind === 'fixed' ? area : undefined;
    const value = evaluate(this.book, task.sheet, task.cell, 'array', fixedArea);
    const [rows, columns] = sizeOf(area);
    const size = isRangeOrArray(value) ? value : { rows: 1, columns: 1 };
    if (kind === 'dynamic' && (size.rows !== rows || size.columns !== columns)) {
      const bottom = Math.min(area.top + size.rows - 1, LAST_ROW);
      const right = Math.min(area.left + size.columns - 1, LAST_COLUMN);
      this.#resized.set(task, { area: { ...area, bottom, right }, isSizeKnown: true });
      return undefined;
    }
    if (rows * columns > 1) calculated(value);
    return new ValueArray(rows, columns, (row, column) =>
      storable(spreadAt(value, row, column), task, row, column),
    );
  }
}

/** The template's stored results are dropped, because they belong to an array of another size. */
function withArea({ row, column, formula }: FormulaCell, area: Area): FormulaCell {
  const array = { area, kind: 'dynamic' } as const;
  return { row, column, formula, moved: true, array, stored: () => undefined };
}

function sizeOf({ top, left, bottom, right }: Area): [rows: number, columns: number] {
  return [bottom - top + 1, right - left + 1];
}

function storable(
  value: CellValue,
  { sheet, cell }: FormulaTask,
  down: number,
  across: number,
): CellValue {
  if (value instanceof CellError && !STORABLE_ERRORS.includes(value.text)) unknown();
  return asShown(value ?? 0, sheet.source, cell.row + down, cell.column + across);
}
