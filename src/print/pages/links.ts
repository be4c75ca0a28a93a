import { evaluateAt } from '../../calc/evaluate-at.ts';
import type { CalcSheet } from '../../calc/workbook.ts';
import type { Tile } from '../../measure/pages/paginate.ts';
import type { Pagination } from '../../measure/pages/pagination.ts';
import { AreaIndex } from '../../measure/sheet/area-index.ts';
import { linkAddress } from '../../template/commands/link.ts';
import { remember } from '../../util/once.ts';
import { type Area, cellArea, parseArea } from '../../xlsx/address.ts';
import { type Formula, parseFormula } from '../../xlsx/formula.ts';
import { relationshipId } from '../../xlsx/package/relationships.ts';
import type { PrintedBook } from '../book.ts';
import type { Bookmark, Box, Link, PagePosition } from '../page.ts';
import { boxOf, type SheetGrid } from '../sheet/grid.ts';
import { type Pane, panesOf, type PrintedSheet } from './draw-tile.ts';

export interface PrintedPage {
  readonly sheet: PrintedSheet;
  readonly tile: Tile;
}

/** Knows on which page each cell fell, and so where links lie and where they lead. */
export class Navigator {
  private readonly book: PrintedBook;
  private readonly pages: readonly PrintedPage[];
  /** The key is a sheet's name in lower case. */
  private readonly pagesOfSheets = new Map<string, number[]>();
  private readonly cellLinks = new Map<PrintedSheet, AreaIndex<CellLink>>();

  constructor(book: PrintedBook, pages: readonly PrintedPage[]) {
    this.book = book;
    this.pages = pages;
    for (const [page, { sheet }] of pages.entries()) {
      const name = sheet.grid.sheet.tab.name.toLowerCase();
      if (!this.pagesOfSheets.get(name)?.push(page)) this.pagesOfSheets.set(name, [page]);
    }
  }

  bookmarks(pagination: Pagination | undefined): Bookmark[] {
    return [...(pagination ?? [])].flatMap(([sheet, { bookmarks = [] }]) =>
      bookmarks.flatMap(({ row, title }) => {
        const to = this.positionOf(sheet, cellArea(row, 1));
        return to ? { title, to: row === 1 ? { ...to, y: 0 } : to } : [];
      }),
    );
  }

  linksOn({ sheet, tile }: PrintedPage): Link[] {
    const cellLinks = remember(this.cellLinks, sheet, () => readLinks(sheet.grid));
    return panesOf(sheet, tile).flatMap((pane) => {
      const ofCells = cellLinks
        .touching(pane.area)
        .map(({ area, address }) => ({ box: boxOf(sheet.grid, area), address }));
      return [...ofCells, ...sheet.drawings.touching(pane.area)].flatMap(({ box, address }) => {
        const to = address === undefined ? undefined : this.targetOf(address, sheet);
        const shown = onPaper(box, pane);
        return to && shown.width > 0 && shown.height > 0 ? { box: shown, to } : [];
      });
    });
  }

  /** A link to a file or a script is left as text, as is one to a sheet that is not printed. */
  private targetOf(address: string, { grid }: PrintedSheet): Link['to'] | undefined {
    if (!address.startsWith('#')) return linkAddress(address);
    const from = this.book.calc.sheets[this.book.sheets.indexOf(grid.sheet)];
    let [place] = parseFormula(address.slice(1)).references;
    if (place?.kind === 'name') {
      const owner = place.sheet;
      const scope = owner ? this.book.calc.sheets.find(({ name }) => name === owner) : from;
      place = scope && this.book.calc.definedName(place.name, scope)?.references[0];
    }
    return place?.kind === 'area'
      ? this.positionOf(place.sheet ?? grid.sheet.tab.name, place)
      : undefined;
  }

  /** For a cell that is not printed, it returns the next place that is. */
  private positionOf(sheetName: string, { top, left }: Area): PagePosition | undefined {
    const candidates = this.pagesOfSheets.get(sheetName.toLowerCase()) ?? [];
    const reaches = (page: number): boolean => {
      const { rows, columns } = (this.pages[page] as PrintedPage).tile;
      return rows.last >= top && columns.last >= left;
    };
    const page = candidates.find(reaches) ?? candidates.at(-1);
    if (page === undefined) return undefined;
    const { sheet, tile } = this.pages[page] as PrintedPage;
    const body = panesOf(sheet, tile).at(-1) as Pane;
    return { page, y: onPaper(boxOf(sheet.grid, cellArea(top, left)), body).y };
  }
}

/** Returns the part of a box on the sheet that the pane shows. */
function onPaper(box: Box, { onSheet, onPaper: shown }: Pane): Box {
  const share = (at: number, start: number, size: number): number =>
    Math.max(0, Math.min(1, (at - start) / size || 0));
  const x = (at: number): number => shown.x + share(at, onSheet.x, onSheet.width) * shown.width;
  const y = (at: number): number => shown.y + share(at, onSheet.y, onSheet.height) * shown.height;
  const [left, top] = [x(box.x), y(box.y)];
  return {
    x: left,
    y: top,
    width: x(box.x + box.width) - left,
    height: y(box.y + box.height) - top,
  };
}

const HYPERLINK = /\bHYPERLINK\(/gi;

/** The address is as Excel writes it, so a `#` leads to a place in the workbook. */
interface CellLink {
  readonly area: Area;
  readonly address: string;
}

/** Reads a sheet's hyperlinks, and those that its formulas make. */
function readLinks(grid: SheetGrid): AreaIndex<CellLink> {
  const index = new AreaIndex<CellLink>();
  for (const { area, address } of [...storedLinks(grid), ...formulaLinks(grid)]) {
    const isOneCell = area.top === area.bottom && area.left === area.right;
    const [whole = area] = isOneCell ? grid.merges.at(area.top, area.left) : [];
    index.add(whole, { area: whole, address });
  }
  return index;
}

function storedLinks({ book, sheet }: SheetGrid): CellLink[] {
  const relationships = book.workbook.package.relationships(sheet.tab.path);
  return (sheet.root.child('hyperlinks')?.children('hyperlink') ?? []).flatMap((link) => {
    const area = parseArea(link.get('ref'));
    const target = relationships.get(relationshipId(link, 'id'))?.target ?? '';
    const location = link.get('location');
    return area ? { area, address: location ? `${target}#${location}` : target } : [];
  });
}

function formulaLinks({ book, sheet }: SheetGrid): CellLink[] {
  const view = book.calc.sheets[book.sheets.indexOf(sheet)] as CalcSheet;
  const links: CellLink[] = [];
  for (const { number: row, cells } of sheet.rows.values()) {
    for (const { column, formula } of cells) {
      const forAddress = formula && addressFormula(formula);
      const address = forAddress && evaluateAt(book.calc, view, row, column, forAddress);
      if (typeof address === 'string') links.push({ area: cellArea(row, column), address });
    }
  }
  return links;
}

/**
 * HYPERLINK gives its second argument. This makes it give the first, so that an IF around it still
 * decides.
 */
function addressFormula({ literals, references }: Formula): Formula | undefined {
  if (!literals.some((literal) => literal.search(HYPERLINK) >= 0)) return undefined;
  return { literals: literals.map((each) => each.replace(HYPERLINK, 'CHOOSE(1,')), references };
}
