import { HALF_EM_WIDE } from '../../measure/fonts/character-widths.ts';
import { BASIC_PLANE, OTHER_PLANES, PROPORTIONAL } from './japan1-table.ts';
import type { JapaneseTypeface, LatinTypeface } from './typeface.ts';

const JAPANESE = [false, true].flatMap((serif) =>
  [false, true].map((beyondBasicPlane): JapaneseTypeface => ({
    kind: 'japanese',
    serif,
    beyondBasicPlane,
  })),
);
const HELVETICA: LatinTypeface = { kind: 'latin', name: 'Helvetica', serif: false, bold: false };
const HELVETICA_BOLD: LatinTypeface = { ...HELVETICA, name: 'Helvetica-Bold', bold: true };
const TIMES: LatinTypeface = { kind: 'latin', name: 'Times-Roman', serif: true, bold: false };
const TIMES_BOLD: LatinTypeface = { ...TIMES, name: 'Times-Bold', bold: true };

/**
 * The PDF declares these widths. Each has a first CID, a last CID and thousandths of an em. All
 * others are 1000.
 */
export const CID_WIDTHS = [
  [1, 230, 600],
  [231, 632, 500],
  [8718, 8719, 500],
  [9354, 9778, 600],
  [12063, 12087, 500],
  [15449, 15461, 600],
  [15728, 15975, 600],
  [20317, 20426, 600],
] as const;

const basicPlane = atob(BASIC_PLANE);

export function japaneseTypeface(serif: boolean, character: string): JapaneseTypeface {
  return JAPANESE.find(
    (each) => each.serif === serif && each.beyondBasicPlane === character.length > 1,
  ) as JapaneseTypeface;
}

/** Latin letters have fonts of their own, since their widths in a Japanese font vary by reader. */
export function latinTypeface(serif: boolean, bold: boolean): LatinTypeface {
  if (serif) return bold ? TIMES_BOLD : TIMES;
  return bold ? HELVETICA_BOLD : HELVETICA;
}

/** Returns the width in ems, or undefined for a character outside Adobe-Japan1. */
export function japaneseWidth(character: string): number | undefined {
  const code = character.codePointAt(0) ?? 0;
  if (character !== String.fromCodePoint(code)) return undefined;
  if (code > 0xffff) return OTHER_PLANES.includes(character) ? 1 : undefined;
  if (((basicPlane.charCodeAt(code >> 3) >> (code & 7)) & 1) === 0) return undefined;
  if (HALF_EM_WIDE.test(character)) return 0.5;
  return PROPORTIONAL.some(([first, last]) => first <= code && code <= last) ? 0.6 : 1;
}
