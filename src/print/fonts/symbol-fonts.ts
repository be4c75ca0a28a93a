import { codePoint } from 'dingbat-to-unicode';
import { windowsCode } from '../../measure/fonts/character-widths.ts';

const SYMBOL_FONT = /^(symbol|webdings|wingdings( [23])?)$/i;
/** Windows also keeps a symbol font's characters here, and Insert Symbol may write them so. */
const PRIVATE_USE = 0xf000;

/**
 * Each pair has a rare sign, and a similar one that Japanese fonts have and that people search for.
 */
const PLAINER = new Map(
  [
    '□☐ 🞎☐ 🞏☐ 🞐☐ 🗹☑ 🗷☒ 🗵☒ 🗸✓ 🗶✗ 🗴✗ ⚫● ⭘○ ◼■ 🕿☎ ∍∋ ↵⏎ 🄋⓪',
    '➀① ➁② ➂③ ➃④ ➄⑤ ➅⑥ ➆⑦ ➇⑧ ➈⑨ ➉⑩ ➊❶ ➋❷ ➌❸ ➍❹ ➎❺ ➏❻ ➐❼ ➑❽ ➒❾ ➓❿',
  ]
    .flatMap((line) => line.split(' '))
    .map((pair) => [...pair] as [string, string]),
);

/**
 * Returns the characters that a text shows in its font. In Wingdings 2, for example, an R is a
 * ticked box.
 */
export function asShownIn(font: string, text: string): string {
  const name = font.trim();
  if (!SYMBOL_FONT.test(name)) return text;
  return text.replace(/[^\0- ]/gu, (typed) => {
    const sign = codePoint(name, symbolCode(typed))?.string;
    return sign === undefined ? typed : (PLAINER.get(sign) ?? sign);
  });
}

function symbolCode(typed: string): number {
  const code = typed.codePointAt(0) ?? 0;
  return code >> 8 === PRIVATE_USE >> 8 ? code - PRIVATE_USE : windowsCode(typed);
}
