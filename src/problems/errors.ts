import type { Cause } from './cause.ts';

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
