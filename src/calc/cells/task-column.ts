import { lowerBound } from '../../util/binary-search.ts';
import type { Task } from './task.ts';

/** The formulas of one column, from the top down. */
export class TaskColumn {
  readonly #rows: number[] = [];
  readonly #tasks: Task[] = [];
  /** From each index, a later one before which all are done. */
  readonly #skips: number[] = [];

  get firstRow(): number {
    return this.#rows[0] ?? 0;
  }

  get lastRow(): number {
    return this.#rows.at(-1) ?? 0;
  }

  /** Where two array formulas overlap, the first keeps the cell. */
  add(row: number, task: Task): void {
    if (row <= this.lastRow) return;
    this.#rows.push(row);
    this.#skips.push(this.#tasks.push(task));
  }

  /** Adds a run of rows that no formula has, before any is computed. */
  insert(rows: readonly number[], task: Task): void {
    const index = this.#indexFrom(rows[0] ?? 0);
    const [laterRows, laterTasks] = [this.#rows.splice(index), this.#tasks.splice(index)];
    this.#skips.length = index;
    for (const row of rows) this.add(row, task);
    laterRows.forEach((row, later) => this.add(row, laterTasks[later] as Task));
  }

  at(row: number): Task | undefined {
    const index = this.#indexFrom(row);
    return this.#rows[index] === row ? this.#tasks[index] : undefined;
  }

  between(top: number, bottom: number): Task[] {
    return this.#tasks.slice(this.#indexFrom(top), this.#indexFrom(bottom + 1));
  }

  firstUnfinished(top: number, bottom: number): Task | undefined {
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
