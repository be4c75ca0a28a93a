import { characterWidth } from '../../measure/fonts/character-widths.ts';
import { type PrinterMetrics, WINDOWS } from '../../measure/fonts/devices.ts';
import { type Family, familyNamed } from '../../measure/fonts/families.ts';
import { charactersOf, type MeasuredCharacter } from '../../measure/text/characters.ts';
import { chooseGlyph, type ChosenGlyph, type Fonts } from '../fonts/choose-glyph.ts';
import { asShownIn } from '../fonts/symbol-fonts.ts';
import type { Colour } from '../page.ts';

export interface TextStyle {
  readonly font: string;
  readonly size: number;
  readonly colour: Colour;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly strike?: boolean;
  readonly underline?: 'single' | 'double';
  readonly script?: 'superscript' | 'subscript';
}

export interface StyledText {
  readonly text: string;
  readonly style: TextStyle;
}

/**
 * A character that is ready to draw, and as wide as in the font that is named. One object serves
 * every use of it in one style.
 */
export interface Glyph extends ChosenGlyph, MeasuredCharacter {
  readonly style: TextStyle;
  /** This is in points. It is less than the style's in a superscript or subscript. */
  readonly size: number;
}

/** A line feed comes through as a glyph of no width. */
export type Typesetter = (spans: readonly StyledText[]) => Glyph[];

const SCRIPT_SCALE = 2 / 3;

/** It keeps every glyph that it makes. */
export function createTypesetter(
  fonts: Fonts = {},
  printer: PrinterMetrics = WINDOWS,
  onGlyphMade?: () => void,
): Typesetter {
  // Equal styles share one object, since a run of text is parted wherever the object changes.
  type Known = {
    readonly style: TextStyle;
    readonly family: Family;
    readonly glyphs: Map<string, Glyph>;
  };
  const byValue = new Map<string, Known>();
  const byIdentity = new WeakMap<TextStyle, Known>();

  function knownIn(style: TextStyle): Known {
    let known = byIdentity.get(style);
    if (known) return known;
    const key = JSON.stringify(style);
    const family = familyNamed(style.font);
    const drawn = family.isBold ? { ...style, bold: true } : style;
    known = byValue.get(key) ?? { style: drawn, family, glyphs: new Map() };
    byValue.set(key, known);
    byIdentity.set(style, known);
    return known;
  }

  function measure(written: string, style: TextStyle, family: Family): Glyph {
    onGlyphMade?.();
    const choice = chooseGlyph(written, family, style.bold ?? false, fonts);
    const size = style.script ? style.size * SCRIPT_SCALE : style.size;
    const ems = choice.advance && characterWidth(written, family, style.bold ?? false);
    const width = printer.advance(ems, { name: style.font, size });
    const lineHeight = printer.lineHeight({ name: style.font, size: style.size });
    // Every glyph has the same keys in the same order, which makes reading them several times
    // faster.
    const { text, typeface, advance, mark, standIn } = choice;
    return { text, typeface, advance, mark, standIn, written, style, size, width, lineHeight };
  }

  return (spans) => {
    const result: Glyph[] = [];
    for (const { text, style: written } of spans) {
      const { style, family, glyphs } = knownIn(written);
      for (const character of charactersOf(asShownIn(style.font, text))) {
        let glyph = glyphs.get(character);
        if (!glyph) glyphs.set(character, (glyph = measure(character, style, family)));
        result.push(glyph);
      }
    }
    return result;
  };
}
