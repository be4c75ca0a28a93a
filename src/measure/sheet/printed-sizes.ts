import { remember } from '../../util/once.ts';
import type { Sheet } from '../../xlsx/sheet.ts';
import type { Workbook } from '../../xlsx/workbook.ts';
import { familyNamed } from '../fonts/families.ts';
import { MAC, type Printer, WINDOWS } from '../fonts/printers.ts';
import { digitWidth, POINTS_PER_INCH } from '../fonts/screen.ts';
import { savedScreen } from './saved-screen.ts';
import { columnPixels } from './sizes.ts';

/** Another printer rounds the Normal font otherwise. Of a font that we lack, we know still less. */
const DOUBT = { known: 0.02, guessed: 0.08 };
/** So that a quotient that is whole is not rounded down. */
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
  readonly printer: Printer;
  /** From the screen's lengths to the printer's, before rounding. */
  readonly across: number;
  readonly down: number;
  /** The share by which a real print may differ from these sizes. */
  readonly doubt: number;
  /** On the author's screen, which the offsets of drawings are in. */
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

const printers = new WeakMap<Workbook, Printer>();

/** A workbook is printed as on the system that last saved it, where its author saw it fit. */
export function printerOf(workbook: Workbook): Printer {
  return remember(printers, workbook, () => (isFromMac(workbook) ? MAC : WINDOWS));
}

function isFromMac({ package: parts }: Workbook): boolean {
  const path = 'docProps/app.xml';
  const properties = parts.has(path) ? new TextDecoder().decode(parts.bytes(path)) : '';
  return properties.includes('Application>Microsoft Macintosh Excel<');
}
