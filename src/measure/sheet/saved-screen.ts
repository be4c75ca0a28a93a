import { LAST_COLUMN } from '../../xlsx/address.ts';
import type { Styles } from '../../xlsx/styles.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import { familyNamed } from '../fonts/families.ts';
import { digitWidth, lineHeight, POINTS_PER_INCH, USUAL_DPI } from '../fonts/screen.ts';
import { storedColumns } from './sizes.ts';

/** Windows' display scales, from 100% to 300%. */
const SCALES = [1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 3];
/** The file has heights in twentieths of a point, and widths in 256ths of a digit. */
const [HEIGHT_STEP, WIDTH_STEP] = [1 / 20, 1 / 256];
/** The default row differs by less than this from one display scale to another. */
const MOST_ROUNDING = 0.065;

/** The Windows screen that a sheet's sizes were stored from. */
export interface SavedScreen {
  readonly dpi: number;
  /** A line of the Normal font there, in points. */
  readonly line: number;
}

/**
 * No attribute names the screen. But Excel stores whole pixels, so only some scales could have
 * given the sheet's widths, and its default row is a line of the Normal font on that screen.
 */
export function savedScreen(root: XmlElement, styles: Styles): SavedScreen {
  const font = styles.normalFont;
  const line = storedLine(root, styles);
  const widths = storedColumns(root).flatMap(({ width }) => width || []);
  const possible = SCALES.map((scale) => scale * USUAL_DPI).filter(
    (dpi) =>
      isWhole(line ?? 0, dpi / POINTS_PER_INCH, HEIGHT_STEP) &&
      widths.every((width) => isWhole(width, digitWidth(font, dpi), WIDTH_STEP)),
  );
  // Other programs write any widths, which one scale in several fits by chance.
  const isFromExcel = widths.every((width) => Number.isInteger(width / WIDTH_STEP));
  const exact = possible.find(
    (dpi) => line && Math.abs(lineHeight(font, dpi) - line) < HEIGHT_STEP,
  );
  const dpi = exact ?? (isFromExcel ? possible[0] : undefined) ?? USUAL_DPI;
  return { dpi, line: line ?? lineHeight(font, dpi) };
}

/** The default row, unless the author set it, or set the whole sheet in another font. */
function storedLine(root: XmlElement, styles: Styles): number | undefined {
  const defaults = root.child('sheetFormatPr');
  const height = defaults?.number('defaultRowHeight');
  const { normalFont } = styles;
  if (!height || defaults?.flag('customHeight')) return undefined;
  // On the usual screen, a row that differs from our guess at a font shows only that the guess is off.
  const isUsualScreen = isWhole(height, USUAL_DPI / POINTS_PER_INCH, HEIGHT_STEP);
  if (isUsualScreen && familyNamed(normalFont.name).isGuess) return undefined;
  const rest = root.child('cols')?.children('col').at(-1);
  const { font } = styles.format(rest?.number('style') ?? 0);
  const usual = lineHeight(normalFont);
  if (rest?.number('max') === LAST_COLUMN && lineHeight(font) !== usual) return undefined;
  return Math.abs(height / usual - 1) < MOST_ROUNDING ? height : undefined;
}

/** Whether a length that was stored to that step is a whole number of pixels. */
function isWhole(length: number, pixelsToTheUnit: number, step: number): boolean {
  const pixels = length * pixelsToTheUnit;
  return Math.abs(pixels - Math.round(pixels)) <= step * pixelsToTheUnit;
}
