import type { Area } from '../xlsx/address.ts';
import type { CellValue } from '../xlsx/cell-value.ts';
import type { Formula } from '../xlsx/formula.ts';
import type { DateSystem } from '../xlsx/serial.ts';

/** What the calculator needs to know of a finished workbook. Names match in any case. */
export interface CalcWorkbook {
  /** The sheets are in the order of their tabs. */
  readonly sheets: readonly CalcSheet[];
  readonly dateSystem: DateSystem;
  /** A few text functions differ between Japanese Excel and English Excel. */
  readonly isJapanese: boolean;
  /** The time of output as a serial, for NOW and TODAY. */
  readonly now: number;
  /** A defined name's formula: the sheet's own, else the workbook's. Relative references start at A1. */
  definedName(name: string, from: CalcSheet): Formula | undefined;
}

export interface CalcSheet {
  readonly name: string;
  /** No cell lies beyond these. */
  readonly rowCount: number;
  readonly columnCount: number;
  readonly tables: readonly CalcTable[];
  /**
   * Returns a constant's value, which may be filled again at each call. It is null for a formula's
   * cell.
   */
  valueAt(row: number, column: number): CellValue;
  /** Every formula, row by row. */
  formulas(): Iterable<FormulaCell>;
  /** `filtered` if a filter hid the row, `hidden` if anything else did. */
  rowState(row: number): 'shown' | 'hidden' | 'filtered';
  /** Whether the area holds a filled cell, any row of a loop, or the place of a loop with no rows. */
  hasChanged(area: Area): boolean;
  /** Whether the area holds part of a merge, into which no array can spill. */
  hasMerge?(area: Area): boolean;
  /** A cell's format code. Only in a workbook that is set to "precision as displayed". */
  readonly roundingFormatAt?: (row: number, column: number) => string;
}

export interface CalcTable {
  readonly name: string;
  /** The area includes the header row and the totals row. */
  readonly area: Area;
  readonly headerRows: number;
  readonly totalsRows: number;
  readonly columns: readonly string[];
}

export interface FormulaCell {
  readonly row: number;
  readonly column: number;
  readonly formula: Formula;
  /** Whether the cell, or one that it refers to, has another address than in the template. */
  readonly moved: boolean;
  readonly array?: ArrayCells;
  /** The template's stored result for this cell (0, 0) or for another of its array. */
  stored(rowOffset: number, columnOffset: number): CellValue | undefined;
}

/** The cells that an array formula or a data table fills. The formula is in their top left. */
export interface ArrayCells {
  readonly area: Area;
  readonly kind: 'fixed' | 'dynamic' | 'dataTable';
  /** In a data table, the input cell that takes each value of the row above the table. */
  readonly rowInput?: Area;
  /** In a data table, the input cell that takes each value of the column to the table's left. */
  readonly columnInput?: Area;
}

/** A dynamic array whose result has another size than the template's. */
export interface Spill {
  readonly sheet: CalcSheet;
  /** The cells that the result needs. The formula is in their top left. */
  readonly area: Area;
  /** Whether something is in the way, so that Excel shows #SPILL!. */
  readonly isBlocked: boolean;
}

/** Cells that a formula stands for. */
export interface SheetArea {
  readonly sheet: CalcSheet;
  readonly area: Area;
}

export interface Results {
  readonly spills: readonly Spill[];
  /** The cells that a chart's formula names, through names and OFFSET. Undefined if it gives no cells. */
  areasOf(formula: Formula, from: CalcSheet): SheetArea[] | undefined;
  /**
   * Returns the result in a formula's cell or in any cell of an array formula, or undefined if none
   * may be stored.
   */
  valueAt(sheet: CalcSheet, row: number, column: number): CellValue | undefined;
  /** Like `valueAt`, but returns the constant of a cell that has no formula. */
  contentAt(sheet: CalcSheet, row: number, column: number): CellValue | undefined;
  /** Whether that formula was given up because its copies had read too many cells. */
  wasTooHeavy(sheet: CalcSheet, row: number, column: number): boolean;
}
