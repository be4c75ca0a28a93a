import { textWidthOf } from '../../measure/text/characters.ts';
import type { Box, Operation, TextOperation } from '../page.ts';
import type { PhoneticGuides } from '../sheet/phonetic-guides.ts';
import type { Look } from '../style/look.ts';
import { ASCENT } from '../text/block.ts';
import { drawLine, textOfGlyphs } from '../text/draw-line.ts';
import type { Glyph } from '../text/glyphs.ts';
import { makeLine } from '../text/lines.ts';

/**
 * Returns the room that the guides take from the top of the cell. Wrapped lines already hold half
 * of it.
 */
export function roomAbove(
  guides: PhoneticGuides | undefined,
  { alignment, text }: Look,
  box: Box,
): number {
  if (!guides || alignment.rotation !== 0) return 0;
  return Math.max(0, Math.min(guides.size / (alignment.wraps ? 2 : 1), box.height - text.size));
}

/** Leaves room for the guides between wrapped lines. */
export function spacedFor({ size }: PhoneticGuides, glyphs: readonly Glyph[]): Glyph[] {
  return glyphs.map((glyph) => ({ ...glyph, lineHeight: glyph.lineHeight + size }));
}

/**
 * Draws the guides over the text as it was drawn, so that they follow its alignment, wrapping and
 * shrinking.
 */
export function drawGuides(
  { runs, alignment }: PhoneticGuides,
  glyphs: readonly Glyph[],
  drawn: readonly Operation[],
): Operation[] {
  const places = placesOf(glyphs, textsIn(drawn));
  const align = alignment === 'center' || alignment === 'distributed' ? alignment : 'left';
  return runs.flatMap((run) => {
    const under = places.filter(({ offset }) => run.start <= offset && offset < run.end);
    const [first, sample] = [under[0], run.glyphs[0]];
    if (!first || !sample) return [];
    const last = under.findLast(({ top }) => Math.abs(top - first.top) < first.size / 2) ?? first;
    const line = makeLine(run.glyphs, align, sample);
    const { scale } = first;
    // A long reading is narrowed where it would run into the next.
    const next = places.find(
      ({ offset }) => offset >= run.end && runs.some(({ start }) => start === offset),
    );
    const room = next && next.left > first.left ? next.left - first.left : Infinity;
    const squeeze = Math.min(1, room / (line.width * scale));
    const baseline = first.top - (1 - ASCENT) * line.size * scale;
    return drawLine(line, first.left, last.right - first.left, baseline, { scale, squeeze });
  });
}

function textsIn(operations: readonly Operation[]): TextOperation[] {
  return operations.flatMap((each) =>
    each.kind === 'group' ? textsIn(each.operations) : each.kind === 'text' ? each : [],
  );
}

type Place = Record<'offset' | 'left' | 'right' | 'top' | 'size' | 'scale', number>;

/**
 * Returns the place of each glyph that was drawn. Spaces and line feeds at the ends of lines have
 * none.
 */
function placesOf(glyphs: readonly Glyph[], texts: readonly TextOperation[]): Place[] {
  const places: Place[] = [];
  let [index, offset] = [0, 0];
  for (const { text, x, y, width, size } of texts) {
    const own: { glyph: Glyph; offset: number }[] = [];
    for (let rest = text; rest !== '' && index < glyphs.length; index++) {
      const glyph = glyphs[index] as Glyph;
      const shown = [glyph.text, textOfGlyphs([glyph])].find((each) => rest.startsWith(each));
      if (shown) own.push({ glyph, offset });
      rest = rest.slice(shown?.length ?? 0);
      offset += glyph.written.length;
    }
    const stretch = width / (textWidthOf(own.map(({ glyph }) => glyph)) || 1);
    let right = x;
    for (const { glyph, offset: at } of own) {
      const left = right;
      right += glyph.width * stretch;
      places.push({
        offset: at,
        left,
        right,
        top: y - ASCENT * size,
        size,
        scale: size / glyph.size,
      });
    }
  }
  return places;
}
