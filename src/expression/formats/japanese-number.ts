import type { Decimal } from 'decimal.js';
import { numberTooLarge } from '../../messages/expression.ts';
import { FillError } from '../../problems/errors.ts';
import {
  FORMAL_NUMERALS,
  FULL_WIDTH_NUMERALS,
  KANJI_NUMERALS,
  type Numerals,
} from '../../util/kanji-numerals.ts';
import { presentable } from '../decimal.ts';
import { translate } from '../text/characters.ts';
import { inGroups } from './number-format.ts';

const MYRIADS = ['', ...KANJI_NUMERALS.myriads, '垓'];
const PLACES = ['', ...KANJI_NUMERALS.places];
const PLAIN = `0123456789,.-${KANJI_NUMERALS.places}万`;
const scriptOf = ({ digits, places, myriads }: Numerals): string =>
  `${digits}，．－${places}${myriads.charAt(0)}`;
/** What the characters of PLAIN become, by NUMTOJTEXT's third argument. */
const SCRIPTS = [
  PLAIN,
  scriptOf(FULL_WIDTH_NUMERALS),
  scriptOf(KANJI_NUMERALS),
  scriptOf(FORMAL_NUMERALS).replace('〇', '零'),
];
const KANJI = 2;

/** `separators` is 0 for none, 1 for commas, 2 for 万 and 億, and 3 for 十, 百 and 千 as well. */
export function japaneseNumber(number: Decimal, separators: number, script: number): string {
  const [, sign = '', whole = '', fraction = ''] =
    /^(-?)(\d+)(.*)$/.exec(presentable(number).toFixed()) ?? [];
  const text = sign + separated(whole, separators, script) + fraction;
  return translate(text, PLAIN, SCRIPTS[script] ?? PLAIN);
}

/**
 * Converts digit by digit, for an address in vertical writing. A ー counts as a hyphen only between
 * digits.
 */
export function kanjiDigits(text: string): string {
  const plain = text
    .replace(/[０-９]/g, (digit) => digit.normalize('NFKC'))
    .replace(/(\d)[ーｰ](?=\d)/g, '$1-')
    .replace(/[‐‑–—―−]/g, '-');
  return plain.replace(/[\d-]+/g, (run) => translate(run, PLAIN, SCRIPTS[KANJI] ?? PLAIN));
}

function separated(whole: string, separators: number, script: number): string {
  if (separators === 0 || whole === '0') return whole;
  if (separators === 1) return inGroups(whole, 3).join(',');
  const groups = inGroups(whole, 4).map(Number).reverse();
  if (groups.length > MYRIADS.length) throw new FillError(numberTooLarge(MYRIADS.length * 4));
  const written = groups.map((group, index) => {
    if (group === 0) return '';
    const digits = separators === 2 ? String(group) : withPlaces(group);
    // Everyday kanji drop the 一 before 十, 百 and 千, except in 一千万. Formal numerals keep every 壱.
    const unspoken = index === 0 ? /1(?=[十百千])/g : /1(?=[十百])/g;
    return (script === KANJI ? digits.replace(unspoken, '') : digits) + MYRIADS[index];
  });
  return written.reverse().join('');
}

function withPlaces(group: number): string {
  const digits = String(group);
  return digits.replace(/\d/g, (digit, index: number) =>
    digit === '0' ? '' : digit + PLACES[digits.length - 1 - index],
  );
}
