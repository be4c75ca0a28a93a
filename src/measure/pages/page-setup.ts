import type { Sheet } from '../../xlsx/sheet.ts';
import type { Workbook } from '../../xlsx/workbook.ts';
import type { XmlElement } from '../../xml/element.ts';
import { POINTS_PER_INCH } from '../fonts/devices.ts';
import { printerOf } from '../sheet/printed-sizes.ts';
import { A4, LETTER, LIKELY_PAPERS, paperOf, type PaperSize, printerPaperOf } from './paper.ts';

/** Excel's Normal margins, in inches. */
const MARGINS = { left: 0.7, right: 0.7, top: 0.75, bottom: 0.75, header: 0.3, footer: 0.3 };
/** Two margins never take more of the paper than this, so that some is left to print on. */
const WIDEST_MARGINS = 0.95;

export interface PageSetup {
  readonly width: number;
  readonly height: number;
  /** If the size of the sheet's own paper is unknown, this names the paper that is used instead. */
  readonly guessedPaper?: string;
  /** The paper within its margins. */
  readonly body: Readonly<Record<'x' | 'y' | 'width' | 'height', number>>;
  /** The header's margin counts from the paper's top, and the footer's from its bottom. */
  readonly headerMargin: number;
  readonly footerMargin: number;
  readonly scale: number;
  /** Fit to Page allows this many pages. Infinity allows any number. */
  readonly fit?: { readonly wide: number; readonly tall: number };
  readonly centresAcross: boolean;
  readonly centresDown: boolean;
  readonly acrossFirst: boolean;
  readonly gridlines: boolean;
  readonly firstPageNumber?: number;
  /** A break falls after each of these. */
  readonly rowBreaks: ReadonlySet<number>;
  readonly columnBreaks: ReadonlySet<number>;
}

/**
 * If the paper's size is unknown, it takes the smallest likely paper that holds the printed
 * columns, or else A4.
 */
export function pageSetupOf(workbook: Workbook, sheet: Sheet, printedWidth: number): PageSetup {
  const { root } = sheet;
  const setup = root.child('pageSetup');
  const { isMac } = printerOf(workbook);
  // A Mac stores no printer settings, so no paper means Letter there. Otherwise it means A4, as in
  // Japan.
  const paper = paperOf(setup, printerPaperOf(workbook, sheet), isMac && setup ? LETTER : A4);
  if (paper) return readPageSetup(root, paper, isMac);
  const guesses = Object.entries(LIKELY_PAPERS).map(([guessedPaper, size]) => ({
    ...readPageSetup(root, size, isMac),
    guessedPaper,
  }));
  const holds = ({ fit, columnBreaks, scale, body }: PageSetup): boolean =>
    fit !== undefined || columnBreaks.size > 0 || printedWidth * scale <= body.width;
  return guesses.find(holds) ?? (guesses[0] as PageSetup);
}

/** Reads the setup from a worksheet's root. A Mac rounds paper and margins down to whole points. */
export function readPageSetup(
  root: XmlElement,
  [short, long]: PaperSize = A4,
  isMac = false,
): PageSetup {
  const [setup, options] = [root.child('pageSetup'), root.child('printOptions')];
  const [width, height] = setup?.get('orientation') === 'landscape' ? [long, short] : [short, long];
  const whole = (points: number): number => (isMac ? Math.floor(points) : points);
  const margin = (side: keyof typeof MARGINS): number =>
    whole(Math.max(0, root.child('pageMargins')?.number(side) ?? MARGINS[side]) * POINTS_PER_INCH);
  const [x, bodyWidth] = between(whole(width), margin('left'), margin('right'));
  const [y, bodyHeight] = between(whole(height), margin('top'), margin('bottom'));
  const pages = (name: string): number => Math.max(0, setup?.number(name) ?? 1) || Infinity;
  const fits = root.child('sheetPr', 'pageSetUpPr')?.flag('fitToPage');
  return {
    width,
    height,
    body: { x, y, width: bodyWidth, height: bodyHeight },
    headerMargin: margin('header'),
    footerMargin: margin('footer'),
    scale: Math.max(10, Math.min(400, setup?.number('scale') || 100)) / 100,
    fit: fits ? { wide: pages('fitToWidth'), tall: pages('fitToHeight') } : undefined,
    centresAcross: options?.flag('horizontalCentered') ?? false,
    centresDown: options?.flag('verticalCentered') ?? false,
    acrossFirst: setup?.get('pageOrder') === 'overThenDown',
    gridlines: options?.flag('gridLines') ?? false,
    firstPageNumber: setup?.flag('useFirstPageNumber')
      ? (setup.number('firstPageNumber') ?? 1)
      : undefined,
    rowBreaks: readBreaks(root.child('rowBreaks')),
    columnBreaks: readBreaks(root.child('colBreaks')),
  };
}

/** Returns where the room between two margins starts, and its length. */
function between(length: number, before: number, after: number): [number, number] {
  const share = Math.min(1, (length * WIDEST_MARGINS) / (before + after));
  return [before * share, length - (before + after) * share];
}

function readBreaks(list: XmlElement | undefined): Set<number> {
  return new Set(list?.children('brk').map((each) => each.number('id') ?? 0));
}
