import type { XmlElement } from '../../xlsx/xml/element.ts';
import { A4, INCH, paperOf } from './paper.ts';

/** Excel's Normal margins, in inches. */
const MARGINS = { left: 0.7, right: 0.7, top: 0.75, bottom: 0.75, header: 0.3, footer: 0.3 };
/** Two margins never take more of the paper than this, so that some is left to print on. */
const WIDEST_MARGINS = 0.95;

export interface PageSetup {
  readonly width: number;
  readonly height: number;
  /** The paper within its margins. */
  readonly body: Readonly<Record<'x' | 'y' | 'width' | 'height', number>>;
  /** From the paper's top, and from its bottom. */
  readonly headerMargin: number;
  readonly footerMargin: number;
  readonly scale: number;
  /** How many pages to fit on; Infinity for any number. */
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

/** From a worksheet's root. A paper of unknown size is taken for A4. */
export function readPageSetup(root: XmlElement): PageSetup {
  const [setup, options] = [root.child('pageSetup'), root.child('printOptions')];
  const [short, long] = paperOf(setup) ?? A4;
  const [width, height] = setup?.get('orientation') === 'landscape' ? [long, short] : [short, long];
  const margin = (side: keyof typeof MARGINS): number =>
    Math.max(0, root.child('pageMargins')?.number(side) ?? MARGINS[side]) * INCH;
  const [x, bodyWidth] = between(width, margin('left'), margin('right'));
  const [y, bodyHeight] = between(height, margin('top'), margin('bottom'));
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

/** Where the room between two margins starts, and its length. */
function between(length: number, before: number, after: number): [number, number] {
  const share = Math.min(1, (length * WIDEST_MARGINS) / (before + after));
  return [before * share, length - (before + after) * share];
}

function readBreaks(list: XmlElement | undefined): Set<number> {
  return new Set(list?.children('brk').map((each) => each.number('id') ?? 0));
}
