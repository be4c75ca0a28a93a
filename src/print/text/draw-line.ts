import { widthOf } from '../../measure/text/characters.ts';
import { isBetweenWords } from '../../measure/text/wrap.ts';
import { isBoldFace } from '../fonts/typeface.ts';
import { rectangle } from '../geometry.ts';
import type { Operation, Text } from '../page.ts';
import type { Glyph } from './glyphs.ts';
import { type Line, shareLeft } from './lines.ts';
import { drawMark } from './marks.ts';
import { evenRuns, stretchOf } from './stretch.ts';

/** These are ems from the baseline, downwards. */
const SCRIPT_OFFSET = { superscript: -0.33, subscript: 0.12 };
const UNDERLINE_OFFSETS = { single: [0.14], double: [0.12, 0.23] };
const STRIKE_OFFSET = -0.33;
const RULE_THICKNESS = 0.055;
/** A cell can hold a longer string than a PDF may. */
const LONGEST_RUN = 4000;

export interface Sizing {
  /** Of the whole text. */
  readonly scale: number;
  /** Of its width alone. */
  readonly squeeze: number;
}

export const FULL_SIZE: Sizing = { scale: 1, squeeze: 1 };

/** Draws a line, aligned in the room from `left` across `width`. */
export function drawLine(
  line: Line,
  left: number,
  width: number,
  baseline: number,
  sizing: Sizing,
): Operation[] {
  const factor = sizing.scale * sizing.squeeze;
  const spare = width - line.width * factor;
  const spreads = spare > 0 && (line.align === 'justify' || line.align === 'distributed');
  const words = spreads ? splitWhere(line.glyphs, isBetweenWords) : [];
  if (words.length < 2) {
    return drawGlyphs(line.glyphs, left + spare * shareLeft(line.align), baseline, sizing);
  }
  const gap = spare / (words.length - 1);
  let x = left;
  const operations = words.flatMap((word, index) => {
    const drawn = drawGlyphs(word, x, baseline, sizing, index < words.length - 1 ? gap : 0);
    x += widthOf(word) * factor + gap;
    return drawn;
  });
  return [{ kind: 'group', reads: textOf(line.glyphs), operations }];
}

/** `gap` is room after the last glyph, across which its underline runs on. */
export function drawGlyphs(
  glyphs: readonly Glyph[],
  left: number,
  baseline: number,
  { scale, squeeze }: Sizing,
  gap = 0,
): Operation[] {
  const operations: Operation[] = [];
  const runs = splitWhere(glyphs, drawnOtherwise).flatMap(evenRuns);
  let x = left;
  for (const run of runs) {
    const glyph = run[0] as Glyph;
    const { typeface, style, size, mark, written } = glyph;
    const room = widthOf(run) * scale * squeeze;
    const { stretch, share } = stretchOf(run);
    const text: Text = {
      kind: 'text',
      text: textOf(run),
      x: x + (room * (1 - share)) / 2,
      y: baseline + (style.script ? SCRIPT_OFFSET[style.script] * style.size * scale : 0),
      typeface,
      size: size * scale,
      colour: style.colour,
      thickened: !!style.bold && !isBoldFace(typeface),
      slanted: !!style.italic,
      stretch: stretch * squeeze,
      width: room * share,
    };
    if (mark) {
      const parts = [{ ...text, text: glyph.text }, ...drawMark(mark, text)];
      operations.push({ kind: 'group', reads: written, operations: parts });
    } else if (text.text.trim() !== '' || runs.length > 1) operations.push(text);
    const offsets = style.underline ? UNDERLINE_OFFSETS[style.underline] : [];
    for (const offset of style.strike ? [...offsets, STRIKE_OFFSET] : offsets) {
      const width = room + (run === runs.at(-1) ? gap : 0);
      const box = { x, y: text.y + offset * text.size, width, height: RULE_THICKNESS * text.size };
      operations.push({ kind: 'path', segments: rectangle(box), fill: { colour: style.colour } });
    }
    x += room;
  }
  return operations;
}

export function textOf(glyphs: readonly Glyph[]): string {
  let text = '';
  for (const glyph of glyphs) text += glyph.mark ? glyph.written : glyph.text;
  return text;
}

function drawnOtherwise(a: Glyph, b: Glyph): boolean {
  if (a.mark || b.mark) return true;
  return a.typeface !== b.typeface || a.style !== b.style;
}

function splitWhere(glyphs: readonly Glyph[], differ: (a: Glyph, b: Glyph) => boolean): Glyph[][] {
  const parts: Glyph[][] = [];
  let part: Glyph[] = [];
  for (const glyph of glyphs) {
    const previous = part.at(-1);
    if (!previous || part.length === LONGEST_RUN || differ(previous, glyph))
      parts.push((part = []));
    part.push(glyph);
  }
  return parts;
}
