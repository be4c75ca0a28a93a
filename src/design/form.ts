import type { Area } from '../xlsx/address.ts';
import type { CellValue } from '../xlsx/cell-value.ts';
import type { FieldDisplay, Lines } from './edit.ts';

/** A form is a workbook as a person sees it: sheets of boxes, some with text. */
export interface Form {
  /** These are the visible worksheets, in tab order. */
  readonly sheets: readonly FormSheet[];
}

export interface FormSheet {
  readonly name: string;
  /**
   * The area runs from A1 to the last cell that has content, a border or a fill, or is in the print
   * area.
   */
  readonly area: Area;
  /** This is true if the sheet is too large for a form, and goes on past `area`. */
  readonly isCut: boolean;
  /** These cover the whole area row by row, blank cells too. A merged area is one cell. */
  readonly cells: readonly FormCell[];
  /** The loops are listed from the top. An inner loop follows the one around it. */
  readonly loops: readonly FormLoop[];
  /** Any place in a merged area gives the same cell. A place outside `area` gives undefined. */
  cellAt(row: number, column: number): FormCell | undefined;
}

export interface FormCell {
  /** This is the address of its top left corner, such as `B3`. */
  readonly address: string;
  readonly area: Area;
  /**
   * `constant` is typed text, a number or a date. `field` is a command that the designer could have
   * written, and `command` is any other, or a marker.
   */
  readonly holds: 'nothing' | 'constant' | 'formula' | 'field' | 'command';
  /** This is what the cell shows, in its number format and without phonetic guides. */
  readonly text: string;
  /** A date is its serial number, and a formula gives its stored result. */
  readonly value: CellValue;
  /** The formula has no leading `=`. */
  readonly formula?: string;
  /** This is set when the cell holds a `field`. */
  readonly shown?: FieldDisplay;
  /** This is the format's code, such as `General`, `yyyy"年"m"月"d"日"` or `@" 御中"`. */
  readonly numberFormat: string;
  readonly formatKind: 'general' | 'number' | 'date' | 'text';
  /**
   * A side is true if a line is drawn there, whether it belongs to this cell or to its neighbour.
   */
  readonly borders: Readonly<Record<keyof Area, boolean>>;
  /** The colour is written as `RRGGBB`. */
  readonly fill?: string;
  readonly bold: boolean;
  readonly fontSize: number;
  /** This is the file's own word, such as `general`, `left`, `center`, `right` or `distributed`. */
  readonly alignment: string;
  /** The size is in points, and is zero where the columns or rows are hidden. */
  readonly width: number;
  readonly height: number;
}

export interface FormLoop extends Lines {
  /**
   * This is true for a loop that the designer wrote: its first line holds the commands, and its
   * other lines stay only in the template. Any other loop is one line, from its `$FOREACH` to its
   * `$END`.
   */
  readonly isRuled: boolean;
}
