import { unexpectedOnPage } from '../../messages/dialogs.ts';
import type { Cause } from '../../problems/cause.ts';
import { FillError, Refusal } from '../../problems/errors.ts';

/**
 * Turns anything thrown into a message. A fault of the program also goes to the console, with its
 * stack.
 */
export function causeToShow(error: unknown): Cause {
  if (error instanceof Refusal || error instanceof FillError) return error.cause;
  console.error(error);
  const { message = String(error) } = Object(error) as Partial<Error>;
  return unexpectedOnPage(message);
}
