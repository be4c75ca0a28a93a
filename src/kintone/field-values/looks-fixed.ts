const ONLY_DIGITS_AND_MARKS = /^(?:\+?[\d\-/.:,()]*\d[\d\-/.:,()]*|\d+e\d+)$/i;
const STAYS_AS_TYPED = /^-?(?:0|[1-9]\d*)(?:\.\d*[1-9])?$/;
const NUMBER_OR_FRACTION = /^[+-]?[\d.]+(?:e\d+|\/[\d.]+)?$/i;

/**
 * Whether an expression is more likely a telephone number, a date or a code, which calculation
 * would spoil. A space beside an operator shows that a calculation is meant.
 */
export function looksFixed(expression: string, targetType: string | undefined): boolean {
  const text = expression
    .normalize('NFKC')
    .replace(/[‐-―−ー]/g, '-')
    .trim();
  if (targetType === 'NUMBER' && NUMBER_OR_FRACTION.test(text)) return false;
  return ONLY_DIGITS_AND_MARKS.test(text) && !STAYS_AS_TYPED.test(text);
}
