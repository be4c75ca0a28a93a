import type { Tile } from '../measure/pages/paginate.ts';
import type { Pagination } from '../measure/pages/pagination.ts';
import { notDrawn, nothingToPrint } from '../messages/print.ts';
import { Pacer } from '../pacing/pacer.ts';
import { Refusal } from '../problems/errors.ts';
import type { Package } from '../xlsx/package/package.ts';
import { openBook, type PrintedBook } from './book.ts';
import { MOST_PAGES } from './limits.ts';
import type { Operation, Page, PrintOptions, Printout } from './page.ts';
import { planChartSheet } from './pages/chart-sheet.ts';
import { drawTile } from './pages/draw-tile.ts';
import { Navigator } from './pages/links.ts';
import { planSheetPages, type SheetPages } from './pages/sheet-pages.ts';

/**
 * A printout this short keeps its pages' first drawing. A longer one draws each again on demand.
 */
const PAGES_KEPT = 5;

interface PlannedPage {
  readonly sheet: SheetPages;
  readonly tile: Tile;
  readonly kept?: Operation;
}

/**
 * Lays out the visible sheets of a finished workbook as pages. Throws a Refusal, or the signal's
 * reason.
 */
export async function layOutPages(
  xlsx: Uint8Array | Package,
  options: PrintOptions,
): Promise<Printout> {
  const pacer = new Pacer(options);
  await pacer.checkpoint(0);
  const book = await openBook(xlsx, options, pacer.step(0, 0.4));
  const sheets = await planSheets(book, options.pagination, pacer.step(0.4, 0.5));
  const leaves = await drawOnce(sheets, pacer.step(0.5, 0.95));
  if (leaves.length === 0) throw new Refusal(nothingToPrint(book.notices.list()[0]));
  const navigator = new Navigator(book, leaves);
  const pages = await numberPages(
    leaves,
    documentsOf(sheets, leaves),
    navigator,
    pacer.step(0.95, 1),
  );
  await pacer.checkpoint(1);
  const title = options.fileName?.replace(/\.(pdf|xlsx)$/i, '');
  const bookmarks = navigator.bookmarks(options.pagination);
  return { title, pages, bookmarks, notices: book.notices.list() };
}

async function planSheets(
  book: PrintedBook,
  pagination: Pagination | undefined,
  pacer: Pacer,
): Promise<SheetPages[]> {
  const { tabs } = book.workbook;
  const sheets: SheetPages[] = [];
  let pages = 0;
  for (const [position, { visible, kind, name }] of tabs.entries()) {
    if (!visible) continue;
    if (kind !== 'worksheet' && kind !== 'chartsheet') {
      book.notices.add(notDrawn('control'), { sheet: name });
      continue;
    }
    const step = pacer.step(position / tabs.length, (position + 1) / tabs.length);
    await step.checkpoint(0);
    const sheet =
      kind === 'chartsheet'
        ? await planChartSheet(book, position)
        : await planSheetPages(book, position, pagination?.get(name), MOST_PAGES - pages, step);
    sheets.push(sheet);
    pages += sheet.tiles.length;
  }
  return sheets;
}

/** Only drawing a page shows whether it is blank, and which notices it has. */
async function drawOnce(sheets: readonly SheetPages[], pacer: Pacer): Promise<PlannedPage[]> {
  const all = sheets.flatMap((sheet) => sheet.tiles.map((tile) => ({ sheet, tile })));
  const leaves: PlannedPage[] = [];
  for (const [index, { sheet, tile }] of all.entries()) {
    await pacer.checkpoint(index / all.length);
    const { operation, isBlank } = drawTile(sheet, tile);
    if (isBlank && !sheet.keepsBlankPages) continue;
    leaves.push({ sheet, tile, kept: all.length <= PAGES_KEPT ? operation : undefined });
  }
  return leaves;
}

/** The pages that are counted together. */
interface PrintedDocument {
  readonly firstNumber: number;
  pages: number;
}

/**
 * Numbers run on from sheet to sheet, as when Excel prints a workbook, until one starts a document.
 */
function documentsOf(
  sheets: readonly SheetPages[],
  leaves: readonly PlannedPage[],
): Map<SheetPages, PrintedDocument> {
  const documents = new Map<SheetPages, PrintedDocument>();
  let current = { firstNumber: 1, pages: 0 };
  for (const sheet of sheets) {
    if (sheet.startsDocument) current = { firstNumber: sheet.setup.firstPageNumber ?? 1, pages: 0 };
    documents.set(sheet, current);
  }
  for (const { sheet } of leaves) (documents.get(sheet) as PrintedDocument).pages++;
  return documents;
}

async function numberPages(
  leaves: readonly PlannedPage[],
  documents: ReadonlyMap<SheetPages, PrintedDocument>,
  navigator: Navigator,
  pacer: Pacer,
): Promise<Page[]> {
  const pages: Page[] = [];
  let number = 0;
  for (const [index, { sheet, tile, kept }] of leaves.entries()) {
    await pacer.checkpoint(index / leaves.length);
    const before = leaves[index - 1]?.sheet;
    const own = documents.get(sheet) as PrintedDocument;
    number = before && documents.get(before) === own ? number + 1 : own.firstNumber;
    const numbering = { page: number, pages: own.pages, isFirstOfSheet: before !== sheet };
    const headers = sheet.drawHeaders(numbering, tile.scale);
    pages.push({
      sheet: sheet.grid.sheet.tab.name,
      width: sheet.setup.width,
      height: sheet.setup.height,
      operations: () => [...headers, kept ?? drawTile(sheet, tile).operation],
      links: () => navigator.linksOn({ sheet, tile }),
    });
  }
  return pages;
}
