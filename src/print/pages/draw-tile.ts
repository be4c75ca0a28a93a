import { type IndexRange, type PageRange, sizeOf } from '../../measure/pages/breaks.ts';
import type { PageSetup } from '../../measure/pages/page-setup.ts';
import type { Tile } from '../../measure/pages/paginate.ts';
import type { AreaIndex } from '../../measure/sheet/area-index.ts';
import type { SheetAxis } from '../../measure/sheet/axis.ts';
import type { Area } from '../../xlsx/address.ts';
import { drawPatch } from '../cells/draw-patch.ts';
import { createPatch } from '../cells/patch.ts';
import type { Drawing } from '../drawings/drawing.ts';
import { clipped, inset, translation } from '../geometry.ts';
import type { Box, Operation, Transform } from '../page.ts';
import { boxOf, type SheetGrid } from '../sheet/grid.ts';
import { drawHeadings, type Headings } from './headings.ts';

/** A sheet, ready to be drawn page by page. */
export interface PrintedSheet {
  readonly grid: SheetGrid;
  readonly setup: PageSetup;
  readonly drawings: AreaIndex<Drawing>;
  readonly headings?: Headings;
}

/** Draws a page's cells and drawings, with the print titles. `isBlank` ignores the titles. */
export function drawTile(
  sheet: PrintedSheet,
  tile: Tile,
): { operation: Operation; isBlank: boolean } {
  const { grid, setup } = sheet;
  const operations: Operation[] = [];
  let isBlank = true;
  let y = 0;
  for (const rows of stretchesOf(tile.rows)) {
    let x = 0;
    for (const columns of stretchesOf(tile.columns)) {
      const area = { top: rows.first, bottom: rows.last, left: columns.first, right: columns.last };
      const printed = columns === tile.columns ? tile.printed : area;
      const cells = drawPatch(createPatch(grid, area, printed), setup.gridlines);
      const drawings = drawDrawings(sheet, area);
      isBlank = cells.length === 0 && drawings === undefined;
      operations.push({
        kind: 'group',
        transform: translation(x, y),
        operations: [...cells, ...(drawings ?? [])],
      });
      x += grid.columns.size(columns.first, columns.last);
    }
    y += grid.rows.size(rows.first, rows.last);
  }
  if (sheet.headings) {
    const shown = (along: 'rows' | 'columns'): number[] =>
      stretchesOf(tile[along]).flatMap(({ first, last }) => grid[along].shown(first, last));
    operations.push(...drawHeadings(grid, sheet.headings, shown('rows'), shown('columns')));
  }
  return { operation: { kind: 'group', transform: placement(sheet, tile), operations }, isBlank };
}

/** One of the up to four parts that print titles divide a page into. */
export interface Pane {
  readonly area: Area;
  readonly onSheet: Box;
  readonly onPaper: Box;
}

/** The pane with the page's own cells comes last. */
export function panesOf(sheet: PrintedSheet, tile: Tile): Pane[] {
  const { grid } = sheet;
  const [across, , , down, left, top] = placement(sheet, tile);
  const before = (axis: SheetAxis, { titles }: PageRange, stretch: IndexRange): number =>
    titles && titles !== stretch ? axis.size(titles.first, titles.last) : 0;
  return stretchesOf(tile.rows).flatMap((rows) =>
    stretchesOf(tile.columns).map((columns) => {
      const area = { top: rows.first, bottom: rows.last, left: columns.first, right: columns.last };
      const onSheet = boxOf(grid, area);
      const onPaper = {
        x: left + before(grid.columns, tile.columns, columns) * across,
        y: top + before(grid.rows, tile.rows, rows) * down,
        width: onSheet.width * across,
        height: onSheet.height * down,
      };
      return { area, onSheet, onPaper };
    }),
  );
}

/** Returns the transform from the tile's top left corner to the paper. */
function placement(sheet: PrintedSheet, tile: Tile): Transform {
  const { grid, setup } = sheet;
  const { body } = setup;
  const across = scaleInDots(sheet, 'columns', tile);
  const down = scaleInDots(sheet, 'rows', tile);
  const width = sizeOf(grid.columns, tile.columns) * across;
  const height = sizeOf(grid.rows, tile.rows) * down;
  const left = setup.centresAcross ? (body.width - width) / 2 : 0;
  const top = setup.centresDown ? (body.height - height) / 2 : 0;
  return [across, 0, 0, down, body.x + left, body.y + top];
}

/**
 * Windows rounds each row and column to whole dots again once it is scaled. Where they are all
 * alike, that adds up to a millimetre or two over a page. It never takes the page past its margin.
 */
function scaleInDots({ grid, setup }: PrintedSheet, along: 'rows' | 'columns', tile: Tile): number {
  const { dot, isMac } = grid.sizes.printer;
  const { scale } = tile;
  if (isMac || scale === 1) return scale;
  const axis = grid[along];
  const dots = stretchesOf(tile[along])
    .flatMap(({ first, last }) => axis.shown(first, last))
    .reduce((sum, index) => sum + Math.round((axis.size(index) * scale) / dot), 0);
  const room = along === 'rows' ? setup.body.height : setup.body.width;
  return Math.min(dots * dot, room) / sizeOf(axis, tile[along]) || scale;
}

/** The titles come first. */
function stretchesOf(band: PageRange): IndexRange[] {
  return band.titles ? [band.titles, band] : [band];
}

/** Returns undefined if there are no drawings. One that cannot be drawn still keeps its page. */
function drawDrawings({ grid, drawings }: PrintedSheet, area: Area): Operation[] | undefined {
  const found = drawings.touching(area).sort((a, b) => a.order - b.order);
  if (found.length === 0) return undefined;
  const { x, y, width, height } = boxOf(grid, area);
  const operations = found.map(({ box, draw }): Operation => ({
    kind: 'group',
    transform: translation(box.x - x, box.y - y),
    operations: draw(),
  }));
  return [clipped(inset({ x: 0, y: 0, width, height }, -1, -1), operations)];
}
