import type { Glyph } from 'fontkit/core';
import { splitCharacters } from '../../measure/text/characters.ts';
import { type EmbeddedTypeface, OUTLINE_OF_BOLD, SLANT } from '../../print/fonts/typeface.ts';
import type { TextOperation } from '../../print/page.ts';
import { newId, svg } from './svg.ts';

// What PDF readers put in the place of the standard fonts. Japanese ones must be of fixed pitch.
const GOTHIC =
  '"Hiragino Sans","Yu Gothic Medium","Yu Gothic",Meiryo,"Noto Sans CJK JP",sans-serif';
const MINCHO = '"Hiragino Mincho ProN","Yu Mincho","MS Mincho","Noto Serif CJK JP",serif';
const SANS = 'Helvetica,Arial,"Liberation Sans",sans-serif';
const SERIF = '"Times New Roman",Times,"Liberation Serif",serif';
/** Text is set at this size and scaled, since browsers round small sizes and have a smallest one. */
const EM = 100;

/** The outlines of the embedded glyphs that one page uses. */
export class Outlines {
  readonly element = svg('defs');
  private readonly ids = new Map<Glyph | undefined, string>();

  idOf(glyph: Glyph | undefined): string {
    let id = this.ids.get(glyph);
    if (!id) {
      this.ids.set(glyph, (id = newId()));
      this.element.append(svg('path', { id, d: glyph?.path.toSVG() }));
    }
    return id;
  }
}

export function drawText(text: TextOperation, outlines: Outlines): SVGElement {
  const { typeface } = text;
  if (typeface.kind === 'embedded') return drawOutlines(text, typeface, outlines);
  const [sans, serif] = typeface.kind === 'latin' ? [SANS, SERIF] : [GOTHIC, MINCHO];
  const drawn = svg(
    'text',
    {
      ...inkOf(text, EM, 1),
      'font-family': typeface.serif ? serif : sans,
      'font-size': EM,
      'font-weight': typeface.kind === 'latin' && typeface.bold ? 'bold' : 'normal',
      // Whichever font the browser has, the text takes the room that it takes in the PDF.
      textLength: (text.width * EM) / text.size / text.stretch,
      lengthAdjust: 'spacingAndGlyphs',
    },
    [text.text],
  );
  drawn.style.whiteSpace = 'pre';
  return drawn;
}

/** The very glyphs that the PDF embeds, without asking the browser to load the font. */
function drawOutlines(
  text: TextOperation,
  typeface: EmbeddedTypeface,
  outlines: Outlines,
): SVGElement {
  let x = 0;
  const glyphs = splitCharacters(text.text).map((character) => {
    const glyph = typeface.glyphOf(character);
    const drawn = svg('use', { href: `#${outlines.idOf(glyph)}`, x });
    x += glyph?.advanceWidth ?? 0;
    return drawn;
  });
  const ink = inkOf(text, typeface.font.unitsPerEm, -1);
  return svg('g', { ...ink, role: 'img', 'aria-label': text.text }, glyphs);
}

/** For glyphs drawn `em` units high, whose y runs down (1) or up (-1). */
function inkOf(text: TextOperation, em: number, down: 1 | -1): Record<string, string | number> {
  const unit = text.size / em;
  const lean = text.slanted ? -SLANT * unit * down : 0;
  const ink = {
    transform: `matrix(${unit * text.stretch} 0 ${lean} ${unit * down} ${text.x} ${text.y})`,
    fill: `#${text.colour}`,
  };
  if (!text.thickened) return ink;
  return {
    ...ink,
    stroke: ink.fill,
    'stroke-width': em * OUTLINE_OF_BOLD,
    'stroke-linejoin': 'round',
  };
}
