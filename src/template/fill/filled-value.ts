import type { Moment } from '../../data/moment.ts';
import { decimal, EXCEL_DIGITS } from '../../expression/decimal.ts';

/** A number as decimal text, so that no digit is lost on the way to its cell. */
export class Digits {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  /**
   * Converts to a number within Excel's 15 digits. A fraction is rounded, so that totals still
   * count it. A longer whole number gives undefined, because it is likely a card or account number
   * in which every digit matters.
   */
  toNumber(): number | undefined {
    const number = Number(this.text);
    if (!Number.isFinite(number)) return undefined;
    if (this.text.length <= EXCEL_DIGITS) return number;
    const exact = decimal(this.text);
    if (exact.precision() <= EXCEL_DIGITS) return number;
    return exact.isInteger() ? undefined : exact.toSignificantDigits(EXCEL_DIGITS).toNumber();
  }

  toString(): string {
    return this.text;
  }
}

/** What a command gives. A blank is empty text. */
export type FilledValue = string | boolean | Digits | Moment;
