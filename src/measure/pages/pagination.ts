import type { IndexRange } from './breaks.ts';

/** What a report's layout knows of a sheet's pages, and an .xlsx file has no way to say. */
export interface SheetPagination {
  /** Page numbers start again here. */
  readonly startsDocument: boolean;
  /** Every manual break, if there are more than the file may hold. */
  readonly breaks?: readonly number[];
  readonly columnBreaks?: readonly number[];
  /** The rows of each pass. An automatic break keeps them on one page if they fit on one. */
  readonly passes: readonly IndexRange[];
  /** Where each of many records begins. */
  readonly bookmarks?: readonly RowBookmark[];
}

export interface RowBookmark {
  readonly row: number;
  readonly title: string;
}

/** By the sheet's name in the report. A sheet with nothing to say is left out. */
export type Pagination = ReadonlyMap<string, SheetPagination>;
