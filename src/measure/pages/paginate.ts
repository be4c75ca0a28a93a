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

/** A sheet, as far as its pages depend on it. */
export interface SheetGeometry {
  readonly rows: SheetAxis;
  readonly columns: SheetAxis;
  readonly merges: AreaIndex<Area>;
  readonly setup: PageSetup;
  readonly titles: PrintTitles;
  /** Rows to keep on one page, if they fit on one. */
  readonly passes: readonly IndexRange[];
  /** What overruns its page by no more than this share may fit in Excel, and is reduced to fit. */
  readonly doubt: number;
}

/** What one page shows of a sheet. */
export interface Tile {
  readonly printed: Area;
  readonly rows: PageRange;
  readonly columns: PageRange;
  readonly scale: number;
}

/** In printing order. Undefined if that takes more than `most` pages. */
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

/** The rows and the columns of a print area, and the scale that Page Setup asks for. */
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

/** The largest whole percentage, up to 100, at which the run takes no more than those pages. */
function fittingScale(run: PrintedAxis, room: number, pages: number): number {
  if (pages === Infinity) return 1;
  const fits = (percent: number): boolean =>
    splitIntoPages(run, (room * 100) / percent, pages).length <= pages;
  return (firstFailing(SMALLEST_PERCENT + 1, 101, fits) - 1) / 100;
}

/** Less than `scale` only if that does away with every automatic break. */
function nearFitScale(run: PrintedAxis, room: number, scale: number, tolerance: number): number {
  const parts = splitIntoPages(run, Infinity, Infinity);
  const longest = parts.reduce((most, part) => Math.max(most, sizeOf(run.axis, part)), 0);
  return longest * scale <= room * tolerance ? Math.min(scale, room / longest) : scale;
}
