import { familyNamed, type LineMetrics, type NamedFont } from './families.ts';

export const POINTS_PER_INCH = 72;
/**
 * This is Windows at 100%. A file's sizes are taken to come from it, unless they show signs of
 * another scale.
 */
export const USUAL_DPI = 96;

/**
 * Returns a digit's width in pixels, which is the unit of column widths. It is 8 for 11 pt ＭＳ
 * Ｐゴシック or 游ゴシック, and 7 for Calibri.
 */
export function digitWidth({ name, size }: NamedFont, dpi = USUAL_DPI): number {
  const { digit, japanese } = familyNamed(name);
  const em = (size * dpi) / POINTS_PER_INCH;
  // Hinting keeps a Latin font's digit to its true size, although the em is rounded up.
  return Math.max(1, Math.round((japanese ? Math.round(em) : em) * digit));
}

/**
 * Returns the height of a line on the screen. It is in points, but is always a whole number of
 * pixels.
 */
export function lineHeight({ name, size }: NamedFont, dpi = USUAL_DPI): number {
  const { line } = familyNamed(name);
  const em = Math.round((size * dpi) / POINTS_PER_INCH);
  const pixels =
    line.hinted?.[em] ??
    bareLine(line, em) + Math.round(em * (line.screenExtra ?? 0)) + line.screenPad;
  return (pixels * POINTS_PER_INCH) / dpi;
}

/** Returns a line's height before Excel pads it, in the pixels or dots that the em is given in. */
function bareLine({ parts }: LineMetrics, em: number): number {
  return parts.reduce((sum, part) => sum + Math.round(part * em), 0);
}

/**
 * Excel does not enlarge the screen's picture to print it. It lays the sheet out again, with the
 * fonts as the printer measures them. All lengths here are points.
 */
export interface PrinterMetrics {
  readonly isMac: boolean;
  /** Every width and height is a whole number of these. */
  readonly dot: number;
  /** Returns a digit's width. For the Normal font, this is the unit of column widths. */
  digitWidth(font: NamedFont): number;
  /**
   * Returns the distance between two lines. For the Normal font, this is the default row height.
   */
  lineHeight(font: NamedFont): number;
  /** Returns the width of a character that is this many ems wide. */
  advance(ems: number, font: NamedFont): number;
}

/** Most office printers have 600 dots to the inch, and so has Microsoft Print to PDF. */
const DOT = POINTS_PER_INCH / 600;
const dotsToTheEm = ({ size }: NamedFont): number => Math.round(size / DOT);

/**
 * In Excel's PDFs the digit and the line of 11 pt are 46 and 102 dots for ＭＳ Ｐゴシック, 51 and
 * 154 for 游ゴシック, and 47 and 121 for Calibri.
 */
export const WINDOWS: PrinterMetrics = {
  isMac: false,
  dot: DOT,
  digitWidth: (font) =>
    Math.max(1, Math.round(dotsToTheEm(font) * familyNamed(font.name).digit)) * DOT,
  lineHeight(font) {
    const { line } = familyNamed(font.name);
    return (bareLine(line, dotsToTheEm(font)) + line.printerPad) * DOT;
  },
  advance: (ems, { size }) => ems * size,
};

/**
 * A Mac prints what its screen shows, at one pixel to the point. In its PDFs the digit is 6 for
 * 10 pt Arial and 11 pt ＭＳ Ｐゴシック, and 7 for 12 pt 游ゴシック.
 */
export const MAC: PrinterMetrics = {
  isMac: true,
  dot: 1,
  digitWidth: ({ name, size }) => Math.max(1, Math.round(size * familyNamed(name).digit)),
  lineHeight({ name, size }) {
    const { parts, screenExtra = 0, screenPad } = familyNamed(name).line;
    const ems = parts.reduce((sum, part) => sum + part, screenExtra);
    return Math.round(ems * size + (screenPad * POINTS_PER_INCH) / USUAL_DPI);
  },
  advance: (ems, { name, size }) =>
    familyNamed(name).isUnrounded ? ems * size : Math.round(ems * size) || ems * size,
};
