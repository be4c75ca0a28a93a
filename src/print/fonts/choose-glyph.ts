import { isFullWidthSign, shownAs } from '../../measure/fonts/character-widths.ts';
import type { Family } from '../../measure/fonts/families.ts';
import { latinWidth } from '../../measure/fonts/latin-widths.ts';
import { VARIATION_SELECTOR } from '../../measure/text/characters.ts';
import { japaneseTypeface, japaneseWidth, latinTypeface } from './standard-fonts.ts';
import type { EmbeddedTypeface, Typeface } from './typeface.ts';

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

/** How one character is drawn. */
export interface Choice {
  readonly text: string;
  readonly typeface: Typeface;
  /** In ems, in that typeface. It is stretched to the room that the named font gives it. */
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
    embedded ? embeddedGlyph(text, embedded) : standardGlyph(text, family, bold);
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
  const latin = latinTypeface(family.serif, bold);
  const asLatin = isFullWidthSign(text, family) ? undefined : latinWidth(text, latin.name);
  if (asLatin !== undefined) return { text, typeface: latin, advance: asLatin };
  const advance = japaneseWidth(text);
  if (advance === undefined) return undefined;
  return { text, typeface: japaneseTypeface(family.serif, text), advance };
}

function embeddedGlyph(text: string, typeface: EmbeddedTypeface): Choice | undefined {
  const glyph = typeface.glyphOf(text);
  return glyph && { text, typeface, advance: glyph.advanceWidth / typeface.font.unitsPerEm };
}
