import type { Font, Glyph } from 'fontkit/core';
import type { LatinFace } from '../../measure/fonts/character-widths.ts';
import { damagedFont } from '../../messages/print.ts';
import { Refusal } from '../../problems/errors.ts';
import type { Subset } from './subset.ts';

/** A font as the PDF names it: one that readers supply, or one that the PDF carries. */
export type Typeface = JapaneseTypeface | LatinTypeface | EmbeddedTypeface;

export interface JapaneseTypeface {
  readonly kind: 'japanese';
  readonly serif: boolean;
  /**
   * It is set for 𠮷 and the like. Their codes have four bytes, which PDF readers refuse in a map
   * to Unicode.
   */
  readonly beyondBasicPlane: boolean;
}

export interface LatinTypeface {
  readonly kind: 'latin';
  readonly name: LatinFace;
  readonly serif: boolean;
  readonly bold: boolean;
}

export interface EmbeddedTypeface {
  readonly kind: 'embedded';
  readonly name: string;
  readonly bold: boolean;
  readonly font: Font;
  readonly outlines: 'truetype' | 'cff';
  createSubset(): Subset;
  /** `character` is one item of `splitCharacters`. */
  glyphOf(character: string): Glyph | undefined;
}

/**
 * Bold is imitated with an outline this many ems wide, and italic with this lean per unit of
 * height.
 */
export const OUTLINE_OF_BOLD = 0.03;
export const SLANT = 0.21;

export function isBoldFace(typeface: Typeface): boolean {
  return typeface.kind !== 'japanese' && typeface.bold;
}

/** fontkit reads lazily, so damage can come to light at any use of the font. */
export function readingFont<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(damagedFont());
  }
}
