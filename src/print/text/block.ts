import type { Box, Operation } from '../page.ts';
import { drawLine, FULL_SIZE, type Sizing } from './draw-line.ts';
import { breakLines, type Line, type Paragraph } from './lines.ts';

export type VerticalAlignment = 'top' | 'center' | 'bottom' | 'distributed';

/** The baseline lies this far down a character's square. */
export const ASCENT = 0.86;
const TIGHTEST_LEADING = 1.05;
/**
 * If a font's widths are only guessed, text that fits when reduced to this share may well fit in
 * Excel.
 */
export const NEAR_FIT = 0.85;
const NEAR_FIT_STEPS = 4;
const ROUNDING = 0.001;

export interface TextBlock {
  readonly lines: readonly Line[];
  readonly sizing: Sizing;
}

export function heightOfLines(lines: readonly Line[]): number {
  return lines.reduce((sum, line) => sum + line.height, 0);
}

export function widthOfLines(lines: readonly Line[]): number {
  return lines.reduce((widest, line) => Math.max(widest, line.width), 0);
}

/** Wraps the text, a little smaller if that is all that it takes to show the whole of it. */
export function wrapToFit(
  paragraphs: readonly Paragraph[],
  box: Box,
  smallest = NEAR_FIT,
): TextBlock {
  const whole = { lines: breakLines(paragraphs, box.width), sizing: FULL_SIZE };
  if (!isTooTall(whole, box)) return whole;
  for (let step = 0; step <= NEAR_FIT_STEPS; step++) {
    const scale = 1 - ((1 - smallest) * step) / NEAR_FIT_STEPS;
    const lines = breakLines(paragraphs, box.width / scale);
    // Nothing is lost with the blank lines that people leave at the end of a note.
    while (lines.at(-1)?.glyphs.every(({ written }) => written.trim() === '')) lines.pop();
    const block = { lines, sizing: { scale, squeeze: 1 } };
    if (!isTooTall(block, box)) return block;
  }
  return whole;
}

/** Tells whether some line cannot be shown, even with the lines set close. */
export function isTooTall({ lines, sizing }: TextBlock, box: Box): boolean {
  return lines.length > 1 && tightHeight(lines) * sizing.scale > box.height;
}

function tightHeight(lines: readonly Line[]): number {
  return lines.reduce((sum, line) => sum + tightLine(line), 0);
}

function tightLine({ size, height }: Line): number {
  return Math.min(height, size * TIGHTEST_LEADING);
}

/** With `dropsOutside`, lines that lie wholly beyond the box are left out. */
export function drawBlock(
  block: TextBlock,
  box: Box,
  down: VerticalAlignment,
  dropsOutside = false,
): Operation[] {
  const { lines, sizing } = block;
  const natural = heightOfLines(lines) * sizing.scale;
  const tight = tightHeight(lines) * sizing.scale;
  const tooTall = isTooTall(block, box);
  // 1 keeps each font's own leading, and 0 sets the lines as close as can be read.
  const keepsLeading = tooTall || natural <= Math.max(box.height, tight);
  const ease = keepsLeading ? 1 : Math.max(0, (box.height - tight) / (natural - tight));
  const spare = box.height - (tight + (natural - tight) * ease);
  const spreads = down === 'distributed' && lines.length > 1 && spare > 0;
  const gap = spreads ? spare / (lines.length - 1) : 0;
  // Text that does not fit shows its beginning.
  const share = spreads || (tooTall && dropsOutside) ? 0 : shareAbove(down);

  const operations: Operation[] = [];
  let top = box.y + spare * share;
  for (const line of lines) {
    const size = line.size * sizing.scale;
    const least = tightLine(line) * sizing.scale;
    const height = least + (line.height * sizing.scale - least) * ease;
    const baseline = top + (height - size) / 2 + ASCENT * size;
    if (dropsOutside && top >= box.y + box.height) break;
    for (const drawn of drawLine(line, box.x, box.width, baseline, sizing)) operations.push(drawn);
    top += height + gap;
  }
  return operations;
}

/**
 * Draws the part of a box's text that one page shows. No line is cut: each goes to the page that
 * holds its middle.
 */
export function drawPartOfBlock(
  block: TextBlock,
  box: Box,
  down: VerticalAlignment,
  page: Box,
): Operation[] {
  const { lines, sizing } = block;
  const natural = heightOfLines(lines);
  const height = isTooTall(block, box) ? natural : Math.min(natural * sizing.scale, box.height);
  let y = box.y + Math.max(0, box.height - height) * shareAbove(down);
  const top = Math.max(box.y, page.y);
  const bottom = Math.min(box.y + box.height, page.y + page.height);
  const shown = lines.flatMap((line) => {
    const pitch = (line.height * height) / natural;
    y += pitch;
    // A middle that falls on the break itself belongs to one page, however the sums round.
    const middle = y - pitch / 2 + ROUNDING;
    return top <= middle && middle < bottom ? { line, top: y - pitch, bottom: y } : [];
  });
  const [first, last] = [shown[0], shown.at(-1)];
  if (!first || !last) return [];
  const own = shown.map(({ line }) => line);
  const room = Math.min(last.bottom - first.top, bottom - top);
  const scale = Math.min(sizing.scale, (room - ROUNDING) / tightHeight(own));
  const frame = { ...box, y: Math.max(top, Math.min(first.top, bottom - room)), height: room };
  return drawBlock({ lines: own, sizing: { ...sizing, scale } }, frame, 'top');
}

export function shareAbove(down: VerticalAlignment): number {
  return { top: 0, center: 0.5, distributed: 0.5, bottom: 1 }[down];
}
