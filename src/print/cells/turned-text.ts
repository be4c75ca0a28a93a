import { rotation } from '../geometry.ts';
import type { Box, Operation } from '../page.ts';
import type { Alignment } from '../style/look.ts';
import { drawBlock, heightOfLines, NEAR_FIT, shareAbove, widthOfLines } from '../text/block.ts';
import type { Glyph } from '../text/glyphs.ts';
import { breakLines, type HorizontalAlignment, shareLeft } from '../text/lines.ts';
import { drawVertical } from '../text/vertical.ts';

export interface DrawnText {
  readonly operations: Operation[];
  /** It is set if some of the text lies where it will not show. */
  readonly cut: boolean;
}

/** Draws text that is stacked or rotated. `across` is undefined in a cell of general alignment. */
export function drawTurned(
  glyphs: readonly Glyph[],
  box: Box,
  alignment: Alignment,
  across: HorizontalAlignment | undefined,
): DrawnText {
  const { rotation: angle, down, wraps, shrinks } = alignment;
  if (angle === 'stacked') {
    const rightToLeft = alignment.rightToLeft ?? (glyphs[0]?.written ?? '') > '\u2000';
    return drawVertical(glyphs, box, {
      across: across ?? 'center',
      down,
      wraps,
      shrinks,
      rightToLeft,
    });
  }
  const [sin = 0, cos = 0] = [Math.sin, Math.cos].map((f) => Math.abs(f((angle * Math.PI) / 180)));
  const starts = angle < 0 ? 'bottom' : 'top';
  const align = down === starts ? 'left' : down === 'top' || down === 'bottom' ? 'right' : 'center';
  const lines = breakLines([{ glyphs, align }], wraps ? box.height / sin : Infinity);
  const [length, depth] = [widthOfLines(lines), heightOfLines(lines)];
  const [width, height] = [length * cos + depth * sin, length * sin + depth * cos];
  const fit = Math.min(1, box.height / height);
  const scale = shrinks || fit >= NEAR_FIT ? fit : 1;

  const side = across ?? (angle === -90 || (angle > 0 && angle < 90) ? 'right' : 'left');
  const x = box.x + (box.width - width * scale) * shareLeft(side) + (width * scale) / 2;
  const y = box.y + (box.height - height * scale) * shareAbove(down) + (height * scale) / 2;
  const [long, deep] = [length * scale, depth * scale];
  const frame = { x: x - long / 2, y: y - deep / 2, width: long, height: deep };
  const operations = drawBlock({ lines, sizing: { scale, squeeze: 1 } }, frame, 'center');
  return {
    operations: [{ kind: 'group', transform: rotation(angle, x, y), operations }],
    cut: scale > fit,
  };
}
