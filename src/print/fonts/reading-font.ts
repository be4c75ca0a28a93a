import { damagedFont } from '../../messages/print.ts';
import { Refusal } from '../../problems/errors.ts';

/** fontkit reads lazily, so damage can come to light at any use of the font. */
export function readingFont<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(damagedFont());
  }
}
