import type { CellFormat, Font } from '../../xlsx/styles.ts';
import { WINDOWS } from '../fonts/printers.ts';
import { lineHeight } from '../fonts/screen.ts';
import { type CellText, lineHeights, measureText } from './measure-text.ts';
import { textWidths } from './text-margins.ts';

/**
 * Excel never fits a row again once its height is stored, and a spare line is better than a clipped
 * one. Hinting makes letters wider on some screens, and printers differ a little.
 */
const USABLE = { screen: 0.92, print: 0.98 };
const SPARE_POINTS = 2;

/**
 * The height to store for wrapped text in a box that many pixels wide, so that all of it shows both
 * on the screen and in print. 0 if one line holds it.
 */
export function wrappedHeight(
  text: CellText,
  format: CellFormat,
  boxWidth: number,
  normalFont: Font,
): number {
  if (format.alignment?.number('textRotation') || boxWidth === 0) return 0;
  const { screen, print } = textWidths(boxWidth, format, normalFont);
  const width = Math.min(screen * USABLE.screen, print * USABLE.print);
  const isShort = typeof text === 'string' && text.length * format.font.size <= width;
  if (isShort && !/[\r\n]/.test(text)) return 0;
  const lines = lineHeights(measureText(text, format.font), width);
  const [first = 0, ...others] = lines;
  if (others.length === 0) return first > lineHeight(format.font) ? first : 0;
  // Rows shrink in print as the Normal font's line does, which the cell's own font may not.
  const growth = Math.max(1, printedShare(format.font) / printedShare(normalFont));
  return lines.reduce((sum, height) => sum + height) * growth + SPARE_POINTS;
}

function printedShare(font: Font): number {
  return WINDOWS.lineHeight(font) / lineHeight(font);
}
