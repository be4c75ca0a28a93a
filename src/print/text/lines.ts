import { textWidthOf } from '../../measure/text/characters.ts';
import { wrap } from '../../measure/text/wrap.ts';
import type { Glyph } from './glyphs.ts';

export type HorizontalAlignment = 'left' | 'center' | 'right' | 'justify' | 'distributed';

export interface Paragraph {
  readonly glyphs: readonly Glyph[];
  readonly align: HorizontalAlignment;
}

export interface Line extends Paragraph {
  readonly width: number;
  /** The largest font on the line, and the height that it asks for. */
  readonly size: number;
  readonly height: number;
}

/** Breaks at line feeds, and wherever else is needed to stay within the width. */
export function breakLines(paragraphs: readonly Paragraph[], width: number): Line[] {
  const lines: Line[] = [];
  for (const { glyphs, align } of paragraphs) {
    for (const { start, end, endsParagraph } of wrap(glyphs, width)) {
      const lineAlign = endsParagraph && align === 'justify' ? 'left' : align;
      lines.push(makeLine(glyphs.slice(start, end), lineAlign, glyphs[start] as Glyph));
    }
  }
  const final = paragraphs.at(-1)?.glyphs.at(-1);
  if (final?.written === '\n') lines.push(makeLine([], 'left', final));
  return lines;
}

/** `sample` gives an empty line its height. */
export function makeLine(
  glyphs: readonly Glyph[],
  align: HorizontalAlignment,
  sample: Glyph,
): Line {
  let size = sample.style.size;
  let height = sample.lineHeight;
  for (const glyph of glyphs) {
    size = Math.max(size, glyph.style.size);
    height = Math.max(height, glyph.lineHeight);
  }
  return { glyphs, align, width: textWidthOf(glyphs), size, height };
}

/** Returns the share of a line's spare room that lies to its left. */
export function shareLeft(align: HorizontalAlignment): number {
  return { left: 0, justify: 0, center: 0.5, distributed: 0.5, right: 1 }[align];
}
