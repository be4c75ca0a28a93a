import type { Checkpoint } from '../../pacing/pacer.ts';
import { MOST_READS_OF_A_SHAPE } from '../limits.ts';
import { unknown } from '../values/errors.ts';
import { type FormulaShape, shapeOf } from './parse.ts';
import type { Range } from './range.ts';
import type { FormulaTask, Result } from './task.ts';

/** Work is counted in cells read; a formula counts as this many. */
const FORMULA_WORK = 100;
const WORK_BETWEEN_CHECKPOINTS = 1000 * FORMULA_WORK;
/** How many tokens the formulas that are nested on the call stack may have in all. */
const DEEPEST = 200;
const LONG_READ = 500;
const POSTPONED = Symbol('postponed');

export interface Solver {
  /** Undefined if the result is unknown. */
  compute(task: FormulaTask): Result;
  /** The result of a formula that cannot be computed. */
  fallBack(task: FormulaTask): Result;
}

/**
 * Computes a formula when it is first read. When the call stack grows deep, or a checkpoint is
 * due, the formulas under way are abandoned and later tried again from a stack of its own.
 */
export class Scheduler {
  /** The number of cells that the formulas under way have read. */
  reads = 0;
  #work = 0;
  readonly #longReads = new Map<FormulaShape, number>();
  readonly #solver: Solver;
  readonly #stack: FormulaTask[] = [];
  #nesting = 0;

  constructor(solver: Solver) {
    this.#solver = solver;
  }

  async finishAll(tasks: readonly FormulaTask[], checkpoint: Checkpoint): Promise<void> {
    for (let next = 0; next < tasks.length;) {
      next = this.#finishSome(tasks, next);
      this.#work = 0;
      await checkpoint();
    }
  }

  /**
   * Finishes a task that the running formula reads, alone or within a range. Throws if it must be
   * postponed.
   */
  need(task: FormulaTask, range?: Range): void {
    const reader = this.#stack.at(-1) as FormulaTask;
    if (task.state === 'running') {
      reader.cycleDepth = Math.min(task.depth, reader.cycleDepth ?? Infinity);
      unknown();
    }
    this.#push(task);
    reader.awaited = range;
    if (this.#nesting > DEEPEST || this.#work > WORK_BETWEEN_CHECKPOINTS) throw POSTPONED;
    this.#finishTop(task);
  }

  /** Returns the index of the first task that may still be unfinished. */
  #finishSome(tasks: readonly FormulaTask[], from: number): number {
    let next = from;
    while (next < tasks.length && this.#work <= WORK_BETWEEN_CHECKPOINTS) {
      const top = this.#stack.at(-1);
      const task = tasks[next] as FormulaTask;
      if (top) this.#resume(top);
      else if (task.state === 'done') next++;
      else this.#push(task);
    }
    return next;
  }

  #resume(task: FormulaTask): void {
    const needed = task.awaited?.sheet.firstUnfinished(task.awaited);
    if (needed?.state === 'waiting') return this.#push(needed);
    this.#nesting = 0;
    try {
      this.#finishTop(task);
    } catch (thrown) {
      if (thrown !== POSTPONED) throw thrown;
    }
  }

  #push(task: FormulaTask): void {
    task.state = 'running';
    task.depth = this.#stack.push(task) - 1;
  }

  #compute(task: FormulaTask): Result {
    const shape = shapeOf(task.cell.formula.literals);
    this.#work += FORMULA_WORK;
    task.wasTooHeavy = (this.#longReads.get(shape) ?? 0) > MOST_READS_OF_A_SHAPE;
    if (task.wasTooHeavy) return undefined;
    const readsBefore = this.reads;
    this.#nesting += shape.size;
    const result = this.#solver.compute(task);
    this.#nesting -= shape.size;
    const reads = this.reads - readsBefore;
    this.reads = readsBefore;
    this.#work += reads;
    if (reads > LONG_READ) this.#longReads.set(shape, (this.#longReads.get(shape) ?? 0) + reads);
    return result;
  }

  #finishTop(task: FormulaTask): void {
    const computed = this.#compute(task);
    const { cycleDepth, depth } = task;
    const isKnown = computed !== undefined && cycleDepth === undefined;
    task.result = isKnown ? computed : this.#solver.fallBack(task);
    task.state = 'done';
    task.awaited = undefined;
    // Other tasks are left above this one only if the call stack overflowed.
    while (this.#stack.length > depth + 1) (this.#stack.pop() as FormulaTask).state = 'waiting';
    this.#stack.pop();
    if (cycleDepth !== undefined && cycleDepth < depth) {
      const reader = this.#stack.at(-1) as FormulaTask;
      reader.cycleDepth = Math.min(cycleDepth, reader.cycleDepth ?? Infinity);
    }
  }
}
