import { FORMAL_NUMERALS, FULL_WIDTH_NUMERALS, KANJI_NUMERALS } from '../../util/kanji-numerals.ts';

/** The 1, 2 or 3 of `[DBNum1]`: 一二三, 壱弐参 or １２３. */
export type NumeralStyle = 1 | 2 | 3;

const NUMERALS = { 1: KANJI_NUMERALS, 2: FORMAL_NUMERALS, 3: FULL_WIDTH_NUMERALS };

/** Writes 2026 as 二〇二六. */
export function digitByDigit(text: string, style: NumeralStyle): string {
  return text.replace(/\d/g, (digit) => NUMERALS[style].digits.charAt(Number(digit)));
}

/** Writes 2026 as 二千二十六. Decimals are written digit by digit. */
export function withPlaceNames(text: string, style: NumeralStyle): string {
  const named = text.replace(/^[1-9]\d*/, (whole) => nameWhole(whole, style));
  return digitByDigit(named, style);
}

function nameWhole(whole: string, style: NumeralStyle): string {
  const { places, myriads } = NUMERALS[style];
  let named = '';
  let group = '';
  [...whole].forEach((digit, index) => {
    const power = whole.length - 1 - index;
    const place = places.charAt((power % 4) - 1);
    // Formal numerals always write the digit 1, as in 壱拾, so that an amount cannot be altered.
    if (digit !== '0') group += (digit === '1' && place && style !== 2 ? '' : digit) + place;
    if (place) return;
    if (group) named += group + myriads.charAt(power / 4 - 1);
    group = '';
  });
  return named;
}
