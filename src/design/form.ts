import type { Area } from '../xlsx/address.ts';
import type { CellValue } from '../xlsx/cell-value.ts';
import type { FieldDisplay, Lines } from './edit.ts';

/** A workbook as a person sees it: sheets of boxes, some with text. */
export interface Form {
  /** The visible worksheets, in tab order. */
  readonly sheets: readonly FormSheet[];
}

export interface FormSheet {
  readonly name: string;
  /** From A1 to the last cell that has content, a border or a fill, or is in the print area. */
  readonly area: Area;
  /** Whether the sheet is too large for a form, and goes on past `area`. */
  readonly isCut: boolean;
  /** All of that area, blank cells too, row by row. A merged area is one cell. */
  readonly cells: readonly FormCell[];
  /** From the top. An inner loop follows the one round it. */
  readonly loops: readonly FormLoop[];
  /** Any place in a merged area gives the same cell. Undefined outside `area`. */
  cellAt(row: number, column: number): FormCell | undefined;
}

export interface FormCell {
  /** Of its top left corner: `B3`. */
  readonly address: string;
  readonly area: Area;
  /**
   * `constant` is typed text, a number or a date. `field` is a command that the designer could have
   * written, and `command` is any other, or a marker.
   */
  readonly holds: 'nothing' | 'constant' | 'formula' | 'field' | 'command';
  /** As the cell shows it, in its number format and without phonetic guides. */
  readonly text: string;
  /** A date is its serial number, and a formula gives its stored result. */
  readonly value: CellValue;
  /** Without its `=`. */
  readonly formula?: string;
  /** Where it holds a `field`. */
  readonly shown?: FieldDisplay;
  /** As a code: `General`, `yyyy"年"m"月"d"日"`, `@" 御中"`. */
  readonly numberFormat: string;
  readonly formatKind: 'general' | 'number' | 'date' | 'text';
  /** Whether a line is drawn there, be it this cell's or its neighbour's. */
  readonly borders: Readonly<Record<keyof Area, boolean>>;
  /** `RRGGBB`. */
  readonly fill?: string;
  readonly bold: boolean;
  readonly fontSize: number;
  /** As the file names it: `general`, `left`, `center`, `right`, `distributed`… */
  readonly alignment: string;
  /** In points. Zero where its columns or rows are hidden. */
  readonly width: number;
  readonly height: number;
}

export interface FormLoop extends Lines {
  /**
   * Whether the designer wrote it: its first line holds the commands, and the rest stay in the
   * template alone. Any other loop is one line, from its `$FOREACH` to its `$END`.
   */
  readonly isRuled: boolean;
}
