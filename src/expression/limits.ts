import { resultTooLong } from '../messages/expression.ts';
import { FillError } from '../problems/errors.ts';

export const LONGEST_SOURCE = 8192;
export const DEEPEST_NESTING = 64;
/**
 * The limit on any text that an expression makes, in UTF-16 units. It is three times what a cell
 * holds.
 */
const LONGEST_TEXT = 100_000;
export const MOST_WHOLE_DIGITS = 100;
export const LONGEST_SEQUENCE = 100_000;

/** Call this before building a text that could be much longer than its parts. */
export function checkLength(length: number): void {
  if (length > LONGEST_TEXT) throw new FillError(resultTooLong(LONGEST_TEXT));
}

export function joinWithinLimit(texts: readonly string[], separator: string): string {
  checkLength(texts.reduce((sum, text) => sum + text.length + separator.length, -separator.length));
  return texts.join(separator);
}
