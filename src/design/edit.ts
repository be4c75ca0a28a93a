import type { Localized } from '../problems/cause.ts';

/** One change to a form. No edit moves a cell, so addresses hold from one edit to the next. */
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
  /** Any row of the loop. */
  readonly row: number;
}

/** The ruled lines of a form, without their heading and totals. A report has at least as many. */
export interface Lines {
  readonly top: number;
  readonly bottom: number;
  /** Of a line. */
  readonly rowsPerLine: number;
  /** The code of a table or of related records. Left out, the lines are the list's records. */
  readonly source?: string;
}

export interface LoopColumn extends FieldDisplay {
  /** In the first line. */
  readonly cell: string;
}

/** A field as a cell shows it. */
export interface FieldDisplay {
  /** A field's code, in a loop also a column's, or one of `BUILT_IN`. */
  readonly field: string;
  /** Left out, it is the one that suits the field's type and the cell's number format. */
  readonly display?: DisplayStyle;
  /** Fixed text round the value, as in `No. ` and ` 御中`. */
  readonly before?: string;
  readonly after?: string;
}

/** What a cell can show that is no field of the app. */
export const BUILT_IN = {
  lineNumber: '$no',
  now: '$gusuku.meta.timestamp',
  userName: '$gusuku.meta.loginuser.name',
} as const;

export type DisplayStyle =
  /** As it is: text, a number in the cell's own format, or people's names. */
  | 'value'
  /** An Excel date or time, in the cell's own format. */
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

/** An edit that Fill in for me offers. */
export interface Proposal {
  readonly edit: Edit;
  /** Why, for the person who accepts it: 「請求日」の右のセルです。 */
  readonly reason: Localized;
}
