// Excel and Wagby agree on letters, digits and kana. They differ on a few signs, such as ¥ and
// the quotes, so each function library adds its own signs to this table.

import { once } from './once.ts';

const FULL_WIDTH_OFFSET = 0xfee0;

/** Unicode pairs the voicing marks with combining characters, which cannot stand alone. */
const FULL_WIDTH_EXCEPTIONS: Readonly<Record<string, string>> = { ' ': '　', ﾞ: '゛', ﾟ: '゜' };

/** A half-width character. A kana takes its voicing mark along if the two make one full-width kana. */
const HALF_WIDTH = /[ｳｶ-ﾄﾊ-ﾎ]ﾞ|[ﾊ-ﾎ]ﾟ|[ -~｡-ﾟ]/g;

/** Turns ！ to ～ into ASCII. The text keeps its length, so positions in it still hold. */
export function toHalfWidthAscii(text: string): string {
  return text.replace(/[！-～]/g, (wide) =>
    String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET),
  );
}

/** Widens ASCII and half-width kana. `signs` overrides the form of single characters. */
export function widen(text: string, signs: Readonly<Record<string, string>> = {}): string {
  return text.replace(HALF_WIDTH, (narrow) => signs[narrow] ?? fullWidthOf(narrow));
}

/** The half-width form of every character that `widen` can give. */
export const halfWidthForms = once((): ReadonlyMap<string, string> => {
  const range = (first: number, count: number): string[] =>
    Array.from({ length: count }, (_, at) => String.fromCharCode(first + at));
  const kana = range(0xff61, 63).flatMap(
    (each) => `${each} ${each}ﾞ ${each}ﾟ`.match(HALF_WIDTH) ?? [],
  );
  return new Map([...range(0x20, 95), ...kana].map((narrow) => [fullWidthOf(narrow), narrow]));
});

function fullWidthOf(narrow: string): string {
  return (
    FULL_WIDTH_EXCEPTIONS[narrow] ??
    (narrow <= '~'
      ? String.fromCharCode(narrow.charCodeAt(0) + FULL_WIDTH_OFFSET)
      : narrow.normalize('NFKC'))
  );
}
