import type { Cause, Place, Problem } from './cause.ts';
import { causeOf } from './errors.ts';

/** Collects problems, each once: a cell that fails on a thousand rows is one problem. */
export class ProblemLog {
  private readonly found = new Map<string, Problem>();

  add(cause: Cause, place: Place): void {
    const key = [place.sheet, place.cell, place.written, cause.code].join('\0');
    if (!this.found.has(key)) this.found.set(key, { ...cause, ...place });
  }

  /** Returns the result of the work. If it throws a FillError, logs that and returns undefined. */
  attempt<T>(place: Place, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      this.add(causeOf(error), place);
      return undefined;
    }
  }

  get problems(): Problem[] {
    return [...this.found.values()];
  }
}
