import { characterWidth, isFullWidthSign, shownAs } from '../../measure/fonts/character-widths.ts';
import type { Family } from '../../measure/fonts/families.ts';
import { latinWidth } from '../../measure/fonts/latin-widths.ts';
import { VARIATION_SELECTOR } from '../../measure/text/characters.ts';
import { japaneseTypeface, japaneseWidth, latinTypeface } from './standard-fonts.ts';
import type { EmbeddedTypeface, LatinTypeface, Typeface } from './typeface.ts';

/** The printer's mark for a character that is not to hand. */
const GETA = '〓';
/** Where a font has only one of a pair, nobody would tell the other from it. */
const LOOK_ALIKES: Readonly<Record<string, string>> = {
  '☐': '□',
  '✔': '✓',
  '〜': '～',
  '～': '〜',
  '−': '－',
  '－': '−',
  '∥': '‖',
};
const BOX = '□';
/** Forms are full of these, and few Japanese fonts have them. */
const MARKED_BOXES: Readonly<Record<string, Mark>> = { '☑': 'tick', '☒': 'cross' };
/** Capitals of a proportional font are about this much wider than its digits. */
const CAPITAL_TO_DIGIT = 1.22;

/** How one character is drawn. */
export interface Choice {
  readonly text: string;
  readonly typeface: Typeface;
  readonly stretch: number;
  /** In ems, as stretched. */
  readonly advance: number;
  /** Drawn over `text`, where the two together make the character. */
  readonly mark?: Mark;
  /** Set if the font lacks the character: what was drawn in its place. */
  readonly standIn?: StandIn;
}

export type Mark = 'tick' | 'cross';
export type StandIn = 'standard-font' | 'base-form' | 'geta' | 'up-to-reader';

export function chooseGlyph(
  written: string,
  family: Family,
  bold: boolean,
  embedded: EmbeddedTypeface | undefined,
): Choice {
  const character = shownAs(written, family);
  const own = (text: string): Choice | undefined =>
    embedded ? embeddedGlyph(text, family, embedded) : standardGlyph(text, family, bold);
  const found = own(character) ?? own(LOOK_ALIKES[character] ?? character);
  if (found && !embedded && character.length > 1) return { ...found, standIn: 'up-to-reader' };
  if (found) return found;
  const mark = MARKED_BOXES[character];
  if (mark) return { ...(own(BOX) ?? (standardGlyph(BOX, family, bold) as Choice)), mark };
  if (/\s/.test(character)) return own(' ') ?? (standardGlyph(' ', family, bold) as Choice);

  const base = character.replace(VARIATION_SELECTOR, '');
  const plain = own(base) ?? standardGlyph(base, family, bold);
  if (plain) return { ...plain, standIn: base === character ? 'standard-font' : 'base-form' };
  return { ...(own(GETA) ?? (standardGlyph(GETA, family, bold) as Choice)), standIn: 'geta' };
}

function standardGlyph(text: string, family: Family, bold: boolean): Choice | undefined {
  const wanted = characterWidth(text, family, bold);
  const latin = latinTypeface(family.serif, bold);
  const asLatin = latinWidth(text, latin.name);
  if (asLatin !== undefined && !isFullWidthSign(text, family)) {
    const stretch = family.fixedPitch
      ? fixedPitchStretch(text, family, latin)
      : stretchTo(wanted, asLatin);
    return { text, typeface: latin, stretch, advance: asLatin * stretch };
  }
  const asJapanese = japaneseWidth(text);
  if (asJapanese === undefined) return undefined;
  const stretch = Math.min(1, stretchTo(wanted, asJapanese));
  const typeface = japaneseTypeface(family.serif, text);
  return { text, typeface, stretch, advance: asJapanese * stretch };
}

/** Rounded, since characters of one stretch are drawn as one run. */
function stretchTo(wanted: number, own: number): number {
  return Math.round((wanted / own) * 1e6) / 1e6;
}

function embeddedGlyph(
  text: string,
  family: Family,
  typeface: EmbeddedTypeface,
): Choice | undefined {
  const widthOf = (character: string): number | undefined => {
    const glyph = typeface.glyphOf(character);
    return glyph && glyph.advanceWidth / typeface.font.unitsPerEm;
  };
  const width = widthOf(text);
  if (width === undefined) return undefined;
  let stretch = width >= 1 ? characterWidth(text, family, false) : 1;
  // A wider font is narrowed, so that what fits in Excel fits here. A narrower one stays itself.
  if (text <= '\u00ff') {
    stretch = Math.min(1, family.digit / (widthOf('0') || family.digit));
  }
  return { text, typeface, stretch, advance: width * stretch };
}

/** A proportional face stands in, and an i as wide as a digit would be a blot. */
function fixedPitchStretch(text: string, family: Family, { name }: LatinTypeface): number {
  // Forms in a fixed-pitch font line up their columns with spaces.
  const stretch = family.digit / (latinWidth(text === ' ' ? ' ' : '0', name) as number);
  return /[A-Z]/.test(text) ? stretch / CAPITAL_TO_DIGIT : stretch;
}
