import { STACKED_PITCH } from '../../measure/sheet/auto-height.ts';
import { rotation } from '../geometry.ts';
import type { Box, Operation } from '../page.ts';
import { ASCENT, shareAbove, type VerticalAlignment, widthOfLines } from './block.ts';
import { drawGlyphs, textOfGlyphs } from './draw-line.ts';
import type { Glyph } from './glyphs.ts';
import { breakLines, type HorizontalAlignment, type Line, shareLeft } from './lines.ts';

const TURNED = /[ーｰ―—‐－～〜…‥＝（）［］｛｝〔〕〈〉《》「」『』【】：；＿｜→←↑↓]/;
const IN_THE_CORNER = /[、。，．]/;
const SMALL_KANA = /[ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ]/;
const NEAR_FIT = 0.8;

export interface Stacking {
  readonly across: HorizontalAlignment;
  readonly down: VerticalAlignment;
  readonly wraps: boolean;
  readonly shrinks: boolean;
  readonly rightToLeft: boolean;
}

/** Draws upright characters one below another. `cut` says that some lie outside the box. */
export function drawVertical(
  glyphs: readonly Glyph[],
  box: Box,
  stacking: Stacking,
): { operations: Operation[]; cut: boolean } {
  const columns = columnsOf(glyphs, stacking.wraps ? box.height * STACKED_PITCH : Infinity);
  const tallest = widthOfLines(columns);
  const closest = columns.reduce((sum, column) => sum + column.size, 0);
  const fit = Math.min(1, box.height / tallest, columns.length > 1 ? box.width / closest : 1);
  const scale = stacking.shrinks || fit >= NEAR_FIT ? fit : 1;

  const natural = columns.reduce((sum, column) => sum + column.height, 0) * scale;
  const closeness = Math.min(1, Math.max(box.width, closest * scale) / natural);
  const start = box.x + (box.width - natural * closeness) * shareLeft(stacking.across);
  let passed = 0;
  const operations = columns.map((column) => {
    const width = column.height * scale * closeness;
    const offset = passed + width / 2;
    passed += width;
    const centre = start + (stacking.rightToLeft ? natural * closeness - offset : offset);
    return drawColumn(column, centre, box, stacking.down, scale);
  });
  return { operations, cut: scale > fit };
}

/** A column is broken like a line whose characters are as wide as they are tall. */
function columnsOf(glyphs: readonly Glyph[], height: number): Line[] {
  const squares = glyphs.map((glyph) => ({ ...glyph, width: glyph.size * STACKED_PITCH }));
  return breakLines([{ glyphs: squares, align: 'left' }], height);
}

function drawColumn(
  column: Line,
  centre: number,
  box: Box,
  down: VerticalAlignment,
  scale: number,
): Operation {
  const spare = box.height - column.width * scale;
  const spreads = down === 'distributed' && column.glyphs.length > 1 && spare > 0;
  const gap = spreads ? spare / (column.glyphs.length - 1) : 0;
  let top = box.y + (spreads || spare < 0 ? 0 : spare * shareAbove(down));
  const operations = column.glyphs.flatMap((square) => {
    const middle = top + (square.width * scale) / 2;
    top += square.width * scale + gap;
    return drawUpright(square, centre, middle, scale);
  });
  return { kind: 'group', reads: textOfGlyphs(column.glyphs), operations };
}

function drawUpright(square: Glyph, x: number, y: number, scale: number): Operation[] {
  const size = square.size * scale;
  const glyph = { ...square, width: square.advance * square.size };
  const shift = IN_THE_CORNER.test(glyph.text) ? 0.6 : SMALL_KANA.test(glyph.text) ? 0.1 : 0;
  const left = x - (glyph.width * scale) / 2 + shift * size;
  const baseline = y + (ASCENT - 0.5 - shift) * size;
  const operations = drawGlyphs([glyph], left, baseline, { scale, squeeze: 1 });
  return TURNED.test(glyph.text)
    ? [{ kind: 'group', transform: rotation(90, x, y), operations }]
    : operations;
}
