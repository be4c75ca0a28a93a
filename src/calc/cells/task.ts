import { lowerBound } from '../../util/binary-search.ts';
import type { CellValue } from '../../xlsx/cell-value.ts';
import type { ValueArray } from '../values/value-array.ts';
import type { FormulaCell } from '../workbook.ts';
import type { Range } from './range.ts';
import type { ComputedSheet } from './sheet.ts';

/**
 * The result of an array formula is an array of its area's size. Undefined means that there is no
 * result.
 */
export type Result = CellValue | ValueArray | undefined;

/** One formula, and the state of its calculation. */
export class FormulaTask {
  readonly sheet: ComputedSheet;
  readonly cell: FormulaCell;
  state: 'waiting' | 'running' | 'done' = 'waiting';
  result: Result = undefined;
  /** Whether it was given up untried, because formulas of its shape had read too many cells. */
  wasTooHeavy = false;
  /** Its position on the scheduler's stack while it is running. */
  depth = 0;
  /** If it is part of a circular reference, the lowest position on the stack that it needs. */
  cycleDepth: number | undefined = undefined;
  /** Cells to compute before it is tried again. */
  awaited: Range | undefined = undefined;

  constructor(sheet: ComputedSheet, cell: FormulaCell) {
    this.sheet = sheet;
    this.cell = cell;
  }
}

/** The formulas of one column, from the top down. */
export class TaskColumn {
  readonly #rows: number[] = [];
  readonly #tasks: FormulaTask[] = [];
  /** For each index, a later index such that all the tasks between them are done. */
  readonly #skips: number[] = [];

  get firstRow(): number {
    return this.#rows[0] ?? 0;
  }

  get lastRow(): number {
    return this.#rows.at(-1) ?? 0;
  }

  /** Where two array formulas overlap, the first keeps the cell. */
  add(row: number, task: FormulaTask): void {
    if (row <= this.lastRow) return;
    this.#rows.push(row);
    this.#skips.push(this.#tasks.push(task));
  }

  /** Adds a run of rows that no formula has, before any is computed. */
  insert(rows: readonly number[], task: FormulaTask): void {
    const index = this.#indexFrom(rows[0] ?? 0);
    const [laterRows, laterTasks] = [this.#rows.splice(index), this.#tasks.splice(index)];
    this.#skips.length = index;
    for (const row of rows) this.add(row, task);
    laterRows.forEach((row, later) => this.add(row, laterTasks[later] as FormulaTask));
  }

  at(row: number): FormulaTask | undefined {
    const index = this.#indexFrom(row);
    return this.#rows[index] === row ? this.#tasks[index] : undefined;
  }

  between(top: number, bottom: number): FormulaTask[] {
    return this.#tasks.slice(this.#indexFrom(top), this.#indexFrom(bottom + 1));
  }

  firstUnfinished(top: number, bottom: number): FormulaTask | undefined {
    const start = this.#indexFrom(top);
    let end = start;
    while (this.#tasks[end]?.state === 'done') end = this.#skips[end] as number;
    for (let index = start; index < end;) {
      const next = this.#skips[index] as number;
      this.#skips[index] = end;
      index = next;
    }
    return (this.#rows[end] ?? Infinity) <= bottom ? this.#tasks[end] : undefined;
  }

  #indexFrom(row: number): number {
    // In a list every row has its formula, so no search is needed.
    const guess = row - this.firstRow;
    if (guess <= 0) return 0;
    return this.#rows[guess] === row ? guess : lowerBound(this.#rows, row);
  }
}
