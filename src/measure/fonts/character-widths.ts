import type { Family } from './families.ts';
import { latinFace, latinWidth } from './latin-widths.ts';

/** Latin signs that a Japanese font has at full width. */
const FULL_WIDTH_SIGNS = /[§¨°±´¶×÷†‡…‰]/;
const HALF_WIDTH = /[\u2002\uff61-\uff9f\uffe8]/;
/** Latin letters with marks, beyond those of Western Europe. */
const OTHER_LETTERS = /^[\u0100-\u02ff\u1e00-\u1fff]/;
const OTHER_LETTER_WIDTH = 0.6;

/** Typical widths in ＭＳ Ｐゴシック, by kind of character. */
const NARROW_KANA: readonly (readonly [RegExp, number])[] = [
  [/[（）「」『』【】［］｛｝〔〕〈〉《》・：；]/, 0.5],
  [/[\u3000、。，．０-９]/, 0.67],
  [/[ａ-ｚ]/, 0.6],
  [/[Ａ-Ｚ]/, 0.72],
  [/[ぁ-ゟ]/, 0.88],
  [/[ァ-ヿ]/, 0.82],
];

/** In ems, in the font that the workbook names. Takes one of `charactersOf`. */
export function characterWidth(written: string, family: Family, bold: boolean): number {
  const character = shownAs(written, family);
  if (character === '\n') return 0;
  const face = latinFace(family.serif, bold);
  const latin = isFullWidthSign(character, family) ? undefined : latinWidth(character, face);
  if (latin !== undefined) {
    return family.fixedPitch ? family.digit : (latin * family.digit) / (latinWidth('0', face) ?? 1);
  }
  if (HALF_WIDTH.test(character)) return 0.5;
  if (OTHER_LETTERS.test(character)) return OTHER_LETTER_WIDTH;
  if (!family.narrowKana) return 1;
  return NARROW_KANA.find(([pattern]) => pattern.test(character))?.[1] ?? 1;
}

export function shownAs(written: string, { japanese }: Family): string {
  return written === '\\' && japanese ? '¥' : written;
}

export function isFullWidthSign(character: string, { japanese }: Family): boolean {
  return japanese && FULL_WIDTH_SIGNS.test(character);
}
