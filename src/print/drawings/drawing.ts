import type { Cause, Place } from '../../problems/cause.ts';
import { Refusal } from '../../problems/errors.ts';
import { type Area, cellAddress, cellArea } from '../../xlsx/address.ts';
import type { PrintedBook } from '../book.ts';
import type { Graphic } from '../graphic.ts';
import type { Box, Operation } from '../page.ts';
import { boxOf, type SheetGrid } from '../sheet/grid.ts';

/** Angles are in 60,000ths of a degree, and shares in 100,000ths. */
export const DEGREE = 60_000;
export const WHOLE = 100_000;

/** A picture, shape or control that floats over a sheet. */
export interface Drawing {
  /** It is measured from the sheet's top left corner. */
  readonly box: Box;
  /** The cells under it. */
  readonly area: Area;
  /** A click on it leads here. It is written as Excel writes it. */
  readonly address?: string;
  /** A later one covers an earlier. */
  readonly order: number;
  /**
   * Draws from the box's top left corner. Notices are given here, so a drawing that is not printed
   * gives none.
   */
  readonly draw: () => Operation[];
}

/** Holds what the parts of one drawing need while they are drawn. */
export interface Canvas {
  readonly grid: SheetGrid;
  readonly place: Place;
  notice(cause: Cause): void;
}

export type ChartDrawer = (box: Box, canvas: Canvas) => Operation[];
/**
 * Opens the chart that a part links to. It is passed in, since charts are made of drawings' parts.
 */
export type ChartOpener = (
  book: PrintedBook,
  from: string,
  id: string | undefined,
) => Promise<ChartDrawer>;

export interface Openers {
  readonly openChart: ChartOpener;
  /**
   * Returns the picture of the cells that a linked picture names. Returns undefined if they cannot
   * be found.
   */
  readonly openLink: (range: string | undefined) => Promise<Graphic | undefined>;
}

/**
 * A drawing that only just reaches into the next cell should not cause that cell's page to be
 * printed.
 */
const SLIVER = 1;

export function areaUnder({ rows, columns }: SheetGrid, { x, y, width, height }: Box): Area {
  const [top, left] = [
    rows.indexAt(y + Math.min(SLIVER, height / 2)),
    columns.indexAt(x + Math.min(SLIVER, width / 2)),
  ];
  return {
    top,
    left,
    bottom: Math.max(top, rows.indexAt(y + height - SLIVER)),
    right: Math.max(left, columns.indexAt(x + width - SLIVER)),
  };
}

/** A damaged part leaves out only what it describes. The caller gives the notice. */
export async function unlessDamaged<Result>(
  read: () => Result | Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await read();
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined;
    throw thrown;
  }
}

/** A drawing that belongs to a cell lies under all the floating ones. */
const IN_CELLS = -1;

/** Returns a drawing that fills a cell or its merge, or none if the cell is hidden. */
export function inCell(
  grid: SheetGrid,
  row: number,
  column: number,
  draw: (box: Box, canvas: Canvas) => Operation[],
): Drawing[] {
  const area = grid.merges.at(row, column)[0] ?? cellArea(row, column);
  const box = boxOf(grid, area);
  if (area.top !== row || area.left !== column || box.width * box.height === 0) return [];
  const canvas = canvasAt(grid, { sheet: grid.sheet.tab.name, cell: cellAddress(row, column) });
  return [{ box, area, order: IN_CELLS, draw: () => draw({ ...box, x: 0, y: 0 }, canvas) }];
}

export function canvasAt(grid: SheetGrid, place: Place): Canvas {
  return { grid, place, notice: (cause) => grid.book.notices.add(cause, place) };
}
