import { remember } from '../../util/once.ts';
import { LAST_COLUMN } from '../../xlsx/address.ts';
import type { Sheet } from '../../xlsx/sheet.ts';
import type { Styles } from '../../xlsx/styles.ts';
import type { Workbook } from '../../xlsx/workbook.ts';
import type { XmlElement } from '../../xml/element.ts';
import {
  digitWidth,
  lineHeight,
  MAC,
  POINTS_PER_INCH,
  type PrinterMetrics,
  USUAL_DPI,
  WINDOWS,
} from '../fonts/devices.ts';
import { familyNamed } from '../fonts/families.ts';
import { columnPixels, storedColumns } from './sizes.ts';

/**
 * Printers round the Normal font differently, and the error is larger for a font whose metrics we
 * only guess.
 */
const DOUBT = { known: 0.02, guessed: 0.08 };
/** This keeps a quotient that should be whole from being rounded down. */
const ROUNDING = 1e-6;

/**
 * How Excel turns a sheet's stored sizes into print. The Normal font is the yardstick of both:
 *
 * - A column is stored as a number of its digits, and prints as so many of the printer's.
 * - A row is stored in points, and changes as its line does from the screen to the printer.
 *
 * So on Windows a sheet in 11 pt ＭＳ Ｐゴシック prints 8% narrower and 9% shorter than it is stored,
 * and one in Calibri 7% wider and 3% shorter. Lengths are points.
 */
export interface PrintedSizes {
  readonly printer: PrinterMetrics;
  /** These factors turn the screen's lengths into the printer's, before rounding. */
  readonly across: number;
  readonly down: number;
  /** A real print may differ from these sizes by this share. */
  readonly doubt: number;
  /** Returns the width on the author's screen, in which the offsets of drawings are measured. */
  shownWidth(column: number): number;
  columnWidth(column: number): number;
  rowHeight(stored: number): number;
}

export function printedSizes(workbook: Workbook, { root }: Sheet): PrintedSizes {
  const { normalFont } = workbook.styles;
  const printer = printerOf(workbook);
  const { dot, isMac } = printer;
  const screen = isMac
    ? { dpi: POINTS_PER_INCH, line: printer.lineHeight(normalFont) }
    : savedScreen(root, workbook.styles);
  const digit = isMac ? printer.digitWidth(normalFont) : digitWidth(normalFont, screen.dpi);
  const pixels = columnPixels(root, digit, isMac);
  const pixel = POINTS_PER_INCH / screen.dpi;
  const across = printer.digitWidth(normalFont) / (digit * pixel);
  const down = printer.lineHeight(normalFont) / screen.line;
  const shownWidth = (column: number): number => pixels(column) * pixel;
  return {
    printer,
    across,
    down,
    doubt: familyNamed(normalFont.name).isGuess ? DOUBT.guessed : DOUBT.known,
    shownWidth,
    columnWidth: (column) => Math.round((shownWidth(column) * across) / dot) * dot,
    rowHeight: (stored) =>
      stored > 0 ? Math.max(1, Math.floor((stored * down) / dot + ROUNDING)) * dot : 0,
  };
}

const printers = new WeakMap<Workbook, PrinterMetrics>();

/**
 * A workbook is printed as on the system that last saved it, since that is where its author checked
 * the fit.
 */
export function printerOf(workbook: Workbook): PrinterMetrics {
  return remember(printers, workbook, () => (isFromMac(workbook) ? MAC : WINDOWS));
}

function isFromMac({ package: parts }: Workbook): boolean {
  const path = 'docProps/app.xml';
  const properties = parts.has(path) ? new TextDecoder().decode(parts.bytes(path)) : '';
  return properties.includes('Application>Microsoft Macintosh Excel<');
}

/** Windows' display scales, from 100% to 300%. */
const SCALES = [1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 3];
/** The file has heights in twentieths of a point, and widths in 256ths of a digit. */
const [HEIGHT_STEP, WIDTH_STEP] = [1 / 20, 1 / 256];
/** The default row differs by less than this from one display scale to another. */
const MOST_ROUNDING = 0.065;

/** The Windows screen that a sheet's sizes were stored from. */
export interface SavedScreen {
  readonly dpi: number;
  /** A line of the Normal font is this many points high on that screen. */
  readonly line: number;
}

/**
 * No attribute names the screen. But Excel stores whole pixels, so only some scales could have
 * given the sheet's widths, and its default row is a line of the Normal font on that screen.
 */
function savedScreen(root: XmlElement, styles: Styles): SavedScreen {
  const font = styles.normalFont;
  const line = storedLine(root, styles);
  const widths = storedColumns(root).flatMap(({ width }) => width || []);
  const possible = SCALES.map((scale) => scale * USUAL_DPI).filter(
    (dpi) =>
      isWhole(line ?? 0, dpi / POINTS_PER_INCH, HEIGHT_STEP) &&
      widths.every((width) => isWhole(width, digitWidth(font, dpi), WIDTH_STEP)),
  );
  // Other programs write arbitrary widths, which one of the many scales may fit by chance.
  const isFromExcel = widths.every((width) => Number.isInteger(width / WIDTH_STEP));
  const exact = possible.find(
    (dpi) => line && Math.abs(lineHeight(font, dpi) - line) < HEIGHT_STEP,
  );
  const dpi = exact ?? (isFromExcel ? possible[0] : undefined) ?? USUAL_DPI;
  return { dpi, line: line ?? lineHeight(font, dpi) };
}

/**
 * Returns the default row height, unless the author changed it or set the whole sheet in another
 * font.
 */
function storedLine(root: XmlElement, styles: Styles): number | undefined {
  const defaults = root.child('sheetFormatPr');
  const height = defaults?.number('defaultRowHeight');
  const { normalFont } = styles;
  if (!height || defaults?.flag('customHeight')) return undefined;
  // On the usual screen, a height that differs from a guessed font's shows only that the guess is
  // wrong.
  const isUsualScreen = isWhole(height, USUAL_DPI / POINTS_PER_INCH, HEIGHT_STEP);
  if (isUsualScreen && familyNamed(normalFont.name).isGuess) return undefined;
  const rest = root.child('cols')?.children('col').at(-1);
  const { font } = styles.format(rest?.number('style') ?? 0);
  const usual = lineHeight(normalFont);
  if (rest?.number('max') === LAST_COLUMN && lineHeight(font) !== usual) return undefined;
  return Math.abs(height / usual - 1) < MOST_ROUNDING ? height : undefined;
}

/** Tells whether a length that was rounded to `step` can be a whole number of pixels. */
function isWhole(length: number, pixelsToTheUnit: number, step: number): boolean {
  const pixels = length * pixelsToTheUnit;
  return Math.abs(pixels - Math.round(pixels)) <= step * pixelsToTheUnit;
}
