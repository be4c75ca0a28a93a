import type { Decimal } from 'decimal.js';
import { numberTooLarge } from '../../messages/expression.ts';
import { FillError } from '../../problems/errors.ts';
import { presentable } from '../decimal.ts';
import { translate } from '../text/characters.ts';
import { inGroups } from './number-format.ts';

const MYRIADS = ['', '万', '億', '兆', '京', '垓'];
const PLACES = ['', '十', '百', '千'];
const PLAIN = '0123456789,.-十百千万';
/** What the characters of PLAIN become, by NUMTOJTEXT's third argument. */
const SCRIPTS = [
  PLAIN,
  '０１２３４５６７８９，．－十百千万',
  '〇一二三四五六七八九，．－十百千万',
  '零壱弐参四伍六七八九，．－拾百阡萬',
];
const KANJI = 2;

/** Separators: 0 none, 1 commas, 2 万 and 億, 3 also 十, 百 and 千. */
export function japaneseNumber(number: Decimal, separators: number, script: number): string {
  const [, sign = '', whole = '', fraction = ''] =
    /^(-?)(\d+)(.*)$/.exec(presentable(number).toFixed()) ?? [];
  const text = sign + separated(whole, separators, script) + fraction;
  return translate(text, PLAIN, SCRIPTS[script] ?? PLAIN);
}

/** Digit by digit, for an address that is written downwards. A ー is a hyphen only between digits. */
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
    // Everyday kanji say 十, 百 and 千 without a 一, but 一千万. The formal ones keep every 壱.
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
