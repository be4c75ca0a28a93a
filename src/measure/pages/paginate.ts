import { firstFailing } from '../../util/binary-search.ts';
import type { Area } from '../../xlsx/address.ts';
import { AreaIndex } from '../sheet/area-index.ts';
import type { SheetAxis } from '../sheet/axis.ts';
import {
  type IndexRange,
  type PageRange,
  type PrintedAxis,
  sizeOf,
  splitIntoPages,
} from './breaks.ts';
import type { PageSetup } from './page-setup.ts';
import type { PrintTitles } from './print-areas.ts';

const SMALLEST_PERCENT = 10;

/** Holds what a sheet's pages depend on. */
export interface SheetGeometry {
  readonly rows: SheetAxis;
  readonly columns: SheetAxis;
  readonly merges: AreaIndex<Area>;
  readonly setup: PageSetup;
  readonly titles: PrintTitles;
  /** Each of these ranges of rows is kept on one page, if it fits on one. */
  readonly passes: readonly IndexRange[];
  /**
   * A sheet that overruns its page by no more than this share may fit in Excel, so it is reduced to
   * fit.
   */
  readonly doubt: number;
}

/** A tile is the part of a sheet that one page shows. */
export interface Tile {
  readonly printed: Area;
  readonly rows: PageRange;
  readonly columns: PageRange;
  readonly scale: number;
}

/** Returns the tiles in printing order, or undefined if there would be more than `most`. */
export function paginate(geometry: SheetGeometry, printed: Area, most: number): Tile[] | undefined {
  const { setup, doubt } = geometry;
  const { down, across, scale: asked } = printedAxesOf(geometry, printed);
  const { width, height } = setup.body;
  const scale = Math.min(
    nearFitScale(down, height, asked, 1 + doubt),
    nearFitScale(across, width, asked, 1 + doubt),
  );

  const rowBands = splitIntoPages(down, height / scale, most);
  const columnBands = splitIntoPages(across, width / scale, most);
  if (rowBands.length * columnBands.length > most) return undefined;
  const tile = (rows: PageRange, columns: PageRange): Tile => ({
    printed,
    rows,
    columns,
    // One row or column can be larger than the page.
    scale: Math.min(scale, height / sizeOf(down.axis, rows), width / sizeOf(across.axis, columns)),
  });
  return setup.acrossFirst
    ? rowBands.flatMap((rows) => columnBands.map((columns) => tile(rows, columns)))
    : columnBands.flatMap((columns) => rowBands.map((rows) => tile(rows, columns)));
}

/** Returns the rows and the columns of a print area, and the scale that Page Setup asks for. */
export function printedAxesOf(
  geometry: SheetGeometry,
  printed: Area,
): { down: PrintedAxis; across: PrintedAxis; scale: number } {
  const { fit, body, scale } = geometry.setup;
  const down = withBreaksThatFit(rowRun(geometry, printed), fit?.tall);
  const across = withBreaksThatFit(columnRun(geometry, printed), fit?.wide);
  if (!fit) return { down, across, scale };
  const scales = [
    fittingScale(down, body.height, fit.tall),
    fittingScale(across, body.width, fit.wide),
  ];
  return { down, across, scale: Math.min(...scales) };
}

function rowRun(
  { rows, merges, setup, titles, passes }: SheetGeometry,
  printed: Area,
): PrintedAxis {
  const inside = new AreaIndex<IndexRange>();
  for (const pass of passes)
    inside.add({ top: pass.first + 1, bottom: pass.last, left: 1, right: 1 }, pass);
  return {
    axis: rows,
    first: printed.top,
    last: printed.bottom,
    titles: titles.rows,
    breaks: setup.rowBreaks,
    startOfMerges: (row) =>
      merges
        .touching({ ...printed, top: row, bottom: row })
        .reduce((start, merge) => Math.min(start, merge.top), row),
    passesAt: (row) => inside.at(row, 1),
  };
}

function columnRun({ columns, setup, titles }: SheetGeometry, printed: Area): PrintedAxis {
  return {
    axis: columns,
    first: printed.left,
    last: printed.right,
    titles: titles.columns,
    breaks: setup.columnBreaks,
  };
}

/** Fit to Page overrides the manual breaks that would make more pages than it allows. */
function withBreaksThatFit(run: PrintedAxis, pages = Infinity): PrintedAxis {
  const fits = pages === Infinity || splitIntoPages(run, Infinity, pages).length <= pages;
  return fits ? run : { ...run, breaks: new Set() };
}

/**
 * Returns the largest whole percentage, up to 100, at which the axis needs no more than that many
 * pages.
 */
function fittingScale(run: PrintedAxis, room: number, pages: number): number {
  if (pages === Infinity) return 1;
  const fits = (percent: number): boolean =>
    splitIntoPages(run, (room * 100) / percent, pages).length <= pages;
  return (firstFailing(SMALLEST_PERCENT + 1, 101, fits) - 1) / 100;
}

/** Returns a smaller scale only if that removes every automatic break. */
function nearFitScale(run: PrintedAxis, room: number, scale: number, tolerance: number): number {
  const parts = splitIntoPages(run, Infinity, Infinity);
  const longest = parts.reduce((most, part) => Math.max(most, sizeOf(run.axis, part)), 0);
  return longest * scale <= room * tolerance ? Math.min(scale, room / longest) : scale;
}
