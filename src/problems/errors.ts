import type { Cause } from './cause.ts';

/** No file can be made at all. */
export class Refusal extends Error {
  override readonly name: string = 'Refusal';
  override readonly cause: Cause;

  constructor(cause: Cause) {
    super(cause.reason.en);
    this.cause = cause;
  }
}

/** One command or expression can't be read or filled. Whoever knows its place makes it a problem. */
export class FillError extends Error {
  override readonly name = 'FillError';
  override readonly cause: Cause;

  constructor(cause: Cause) {
    super(cause.reason.en);
    this.cause = cause;
  }
}

/** Any other error is a fault of ours, and goes on up. */
export function causeOf(error: unknown): Cause {
  if (error instanceof FillError) return error.cause;
  throw error;
}

/** Whether an error is a Refusal with one of these codes. */
export function isRefusal(error: unknown, ...codes: readonly string[]): error is Refusal {
  return error instanceof Refusal && codes.includes(error.cause.code);
}
