import { characterWidth, isFullWidthSign } from '../../measure/fonts/character-widths.ts';
import type { Family } from '../../measure/fonts/families.ts';
import { latinWidth } from '../../measure/fonts/latin-widths.ts';
import type { Fonts } from './load-fonts.ts';
import type { ShippedFace } from './shipped-faces.ts';
import { japaneseTypeface, japaneseWidth, latinTypeface } from './standard-fonts.ts';
import type { EmbeddedTypeface, Typeface } from './typeface.ts';

export interface FoundGlyph {
  readonly text: string;
  readonly typeface: Typeface;
  /** In ems, in that typeface. It is stretched to the room that the named font gives it. */
  readonly advance: number;
}

/** Looks for a character in one set of fonts. */
export type GlyphFinder = (text: string) => FoundGlyph | undefined;

/** Those that every reader is meant to supply. */
export function inStandardFonts(family: Family, bold: boolean): GlyphFinder {
  return (text) => {
    const latin = latinTypeface(family.serif, bold);
    const asLatin = isFullWidthSign(text, family) ? undefined : latinWidth(text, latin.name);
    if (asLatin !== undefined) return { text, typeface: latin, advance: asLatin };
    const advance = japaneseWidth(text);
    if (advance === undefined) return undefined;
    return { text, typeface: japaneseTypeface(family.serif, text), advance };
  };
}

export function inTypeface(typeface: EmbeddedTypeface): GlyphFinder {
  return (text) => {
    const glyph = typeface.glyphOf(text);
    return glyph && { text, typeface, advance: glyph.advanceWidth / typeface.font.unitsPerEm };
  };
}

/** The Japanese and the Latin face of the family's kind: first the one that is nearer in width. */
export function inShippedFonts(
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
