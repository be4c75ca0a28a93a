import type { Cause, Place, Problem } from './cause.ts';

/** Thrown when no file can be made at all. */
export class Refusal extends Error {
  override readonly name: string = 'Refusal';
  override readonly cause: Cause;

  constructor(cause: Cause) {
    super(cause.reason.en);
    this.cause = cause;
  }
}

/**
 * Thrown when one command or expression cannot be read or filled. A caller that knows the cell
 * turns it into a problem, and the rest of the file is still made.
 */
export class FillError extends Error {
  override readonly name = 'FillError';
  override readonly cause: Cause;

  constructor(cause: Cause) {
    super(cause.reason.en);
    this.cause = cause;
  }
}

/** Returns the cause of a FillError. Any other error is a bug, so it is thrown again. */
export function causeOf(error: unknown): Cause {
  if (error instanceof FillError) return error.cause;
  throw error;
}

/** Whether an error is a Refusal with one of these codes. */
export function isRefusal(error: unknown, ...codes: readonly string[]): error is Refusal {
  return error instanceof Refusal && codes.includes(error.cause.code);
}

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
