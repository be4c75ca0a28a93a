import type { Localized } from '../problems/cause.ts';

/**
 * An edit is one change to a form. No edit moves a cell, so addresses hold from one edit to the
 * next.
 */
export type Edit = ShowField | ClearCell | MakeLoop | RemoveLoop;

export interface ShowField extends FieldDisplay {
  readonly kind: 'show';
  readonly sheet: string;
  /** Any address in a merged area means that area. */
  readonly cell: string;
}

/** Takes out the content, and leaves the cell's format. */
export interface ClearCell {
  readonly kind: 'clear';
  readonly sheet: string;
  readonly cell: string;
}

/** Sample values in the columns that get a field are cleared from every line. */
export interface MakeLoop extends Lines {
  readonly kind: 'loop';
  readonly sheet: string;
  readonly columns: readonly LoopColumn[];
}

export interface RemoveLoop {
  readonly kind: 'unloop';
  readonly sheet: string;
  /** This may be any row of the loop. */
  readonly row: number;
}

/**
 * These are the ruled lines of a form, without their heading and totals. A report has at least as
 * many.
 */
export interface Lines {
  readonly top: number;
  readonly bottom: number;
  /** One line of the form takes this many rows of the sheet. */
  readonly rowsPerLine: number;
  /**
   * This is the code of a table or a Related records field. Without it, the lines are the list's
   * records.
   */
  readonly source?: string;
}

export interface LoopColumn extends FieldDisplay {
  /** The cell is in the first line. */
  readonly cell: string;
}

/** Says which field a cell shows, and how. */
export interface FieldDisplay {
  /** This is a field's code, one of `BUILT_IN`, or in a loop the code of a column. */
  readonly field: string;
  /** The default is the display that suits the field's type and the cell's number format. */
  readonly display?: DisplayStyle;
  /** This fixed text stands around the value, as `No. ` and ` 御中` do. */
  readonly before?: string;
  readonly after?: string;
}

/** A cell can show these, although they are not fields of the app. */
export const BUILT_IN = {
  lineNumber: '$no',
  now: '$gusuku.meta.timestamp',
  userName: '$gusuku.meta.loginuser.name',
} as const;

export type DisplayStyle =
  /** Shows text as it is, a number in the cell's own format, and people by their names. */
  | 'value'
  /** Writes an Excel date or time, which shows in the cell's own format. */
  | 'date'
  | 'date-kanji'
  | 'date-weekday'
  | 'date-era'
  | 'date-slashes'
  | 'date-hyphens'
  | 'year-month'
  | 'year'
  | 'era-year'
  | 'month'
  | 'day'
  | 'thousands'
  | 'yen-sign'
  | 'yen-word'
  | 'picture'
  | 'qr'
  | 'barcode'
  | 'stamp'
  | 'link';

/** "Fill in for me" offers this edit to the user. */
export interface Proposal {
  readonly edit: Edit;
  /** This tells the user why, as in 「請求日」の右のセルです。 */
  readonly reason: Localized;
}
