import type { Cause, Place } from '../../problems/cause.ts';
import type { Area } from '../../xlsx/address.ts';
import type { Book } from '../book.ts';
import type { Box, Operation } from '../page.ts';
import type { Grid } from '../sheet/grid.ts';

export const EMU_PER_POINT = 12_700;
/** Angles are in 60,000ths of a degree, and shares in 100,000ths. */
export const DEGREE = 60_000;
export const WHOLE = 100_000;

/** A picture, shape or control that floats over a sheet. */
export interface Drawing {
  /** From the sheet's top left corner. */
  readonly box: Box;
  /** The cells under it. */
  readonly area: Area;
  /** A later one covers an earlier. */
  readonly order: number;
  /** From the box's top left corner. Gives the notices too, so only a printed one gives any. */
  readonly draw: () => Operation[];
}

/** What the parts of one drawing need. */
export interface Canvas {
  readonly grid: Grid;
  readonly place: Place;
  notice(cause: Cause): void;
}

export type ChartDrawer = (box: Box, canvas: Canvas) => Operation[];
/** Opens the chart that a part links to. It is passed in, since charts are made of drawings' parts. */
export type ChartOpener = (
  book: Book,
  from: string,
  id: string | undefined,
) => Promise<ChartDrawer>;

/** A sliver of a drawing over the next cell should not bring that cell's page with it. */
const SLIVER = 1;

export function areaUnder({ rows, columns }: Grid, { x, y, width, height }: Box): Area {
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

export function canvasAt(grid: Grid, place: Place): Canvas {
  return { grid, place, notice: (cause) => grid.book.notices.add(cause, place) };
}
