import type { CellFormat, Font } from '../../xlsx/styles.ts';
import { PIXELS_PER_POINT } from '../../xlsx/units.ts';
import { digitWidth } from '../fonts/families.ts';

/** Between text and the side of its cell, in points. */
const PADDING = 2;
/** One step of indent, in digits of the Normal font. */
const INDENT_DIGITS = 1.4;

export interface Indenting {
  /** As the file names it: `left`, `distributed`… */
  readonly across: string;
  readonly indent: number;
}

/** The points that stay free on the left and on the right, in a cell that many points wide. */
export function textMargins(
  width: number,
  { across, indent }: Indenting,
  normalFont: Font,
): [left: number, right: number] {
  const points = indent && (indent * digitWidth(normalFont) * INDENT_DIGITS) / PIXELS_PER_POINT;
  const left = across === 'left' || across === 'general' || across === 'distributed' ? points : 0;
  const right = across === 'right' || across === 'distributed' ? points : 0;
  const padding = Math.min(PADDING, width / 8);
  return [padding + left, padding + right];
}

/** The points that a line may take. */
export function textWidth(width: number, { alignment }: CellFormat, normalFont: Font): number {
  const across = alignment?.get('horizontal') ?? 'general';
  const indent = alignment?.number('indent') ?? 0;
  const [left, right] = textMargins(width, { across, indent }, normalFont);
  return Math.max(0, width - left - right);
}
