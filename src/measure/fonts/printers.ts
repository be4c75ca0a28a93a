import { familyNamed, type NamedFont } from './families.ts';
import { bareLine, POINTS_PER_INCH, USUAL_DPI } from './screen.ts';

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
