import { areasOn } from '../../calc/evaluate-at.ts';
import type { CalcSheet } from '../../calc/workbook.ts';
import { type PageSetup, pageSetupOf } from '../../measure/pages/page-setup.ts';
import { paginate, type Tile } from '../../measure/pages/paginate.ts';
import type { SheetPagination } from '../../measure/pages/pagination.ts';
import { printAreasOf, printTitlesOf, withinUse } from '../../measure/pages/print-areas.ts';
import { AreaIndex } from '../../measure/sheet/area-index.ts';
import { notDrawn, tooManyPages, unknownPaper, unknownPrintArea } from '../../messages/print.ts';
import type { Pacer } from '../../pacing/pacer.ts';
import { Refusal } from '../../problems/errors.ts';
import type { Area } from '../../xlsx/address.ts';
import { parseFormula } from '../../xlsx/formula.ts';
import type { PrintedBook } from '../book.ts';
import { openChart } from '../charts/open-chart.ts';
import { allDrawings } from '../drawings/all-drawings.ts';
import type { Drawing } from '../drawings/drawing.ts';
import { MOST_PAGES } from '../limits.ts';
import { createGrid, fitRows, type SheetGrid } from '../sheet/grid.ts';
import type { PrintedSheet } from './draw-tile.ts';
import { type HeaderDrawer, headerDrawer } from './headers.ts';
import { headingsOf, setupWithoutHeadings } from './headings.ts';
import { usedArea } from './used-area.ts';

export interface SheetPages extends PrintedSheet {
  readonly tiles: readonly Tile[];
  /** Blank pages are left out only where the author set no print area. */
  readonly keepsBlankPages: boolean;
  /** Page numbers, and the count of pages, start again here. */
  readonly startsDocument: boolean;
  readonly drawHeaders: HeaderDrawer;
}

/** Shares a worksheet out among pages, or refuses if it needs more than `most`. */
export async function planSheetPages(
  book: PrintedBook,
  position: number,
  pagination: SheetPagination | undefined,
  most: number,
  pacer: Pacer,
): Promise<SheetPages> {
  const grid = await fitRows(createGrid(book, position), pacer.step(0, 0.4));
  const all = await allDrawings(grid, openChart, pacer.step(0.4, 0.7));
  const drawings = new AreaIndex<Drawing>();
  for (const drawing of all) drawings.add(drawing.area, drawing);

  const covered = all.map(({ area }) => area);
  const used = await usedArea(grid, covered, pacer.step(0.7, 1));
  const chosen = chosenAreas(book, position)?.map((area) => withinUse(area, used?.whole));
  const areas = chosen ?? (used ? [used.least] : []);
  const widest = Math.max(0, ...areas.map(({ left, right }) => grid.columns.size(left, right)));
  const page = withAllBreaks(pageSetupOf(book.workbook, grid.sheet, widest), pagination);
  const headings = headingsOf(grid, areas);
  const setup = setupWithoutHeadings(page, headings);
  noticeSetup(grid, setup);
  const titles = printTitlesOf(book.workbook, position);
  const geometry = {
    ...grid,
    setup,
    titles,
    passes: pagination?.passes ?? [],
    doubt: grid.sizes.doubt,
  };
  const tiles: Tile[] = [];
  for (const area of areas) {
    const more = paginate(geometry, area, most - tiles.length);
    if (!more) throw new Refusal(tooManyPages(MOST_PAGES, grid.sheet.tab.name));
    // Text runs on as it does in Excel, unless its last letters would cost a page.
    const wider = !chosen && used && used.whole.right > area.right ? used.whole : undefined;
    tiles.push(...((wider && paginate(geometry, wider, more.length)) ?? more));
  }
  const drawHeaders = await headerDrawer(grid, page);
  const keepsBlankPages = chosen !== undefined;
  const startsDocument = pagination?.startsDocument || setup.firstPageNumber !== undefined;
  return { grid, setup, headings, drawings, tiles, keepsBlankPages, startsDocument, drawHeaders };
}

/** Returns undefined if the sheet has no print area, or one that cannot be computed. */
function chosenAreas(book: PrintedBook, position: number): readonly Area[] | undefined {
  const printArea = printAreasOf(book.workbook, position);
  if (!printArea || printArea.areas) return printArea?.areas;
  const sheet = book.calc.sheets[position] as CalcSheet;
  const computed = areasOn(book.calc, sheet, parseFormula(printArea.formula));
  if (!computed)
    book.notices.add(unknownPrintArea(), { sheet: sheet.name, written: printArea.formula });
  return computed;
}

/** The file holds only the first of these breaks, and allows only as many pages as those make. */
function withAllBreaks(setup: PageSetup, pagination: SheetPagination | undefined): PageSetup {
  const { breaks, columnBreaks } = pagination ?? {};
  const fit = setup.fit && {
    tall: Math.max(setup.fit.tall, (breaks?.length ?? 0) + 1),
    wide: Math.max(setup.fit.wide, (columnBreaks?.length ?? 0) + 1),
  };
  return {
    ...setup,
    fit,
    rowBreaks: breaks ? new Set(breaks) : setup.rowBreaks,
    columnBreaks: columnBreaks ? new Set(columnBreaks) : setup.columnBreaks,
  };
}

function noticeSetup(
  { book: { notices, workbook }, sheet: { root, tab } }: SheetGrid,
  { guessedPaper }: PageSetup,
): void {
  const place = { sheet: tab.name };
  const [setup, view] = [root.child('pageSetup'), root.child('sheetViews', 'sheetView')];
  if (guessedPaper) notices.add(unknownPaper(setup?.number('paperSize') ?? 0, guessedPaper), place);
  const hasNotes = workbook.package.related(tab.path, 'comments').length > 0;
  if (hasNotes && setup?.get('cellComments') === 'atEnd') notices.add(notDrawn('comment'), place);
  if (view?.flag('rightToLeft') || view?.flag('showFormulas')) notices.add(notDrawn('view'), place);
}
