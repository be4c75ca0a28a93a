import { eastAsianWidth } from 'get-east-asian-width';
import { digitWidth, lineHeight, PIXELS_PER_POINT } from '../../xlsx/measure.ts';
import type { CellFormat, Font } from '../../xlsx/styles.ts';

const CELL_PADDING = 5;
/** Letters are wider on paper and in a substituted font. A spare line is better than a clipped one. */
const USABLE = 0.92;
const INDENT_IN_DIGITS = 1.3;
/** Excel breaks Latin text between words, and Japanese between any two characters. */
const UNBROKEN = /[!-,.-~]+-*|./gsu;

/** The points that wrapped text needs in a box that many pixels wide; 0 if one line holds it. */
export function wrappedHeight(
  text: string,
  { font, alignment }: CellFormat,
  boxWidth: number,
): number {
  if (alignment?.number('textRotation') || boxWidth === 0) return 0;
  const indent = (alignment?.number('indent') ?? 0) * INDENT_IN_DIGITS * digitWidth(font);
  const width = Math.max((boxWidth - CELL_PADDING - indent) * USABLE, fullWidth(font));
  if (text.length * fullWidth(font) <= width && !text.includes('\n')) return 0;
  const lines = text.split('\n').reduce((count, line) => count + countLines(line, font, width), 0);
  return lines > 1 ? lines * lineHeight(font) + 2 : 0;
}

function fullWidth(font: Font): number {
  return Math.round(font.size * PIXELS_PER_POINT);
}

function countLines(line: string, font: Font, width: number): number {
  const [half, full] = [digitWidth(font), fullWidth(font)];
  let [lines, used] = [1, 0];
  for (const [word] of line.matchAll(UNBROKEN)) {
    const isWide = eastAsianWidth(word.codePointAt(0) ?? 0, { ambiguousAsWide: true }) === 2;
    const size = isWide ? full : word.length * half;
    if (used > 0 && used + size > width && word !== ' ') [lines, used] = [lines + 1, 0];
    for (used += size; used > width && word !== ' '; used -= width) lines++;
  }
  return lines;
}
