import type { IndexRange } from './breaks.ts';

/** Holds what a report's layout knows about a sheet's pages, but an .xlsx file cannot store. */
export interface SheetPagination {
  /** Page numbers start again here. */
  readonly startsDocument: boolean;
  /**
   * These are all the manual breaks. They are given only if there are more than the file may hold.
   */
  readonly breaks?: readonly number[];
  readonly columnBreaks?: readonly number[];
  /**
   * These are the rows of each pass. An automatic break keeps them on one page if they fit on one.
   */
  readonly passes: readonly IndexRange[];
  /** In a report of many records, these mark where each record begins. */
  readonly bookmarks?: readonly RowBookmark[];
}

export interface RowBookmark {
  readonly row: number;
  readonly title: string;
}

/** The key is the sheet's name in the report. A sheet that needs no entry is left out. */
export type Pagination = ReadonlyMap<string, SheetPagination>;
