import type { Place } from '../../problems/cause.ts';
import type { Block } from '../../template/blocks.ts';
import type { CommandText } from '../../template/command.ts';
import type { Area } from '../../xlsx/address.ts';
import type { Cell } from '../../xlsx/sheet-rows.ts';
import type { CellFormat } from '../../xlsx/styles.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { FormulaPlan } from '../formula-plan/plan-formula.ts';
import type { Pass } from '../layout/axis-map.ts';

export interface RowPlan {
  readonly number: number;
  /** This element has no cells in it. */
  readonly element: XmlElement;
  /**
   * This is the rest of the start tag, after the number. It is left out where thousands of rows all
   * differ.
   */
  readonly attributes: string | undefined;
  readonly cells: readonly CellPlan[];
}

/** A cell is written as `open`, its output row's number, and then either `rest` or what is filled in. */
interface PreparedCell {
  readonly cell: Cell;
  readonly open: string;
  /**
   * This is left out for a plain value, which is written from the cell itself, since there may be
   * millions.
   */
  readonly rest?: string;
  /** Where columns repeat, each output column has a plan of its own, and this says which copy it is. */
  readonly across?: ColumnCopy;
}

interface ColumnCopy {
  /** This is the column in the template. */
  readonly column: number;
  readonly pass: Pass;
  /** The cell's commands show the item of this pass, which is its own or one that encloses it. */
  readonly shows: Pass;
}

interface CellToFill extends PreparedCell {
  /** What follows the row's number, up to the cell's type. */
  readonly styled: string;
  readonly place: Place;
  readonly format: CellFormat;
  readonly box: CellBox;
  readonly wraps: boolean;
  /** A label beside a loop is filled in a pass of this block, whichever row shows it. */
  readonly owner?: Block;
}

/** The cell, or the merged area that it starts. */
export interface CellBox extends Area {
  /** In pixels. */
  readonly width: number;
}

export interface FixedCell extends PreparedCell {
  readonly kind: 'fixed';
}

export interface CommandCell extends CellToFill {
  readonly kind: 'command';
  readonly text: CommandText;
  readonly isTextFormat: boolean;
  /** Whether its text has runs in fonts of their own, or may be filled with some. */
  readonly isRich: boolean;
}

export interface FormulaCellPlan extends CellToFill {
  readonly kind: 'formula';
  readonly plan: FormulaPlan;
  /** An array formula fills these cells of the template. */
  readonly array?: { readonly area: Area; readonly kind: 'fixed' | 'dynamic' | 'dataTable' };
  /** These attributes are the same wherever the formula is placed. */
  readonly formulaAttributes: string;
}

/** A cell that is filled by an array formula in another cell. */
interface SpilledCell extends PreparedCell {
  readonly kind: 'spilled';
}

export type CellPlan = FixedCell | CommandCell | FormulaCellPlan | SpilledCell;

/** Closes a cell's address, and gives its style. */
export function styled(style: number): string {
  return style ? `" s="${style}"` : '"';
}

/** The cell with its style and nothing in it. */
export function emptied({ cell: { column, style }, open }: CellPlan): FixedCell {
  return { kind: 'fixed', cell: { column, style, value: null }, open, rest: `${styled(style)}/>` };
}

/** The column in which the cell was typed. */
export function templateColumn({ cell, across }: CellPlan): number {
  return across?.column ?? cell.column;
}
