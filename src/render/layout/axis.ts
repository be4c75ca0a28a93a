import type { Area } from '../../xlsx/address.ts';
import type { AreaReference } from '../../xlsx/reference.ts';
import type { AxisStructure, Span } from './axis-structure.ts';

export type Axis = 'rows' | 'columns';

export const AXES: readonly Axis[] = ['rows', 'columns'];

const TURNED_SHAPES = { cell: 'cell', range: 'range', rows: 'columns', columns: 'rows' } as const;

export function otherAxis(axis: Axis): Axis {
  return axis === 'rows' ? 'columns' : 'rows';
}

export function structureOf(
  sheet: { readonly structure: AxisStructure; readonly columns: AxisStructure },
  axis: Axis,
): AxisStructure {
  return axis === 'rows' ? sheet.structure : sheet.columns;
}

/** Turns the area so that the axis runs from top to bottom. Turning it twice gives it back. */
export function turnedArea<Edge = number>(
  area: Readonly<Record<keyof Area, Edge>>,
  axis: Axis,
): Readonly<Record<keyof Area, Edge>> {
  if (axis === 'rows') return area;
  return { top: area.left, left: area.top, bottom: area.right, right: area.bottom };
}

export function turned(reference: AreaReference, axis: Axis): AreaReference {
  if (axis === 'rows') return reference;
  const { shape, fixed } = reference;
  return {
    ...reference,
    ...turnedArea(reference, axis),
    shape: TURNED_SHAPES[shape],
    fixed: turnedArea(fixed, axis),
  };
}

/** The area with that span in place of its own along the axis. */
export function withSpan<A extends Area>(area: A, axis: Axis, { top, bottom }: Span): A {
  return axis === 'rows' ? { ...area, top, bottom } : { ...area, left: top, right: bottom };
}
