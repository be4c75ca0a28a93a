import { noPostalCode } from '../messages/codes.ts';
import { FillError } from '../problems/errors.ts';
import { KANJI_NUMERALS, readKanjiNumber } from '../util/kanji-numerals.ts';

const POSTAL_CODE = /^\s*〒?\s*(\d{3})\s*[-−‐‑–—―ー]?\s*(\d{4})/;
const KANJI = `[${KANJI_NUMERALS.digits}${KANJI_NUMERALS.places}]+`;
const HYPHEN = '[-−‐―]';

/**
 * The manual reads kanji as a number before these words. Vertical addresses join them by hyphens.
 */
const KANJI_NUMBER = new RegExp(
  `${KANJI}(?=丁|番|号|地割|線|の|ノ|${HYPHEN})|(?<=${HYPHEN})${KANJI}(?![一-龠ぁ-ヶ])`,
  'g',
);

/**
 * The postal code stands for the address up to its town, whose name may have a number of its own:
 * 八丁堀, 麻布十番, 北1条西. Without the list of towns, the first number is told by what follows
 * it.
 */
const FIRST_NUMBER = new RegExp(
  [
    `(?:(?<![A-Z])[A-Z]${HYPHEN}?)?(?<!\\d)\\d+(?!\\d|条|区|番町|番丁)`,
    `${KANJI}(?:丁目|番地|地割|線|号(?![一-龠]))`,
    `${KANJI}(?:丁|の|ノ|${HYPHEN})(?:\\d|${KANJI}(?:番|号|の|ノ|${HYPHEN}|\\s|$))`,
    `${KANJI}番(?:${KANJI}号|\\s*$)`,
  ].join('|'),
);

/**
 * Takes a postal code and its address, and returns what Japan Post's manual puts in the bar code,
 * such as `10000131-3-2`.
 */
export function postalContent(typed: string): string {
  // Normalising would turn a Roman numeral into letters, which would then end up in the bar code.
  const text = typed.replace(/[Ⅰ-ⅿ]/g, ' ').normalize('NFKC').toUpperCase();
  const code = POSTAL_CODE.exec(text);
  if (!code) throw new FillError(noPostalCode);
  const address = text.slice(code[0].length).replace(/[&/・.]/g, '');
  const start = address.search(FIRST_NUMBER);
  return `${code[1]}${code[2]}${start < 0 ? '' : addressNumber(address.slice(start))}`;
}

/**
 * Keeps digits and single letters, except the F of a floor. Anything else only separates two
 * numbers.
 */
function addressNumber(address: string): string {
  return address
    .replace(new RegExp(`(?<=[のノ])${KANJI}(?=\\s|$)`, 'g'), readKanjiNumber)
    .replace(KANJI_NUMBER, readKanjiNumber)
    .replace(/[A-Z]{2,}|(?<=\d)F/g, '-')
    .replace(/[^\dA-Z]+/g, '-')
    .replace(/-?([A-Z])-?/g, '$1')
    .replace(/^-|-$/g, '');
}
