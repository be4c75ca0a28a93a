import type { Family } from './families.ts';
import { LATIN_WIDTHS, type WidthTable } from './width-tables.ts';

/** A Japanese font has these Latin signs at full width. */
const FULL_WIDTH_SIGNS = /[§¨°±´¶×÷†‡…‰]/;
/** These half-width kana and signs take half an em in every Japanese font. */
export const HALF_EM_WIDE = /[\u2002\uff61-\uff9f\uffe8]/;
/** These are Latin letters with marks, beyond those of Western Europe. */
const OTHER_LETTERS = /^[\u0100-\u02ff\u1e00-\u1fff]/;
/** A Japanese font has these at full width. */
const GREEK_AND_CYRILLIC = /^[\u0370-\u04ff]/;
const OTHER_LETTER_TO_DIGIT = 1.08;

const unpacked = new Map<WidthTable, Map<string, number>>();

/**
 * Returns the width in ems, in the font that the workbook names. `written` is one item of
 * `charactersOf`.
 */
export function characterWidth(written: string, family: Family, isSetBold: boolean): number {
  if (written === '\n') return 0;
  const bold = isSetBold || family.isBold === true;
  const { widths, boldWidths } = family;
  // A Japanese font's backslash is its yen sign.
  const character = written === '¥' && family.japanese ? '\\' : written;
  if (bold && typeof boldWidths === 'object')
    return listedWidth(character, boldWidths) ?? likelyWidth(character, family, true);
  if (bold && boldWidths === undefined) return likelyWidth(character, family, true);
  const isLatin = character < '\u0300';
  const listed = widths && listedWidth(character, widths);
  // A font that borrows another font's table is scaled, so that its digits keep their own width.
  const own = isLatin && widths && family.isGuess ? family.digit / digitIn(widths) : 1;
  const regular = listed === undefined ? likelyWidth(character, family, false) : listed * own;
  return bold && isLatin && regular < 1 ? regular * (boldWidths as number) : regular;
}

function listedWidth(character: string, table: WidthTable): number | undefined {
  let widths = unpacked.get(table);
  if (!widths) {
    const entries = Object.entries(table).flatMap(([first, list]) =>
      list.map(
        (width, at) => [String.fromCharCode(first.charCodeAt(0) + at), width / 1000] as const,
      ),
    );
    unpacked.set(table, (widths = new Map(entries)));
  }
  return widths.get(character);
}

function digitIn(table: WidthTable): number {
  return listedWidth('0', table) as number;
}

/**
 * Estimates the width from the kind of character. It is exact for Arial, Times New Roman and
 * fixed-pitch fonts.
 */
function likelyWidth(character: string, family: Family, bold: boolean): number {
  const face = latinFace(family.serif, bold);
  const shown = shownAs(character, family);
  const latin = isFullWidthSign(shown, family) ? undefined : latinWidth(shown, face);
  if (latin !== undefined) {
    return family.fixedPitch ? family.digit : (latin * family.digit) / (latinWidth('0', face) ?? 1);
  }
  if (HALF_EM_WIDE.test(character)) return 0.5;
  const isLetter =
    OTHER_LETTERS.test(character) || (!family.japanese && GREEK_AND_CYRILLIC.test(character));
  if (!isLetter) return 1;
  return family.fixedPitch ? family.digit : family.digit * OTHER_LETTER_TO_DIGIT;
}

export function shownAs(written: string, { japanese }: Family): string {
  return written === '\\' && japanese ? '¥' : written;
}

export function isFullWidthSign(character: string, { japanese }: Family): boolean {
  return japanese && FULL_WIDTH_SIGNS.test(character);
}

export type LatinFace = keyof typeof LATIN_WIDTHS;

/** Windows-1252 differs from Latin-1 only in these characters, from 0x80 to 0x9f. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function latinFace(serif: boolean, bold: boolean): LatinFace {
  if (serif) return bold ? 'Times-Bold' : 'Times-Roman';
  return bold ? 'Helvetica-Bold' : 'Helvetica';
}

/** Returns the width in ems, or undefined for a character outside Windows-1252. */
export function latinWidth(character: string, face: LatinFace): number | undefined {
  const width = character.length === 1 ? LATIN_WIDTHS[face][windowsCode(character) - 32] : 0;
  return width ? width / 1000 : undefined;
}

/** Returns the character's Windows-1252 code, or 0. */
export function windowsCode(character: string): number {
  const code = character.charCodeAt(0);
  if (code < 0x100) return code;
  const extra = WINDOWS_EXTRAS.indexOf(character);
  return extra < 0 ? 0 : 0x80 + extra;
}
