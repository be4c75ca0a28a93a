import type { Axis } from '../layout/axis.ts';
import type { Directory } from '../outline/directory.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';

/** Where a formula is written. */
export interface FormulaSite {
  readonly directory: Directory;
  /** Undefined for a name of the whole workbook. */
  readonly sheet?: SheetOutline;
  /** The template row and column that it repeats with. */
  readonly row?: number;
  readonly column?: number;
  /** Of a chart or a control, which is over that row but not in it: a `$` there pins nothing. */
  readonly floats?: boolean;
  /** Of a conditional format or a validation, where Excel allows no array constant. */
  readonly isRule?: boolean;
  /** What a formula that is one reference and no more stands for: a chart's series, a drop-down's list. */
  readonly whole?: 'union' | 'range';
}

export function ownRowOf(
  { row, column }: Pick<FormulaSite, 'row' | 'column'>,
  axis: Axis,
): number | undefined {
  return axis === 'rows' ? row : column;
}
