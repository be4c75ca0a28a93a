import { Decimal } from 'decimal.js';
import { divisionByZero, numberTooLarge } from '../messages/expression.ts';
import { FillError } from '../problems/errors.ts';
import { MOST_WHOLE_DIGITS } from './limits.ts';

/** 64 digits are enough for the product of two of kintone's 30-digit numbers. */
const OwnDecimal = Decimal.clone({ defaults: true, precision: 64 });
const TRUSTED_PLACES = 32;
/**
 * kintone keeps 10 decimal places, so a product has 20. Only a division that never ends has more.
 */
const EXACT_PLACES = 20;
export const EXCEL_DIGITS = 15;

/** Text must be plain decimal text, such as `readNumber` returns. */
export function decimal(value: string | number): Decimal {
  return new OwnDecimal(value);
}

export const ZERO = decimal(0);

export function isDecimal(value: unknown): value is Decimal {
  return value instanceof Decimal;
}

/**
 * Rounds away the tiny error that a division leaves, so that `1 / 3 * 3` compares and rounds as 1.
 */
export function withoutResidue(number: Decimal): Decimal {
  return number.decimalPlaces() > TRUSTED_PLACES ? number.toDecimalPlaces(TRUSTED_PLACES) : number;
}

/**
 * Rounds a result for display. `1 / 3` gets Excel's 15 digits, and an exact number keeps all its
 * digits.
 */
export function presentable(number: Decimal): Decimal {
  const value = withoutResidue(number);
  if (value.isZero()) return ZERO;
  if (value.decimalPlaces() <= EXACT_PLACES) return value;
  return value.toSignificantDigits(Math.max(EXCEL_DIGITS, value.e + 1));
}

export function withinRange(number: Decimal): Decimal {
  if (number.e < MOST_WHOLE_DIGITS) return number;
  throw new FillError(numberTooLarge(MOST_WHOLE_DIGITS));
}

export function asDivisor(number: Decimal): Decimal {
  if (withoutResidue(number).isZero()) throw new FillError(divisionByZero());
  return number;
}
