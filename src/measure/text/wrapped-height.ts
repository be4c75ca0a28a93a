import type { CellFormat, Font } from '../../xlsx/styles.ts';
import { PIXELS_PER_POINT } from '../../xlsx/units.ts';
import { lineHeight } from '../fonts/families.ts';
import { type CellText, lineHeights, measureText } from './measure-text.ts';
import { textWidth } from './text-margins.ts';

/**
 * Excel never fits a row again once its height is stored, and letters are wider on some screens
 * and in a substituted font. A spare line is better than a clipped one.
 */
const USABLE = 0.92;
const SPARE_POINTS = 2;

/** The height to store for wrapped text in a box that many pixels wide; 0 if one line of its cell's font holds it. */
export function wrappedHeight(
  text: CellText,
  format: CellFormat,
  boxWidth: number,
  normalFont: Font,
): number {
  if (format.alignment?.number('textRotation') || boxWidth === 0) return 0;
  const width = textWidth(boxWidth / PIXELS_PER_POINT, format, normalFont) * USABLE;
  const isShort = typeof text === 'string' && text.length * format.font.size <= width;
  if (isShort && !/[\r\n]/.test(text)) return 0;
  const lines = lineHeights(measureText(text, format.font), width);
  if (lines.length > 1) return lines.reduce((sum, height) => sum + height, SPARE_POINTS);
  const [only = 0] = lines;
  return only > lineHeight(format.font) ? only : 0;
}
