import { widthOf } from '../../measure/text/characters.ts';
import type { Look } from '../style/look.ts';
import { type Glyph, type Typesetter } from '../text/glyphs.ts';
import type { Content } from './content.ts';

/** Excel would show ###. A small amount is of more use on paper, down to this share of its size. */
const SMALLEST_NUMBER = 0.5;

const MOST_COPIES = 1000;

/** A number's glyphs for that width: never cut off. Undefined if it can't be shown. */
export function fitNumber(
  value: number,
  content: Content,
  look: Look,
  width: number,
  typeset: Typesetter,
): readonly Glyph[] | undefined {
  if (content.formatted.overflows) return undefined;
  let { glyphs } = content;
  if (look.alignment.shrinks || widthOf(glyphs) <= width) return glyphs;
  // The General format gives up decimals to fit.
  const decimals = look.numberFormat === 'General' && /^-?\d+\.(\d+)$/.exec(content.formatted.text);
  for (let places = (decimals ? (decimals[1]?.length ?? 0) : 0) - 1; places > 0; places--) {
    const rounded = Number(value.toFixed(places));
    if (rounded === 0) break;
    glyphs = typeset([{ text: String(rounded), style: content.style }]);
    if (widthOf(glyphs) <= width) break;
  }
  return widthOf(glyphs) * SMALLEST_NUMBER <= width ? glyphs : undefined;
}

/** As many copies as fit, and at least `least`. */
export function repeated(glyphs: readonly Glyph[], width: number, least: number): Glyph[] {
  const each = widthOf(glyphs);
  const copies = Math.max(least, each > 0 ? Math.min(MOST_COPIES, Math.floor(width / each)) : 0);
  return Array.from({ length: copies }, () => glyphs).flat();
}

/** Puts in what `*` repeats in a number format, as accounting formats do between ¥ and the amount. */
export function padded(
  glyphs: readonly Glyph[],
  content: Content,
  width: number,
  typeset: Typesetter,
): readonly Glyph[] {
  const { fill } = content.formatted;
  const room = width - widthOf(glyphs);
  if (!fill || room <= 0) return glyphs;
  const unit = typeset([{ text: fill.character, style: content.style }]);
  // One wide space, so that both ends touch the cell's edges exactly.
  const padding =
    fill.character === ' '
      ? unit.map((space) => ({ ...space, width: room }))
      : repeated(unit, room, 0);
  return [...glyphs.slice(0, fill.at), ...padding, ...glyphs.slice(fill.at)];
}
