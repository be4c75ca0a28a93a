import { shownAs } from '../../measure/fonts/character-widths.ts';
import type { Family } from '../../measure/fonts/families.ts';
import { VARIATION_SELECTOR } from '../../measure/text/characters.ts';
import type { StandIn } from '../../messages/print.ts';
import { type FoundGlyph, inShippedFonts, inStandardFonts, inTypeface } from './find-glyph.ts';
import type { Fonts } from './load-fonts.ts';

/** The printer's mark for a character that is not to hand. */
const GETA = '〓';
/** Where a font has only one of a pair, nobody would tell the other from it. */
const LOOK_ALIKES: Readonly<Record<string, string>> = {
  '✔': '✓',
  '〜': '～',
  '～': '〜',
  '−': '－',
  '－': '−',
  '∥': '‖',
};
const BOX = '□';
/** Forms are full of these, and few Japanese fonts have them. */
const MARKED_BOXES: Readonly<Record<string, Mark>> = { '☐': 'none', '☑': 'tick', '☒': 'cross' };

/** How one character is drawn. */
export interface Choice extends FoundGlyph {
  /** Drawn over `text`, where the two together make the character. */
  readonly mark?: Mark;
  /** Set if the font lacks the character: what was drawn in its place. */
  readonly standIn?: StandIn;
}

export type Mark = 'none' | 'tick' | 'cross';

/** The administrator's font comes first, then the shipped ones, and last the reader's. */
export function chooseGlyph(written: string, family: Family, bold: boolean, fonts: Fonts): Choice {
  const character = written === '\n' ? ' ' : shownAs(written, family);
  const standard = inStandardFonts(family, bold);
  const shipped = fonts.shipped && inShippedFonts(fonts.shipped, family, bold);
  const first = fonts.own ? inTypeface(fonts.own) : (shipped ?? standard);
  const inAny = (text: string): FoundGlyph | undefined =>
    first(text) ??
    shipped?.(text) ??
    (fonts.shipped && inTypeface(fonts.shipped('symbols'))(text)) ??
    standard(text);

  const found = first(character) ?? first(LOOK_ALIKES[character] ?? character);
  if (found && first === standard && character.length > 1)
    return { ...found, standIn: 'up-to-reader' };
  if (found) return found;
  const mark = MARKED_BOXES[character];
  if (mark) return { ...(inAny(BOX) as FoundGlyph), mark };
  if (/\s/.test(character)) return inAny(' ') as FoundGlyph;

  const other = inAny(character);
  if (other) return { ...other, standIn: standInFor(other, fonts) };
  const base = inAny(character.replace(VARIATION_SELECTOR, ''));
  if (base) return { ...base, standIn: 'base-form' };
  return { ...(inAny(GETA) as FoundGlyph), standIn: 'geta' };
}

/** Of a character that the first font lacks. A shipped symbol among shipped text is no stand-in. */
function standInFor({ typeface }: FoundGlyph, { own, shipped }: Fonts): StandIn | undefined {
  if (shipped && typeface.kind !== 'embedded') return 'up-to-reader';
  return own && 'standard-font';
}
