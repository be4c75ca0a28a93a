import type { Area } from '../../xlsx/address.ts';
import type { CellValue } from '../../xlsx/cell-value.ts';
import { unknown } from '../values/errors.ts';
import { LARGEST_ARRAY, ValueArray } from '../values/value-array.ts';
import type { CalcSheet } from '../workbook.ts';
import type { Range } from './range.ts';
import type { Scheduler } from './scheduler.ts';
import { isShownExactly } from './shown-precision.ts';
import { type FormulaTask, TaskColumn } from './task.ts';

/** A sheet's constants and the results of its formulas, as one grid. */
export class ComputedSheet {
  readonly source: CalcSheet;
  readonly index: number;
  lastColumn: number;
  readonly #scheduler: Scheduler | undefined;
  readonly #columns: (TaskColumn | undefined)[] = [];
  readonly #lastRows: (number | undefined)[] = [];
  readonly #rowCount: number;
  readonly #columnCount: number;

  constructor(source: CalcSheet, index: number, scheduler?: Scheduler) {
    this.source = source;
    this.index = index;
    this.#scheduler = scheduler;
    this.#rowCount = source.rowCount;
    this.lastColumn = this.#columnCount = source.columnCount;
  }

  /** Formulas are added row by row. */
  add(task: FormulaTask): void {
    const { row, column, array } = task.cell;
    if (!array || isTooLarge(array.area)) return this.#claim(row, column, task);
    const { top, left, bottom, right } = array.area;
    for (let across = left; across <= right; across++) {
      for (let down = top; down <= bottom; down++) this.#claim(down, across, task);
    }
  }

  /** Gives a dynamic array the empty cells that it would spill into. Call it after every `add`. */
  addSpill(task: FormulaTask, { top, left, bottom, right }: Area): void {
    for (let column = left; column <= right; column++) {
      const rows: number[] = [];
      for (let row = top; row <= bottom; row++) {
        const owner = this.taskAt(row, column);
        if (owner === task) continue;
        if (owner || this.#constantAt(row, column) !== null) break;
        rows.push(row);
      }
      if (rows.length > 0) this.#columnAt(column).insert(rows, task);
    }
  }

  /** Throws if the cell's result is unknown. */
  valueAt(row: number, column: number): CellValue {
    if (this.#scheduler) this.#scheduler.reads++;
    const task = this.taskAt(row, column);
    if (!task) {
      const constant = this.#constantAt(row, column);
      return isShownExactly(constant, this.source, row, column) ? constant : unknown();
    }
    if (task.state !== 'done') this.#scheduler?.need(task);
    return resultAt(task, row, column) ?? unknown();
  }

  resultAt(row: number, column: number): CellValue | undefined {
    const task = this.taskAt(row, column);
    return task && resultAt(task, row, column);
  }

  taskAt(row: number, column: number): FormulaTask | undefined {
    return this.#columns[column]?.at(row);
  }

  tasksIn({ top, left, bottom, right }: Area): FormulaTask[] {
    return this.#columns.slice(left, right + 1).flatMap((each) => each?.between(top, bottom) ?? []);
  }

  hasConstantIn({ top, left, bottom, right }: Area): boolean {
    for (let row = top; row <= Math.min(bottom, this.#rowCount); row++) {
      for (let column = left; column <= Math.min(right, this.#columnCount); column++)
        if (this.#constantAt(row, column) !== null) return true;
    }
    return false;
  }

  hasFormulaAbove(row: number, column: number): boolean {
    return (this.#columns[column]?.firstRow ?? Infinity) < row;
  }

  /** Computes every formula in the range, so that reading it is not interrupted. */
  calculate(range: Range): void {
    for (let task; (task = this.firstUnfinished(range));) this.#scheduler?.need(task, range);
  }

  firstUnfinished({ top, left, bottom, right }: Area): FormulaTask | undefined {
    for (let column = left; column <= right && column < this.#columns.length; column++) {
      const task = this.#columns[column]?.firstUnfinished(top, bottom);
      if (task) return task;
    }
    return undefined;
  }

  /** The last row in which these columns hold anything. */
  lastRowIn(left: number, right: number): number {
    let last = 0;
    for (let column = left; column <= Math.min(right, this.lastColumn); column++) {
      last = Math.max(last, (this.#lastRows[column] ??= this.#findLastRow(column)));
    }
    return last;
  }

  #findLastRow(column: number): number {
    const lastFormula = this.#columns[column]?.lastRow ?? 0;
    let row = this.#rowCount;
    while (row > lastFormula && this.#constantAt(row, column) === null) row--;
    return Math.max(row, lastFormula);
  }

  #constantAt(row: number, column: number): CellValue {
    if (row > this.#rowCount || column > this.#columnCount) return null;
    return this.source.valueAt(row, column);
  }

  #claim(row: number, column: number, task: FormulaTask): void {
    this.#columnAt(column).add(row, task);
  }

  #columnAt(column: number): TaskColumn {
    this.lastColumn = Math.max(this.lastColumn, column);
    return (this.#columns[column] ??= new TaskColumn());
  }
}

function isTooLarge({ top, left, bottom, right }: Area): boolean {
  return (bottom - top + 1) * (right - left + 1) > LARGEST_ARRAY;
}

function resultAt(
  { result, cell }: FormulaTask,
  row: number,
  column: number,
): CellValue | undefined {
  if (!(result instanceof ValueArray)) return result;
  const [down, across] = [row - cell.row, column - cell.column];
  if (down >= result.rows || across >= result.columns) return undefined;
  return result.at(down, across) ?? undefined;
}
