import type { CellFormat } from '../../xlsx/styles.ts';
import { PIXELS_PER_POINT } from '../../xlsx/units.ts';
import { characterWidth } from '../fonts/character-widths.ts';
import { digitWidth, type PrinterMetrics, WINDOWS } from '../fonts/devices.ts';
import { familyNamed, type NamedFont } from '../fonts/families.ts';

/** This many points lie between text and the side of its cell. */
const SCREEN_PADDING = 2;
const HALF_A_THIN_BORDER = 0.48;
/** One step of indent is this many spaces of the Normal font. */
const INDENT_SPACES = 3;

export interface Indenting {
  /** It is named as in the file, such as `left` or `distributed`. */
  readonly across: string;
  readonly indent: number;
}

/** In print, the padding is a quarter of a digit of the cell's own font, plus half a border. */
export function printedPadding(font: NamedFont, printer: PrinterMetrics): number {
  const dots = Math.round(printer.digitWidth(font) / printer.dot);
  return Math.ceil(dots / 4) * printer.dot + HALF_A_THIN_BORDER;
}

/**
 * Returns the points that stay free on the left and on the right, in a cell that many points wide.
 */
export function textMargins(
  width: number,
  { across, indent }: Indenting,
  { name, size }: NamedFont,
  padding = SCREEN_PADDING,
): [left: number, right: number] {
  const points =
    indent && indent * INDENT_SPACES * characterWidth(' ', familyNamed(name), false) * size;
  const left = across === 'left' || across === 'general' || across === 'distributed' ? points : 0;
  const right = across === 'right' || across === 'distributed' ? points : 0;
  const side = Math.min(padding, width / 8);
  return [side + left, side + right];
}

/** Returns the points that a line may take on that printer, or on the screen if none is given. */
export function textWidth(
  width: number,
  { alignment, font }: CellFormat,
  normalFont: NamedFont,
  printer?: PrinterMetrics,
): number {
  const across = alignment?.get('horizontal') ?? 'general';
  const indent = alignment?.number('indent') ?? 0;
  const padding = printer && printedPadding(font, printer);
  const [left, right] = textMargins(width, { across, indent }, normalFont, padding);
  return Math.max(0, width - left - right);
}

/**
 * Returns the points that a line may take in a box that many pixels wide, on the screen and on
 * paper.
 */
export function textWidths(
  pixels: number,
  format: CellFormat,
  normalFont: NamedFont,
): { screen: number; print: number } {
  const printed = (pixels / digitWidth(normalFont)) * WINDOWS.digitWidth(normalFont);
  return {
    screen: textWidth(pixels / PIXELS_PER_POINT, format, normalFont),
    print: textWidth(printed, format, normalFont, WINDOWS),
  };
}
