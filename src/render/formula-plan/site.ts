import type { Axis } from '../layout/axis.ts';
import type { Directory } from '../outline/directory.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';

/** Where a formula is written. */
export interface FormulaSite {
  readonly directory: Directory;
  /** Undefined for a name of the whole workbook. */
  readonly sheet?: SheetOutline;
  /** The formula repeats with this template row and column. */
  readonly row?: number;
  readonly column?: number;
  /**
   * This is true for a chart or a control. It lies over that row but not in it, so a `$` there pins
   * nothing.
   */
  readonly floats?: boolean;
  /**
   * This is true for a conditional format or a validation, where Excel allows no array constant.
   */
  readonly isRule?: boolean;
  /**
   * This says how a formula of just one reference is used: as a union for a chart's series, or as a
   * range for a drop-down's list.
   */
  readonly whole?: 'union' | 'range';
}

export function ownRowOf(
  { row, column }: Pick<FormulaSite, 'row' | 'column'>,
  axis: Axis,
): number | undefined {
  return axis === 'rows' ? row : column;
}
