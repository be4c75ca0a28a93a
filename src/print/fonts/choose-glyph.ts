import {
  characterWidth,
  isFullWidthSign,
  latinWidth,
  shownAs,
} from '../../measure/fonts/character-widths.ts';
import type { Family } from '../../measure/fonts/families.ts';
import { VARIATION_SELECTOR } from '../../measure/text/characters.ts';
import type { StandIn } from '../../messages/print.ts';
import type { ShippedFace, ShippedFonts } from './shipped-faces.ts';
import { japaneseTypeface, japaneseWidth, latinTypeface } from './standard-fonts.ts';
import type { EmbeddedTypeface, Typeface } from './typeface.ts';

/** Japanese printers use this mark for a character that they lack. */
const GETA = '〓';
/** If a font has only one of a pair, it is used for both, since nobody could tell them apart. */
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
const MARKED_BOXES: Readonly<Record<string, BoxMark>> = { '☐': 'none', '☑': 'tick', '☒': 'cross' };

/** Says how one character is drawn. */
export interface ChosenGlyph extends FoundGlyph {
  /** It is drawn over `text`, and the two together make the character. */
  readonly mark?: BoxMark;
  /** If the font lacks the character, this says what was drawn in its place. */
  readonly standIn?: StandIn;
}

export type BoxMark = 'none' | 'tick' | 'cross';

/** The administrator's font comes first, then the shipped ones, and last the reader's. */
export function chooseGlyph(
  written: string,
  family: Family,
  bold: boolean,
  fonts: Fonts,
): ChosenGlyph {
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

/**
 * Says what replaces a character that the first font lacks. A shipped symbol among shipped text
 * needs no notice.
 */
function standInFor({ typeface }: FoundGlyph, { own, shipped }: Fonts): StandIn | undefined {
  if (shipped && typeface.kind !== 'embedded') return 'up-to-reader';
  return own && 'standard-font';
}

interface FoundGlyph {
  readonly text: string;
  readonly typeface: Typeface;
  /**
   * This is its width in ems, in that typeface. It is stretched to the room that the named font
   * gives it.
   */
  readonly advance: number;
}

/** Looks for a character in one set of fonts. */
export type GlyphFinder = (text: string) => FoundGlyph | undefined;

/** Looks in the fonts that every PDF reader is meant to supply. */
function inStandardFonts(family: Family, bold: boolean): GlyphFinder {
  return (text) => {
    const latin = latinTypeface(family.serif, bold);
    const asLatin = isFullWidthSign(text, family) ? undefined : latinWidth(text, latin.name);
    if (asLatin !== undefined) return { text, typeface: latin, advance: asLatin };
    const advance = japaneseWidth(text);
    if (advance === undefined) return undefined;
    return { text, typeface: japaneseTypeface(family.serif, text), advance };
  };
}

function inTypeface(typeface: EmbeddedTypeface): GlyphFinder {
  return (text) => {
    const glyph = typeface.glyphOf(text);
    return glyph && { text, typeface, advance: glyph.advanceWidth / typeface.font.unitsPerEm };
  };
}

/**
 * Looks in the Japanese and the Latin face of the family's kind. The one that is nearer in width is
 * tried first.
 */
function inShippedFonts(
  open: NonNullable<Fonts['shipped']>,
  family: Family,
  bold: boolean,
): GlyphFinder {
  const japanese: ShippedFace = family.serif ? 'mincho' : 'gothic';
  const latin: ShippedFace = `${family.serif ? 'serif' : 'sans'}${bold ? '-bold' : ''}`;
  const isNarrow = (text: string): boolean =>
    !isFullWidthSign(text, family) &&
    (latinWidth(text, 'Helvetica') !== undefined || characterWidth(text, family, bold) < 1);
  const inFace = (face: ShippedFace, text: string): FoundGlyph | undefined =>
    inTypeface(open(face))(text);
  const hasHalfWidth = (text: string): boolean => (inFace(japanese, text)?.advance ?? 1) < 1;
  return (text) => {
    const isLatin = isNarrow(text) && !(family.fixedPitch && hasHalfWidth(text));
    const [first, second] = isLatin ? [latin, japanese] : [japanese, latin];
    return inFace(first, text) ?? inFace(second, text);
  };
}

/** Holds the fonts that a printout can embed. With neither, the PDF reader supplies the fonts. */
export interface Fonts {
  readonly own?: EmbeddedTypeface;
  readonly shipped?: (face: ShippedFace) => EmbeddedTypeface;
}

export async function loadFonts(own?: Uint8Array, shipped?: ShippedFonts): Promise<Fonts> {
  if (!own && !shipped) return {};
  // fontkit takes longer to start than a page takes to draw, and a preview may do without it.
  const { openFont, openShipped } = await import(/* webpackMode: "eager" */ './open-font.ts');
  return {
    own: own && (await openFont(own)),
    shipped: shipped && ((face) => openShipped(shipped, face)),
  };
}
