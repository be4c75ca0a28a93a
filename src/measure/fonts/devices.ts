import { familyNamed, type LineMetrics, type NamedFont } from './families.ts';

export const POINTS_PER_INCH = 72;
/** Windows at 100%, which a file's sizes are in unless it shows signs of another. */
export const USUAL_DPI = 96;

/** In pixels: 8 for 11 pt ＭＳ Ｐゴシック or 游ゴシック, 7 for Calibri. Columns are counted in this. */
export function digitWidth({ name, size }: NamedFont, dpi = USUAL_DPI): number {
  const { digit, japanese } = familyNamed(name);
  const em = (size * dpi) / POINTS_PER_INCH;
  // Hinting keeps a Latin font's digit to its true size, although the em is rounded up.
  return Math.max(1, Math.round((japanese ? Math.round(em) : em) * digit));
}

/** In points, a whole number of pixels. */
export function lineHeight({ name, size }: NamedFont, dpi = USUAL_DPI): number {
  const { line } = familyNamed(name);
  const em = Math.round((size * dpi) / POINTS_PER_INCH);
  const pixels =
    line.hinted?.[em] ??
    bareLine(line, em) + Math.round(em * (line.screenExtra ?? 0)) + line.screenPad;
  return (pixels * POINTS_PER_INCH) / dpi;
}

/** Before Excel adds to it, in the pixels or dots that the em is given in. */
function bareLine({ parts }: LineMetrics, em: number): number {
  return parts.reduce((sum, part) => sum + Math.round(part * em), 0);
}

/**
 * Excel does not enlarge the screen's picture to print it. It lays the sheet out again, with the
 * fonts as the printer measures them. All lengths here are points.
 */
export interface Printer {
  readonly isMac: boolean;
  /** Every width and height is a whole number of these. */
  readonly dot: number;
  /** One unit of a column's width, if this is the Normal font. */
  digitWidth(font: NamedFont): number;
  /** From one line of text to the next, and so the default row, if this is the Normal font. */
  lineHeight(font: NamedFont): number;
  /** The room of a character that is so many ems wide. */
  advance(ems: number, font: NamedFont): number;
}

/** Most office printers have 600 dots to the inch, and so has Microsoft Print to PDF. */
const DOT = POINTS_PER_INCH / 600;
const dotsToTheEm = ({ size }: NamedFont): number => Math.round(size / DOT);

/**
 * In Excel's PDFs the digit and the line of 11 pt are 46 and 102 dots for ＭＳ Ｐゴシック, 51 and
 * 154 for 游ゴシック, and 47 and 121 for Calibri.
 */
export const WINDOWS: Printer = {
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
export const MAC: Printer = {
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
