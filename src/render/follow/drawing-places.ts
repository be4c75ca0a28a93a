import { advance } from '../../measure/sheet/sizes.ts';
import { writeAnchorPoint } from '../../xlsx/anchor.ts';
import { EMU_PER_PIXEL, EMU_PER_POINT } from '../../xlsx/units.ts';
import type { XmlElement } from '../../xml/element.ts';
import { outputColumnWidth, outputRowHeight, type SheetCopy } from '../draft/draft.ts';
import { AXES, type Axis } from '../layout/axis.ts';
import type { AxisMap, Pass } from '../layout/axis-map.ts';
import type { Passes } from '../layout/layout.ts';
import { type Corners, drawingOwner, turnedCorners } from '../outline/drawing-corners.ts';

/**
 * Gives the passes of each copy of a drawing, row by row. A drawing without corners does not move
 * with its cells.
 */
export function passesOfDrawing(
  { layout, plan }: SheetCopy,
  corners: Corners | undefined,
): Passes[] {
  if (!corners) return [layout.root];
  const along = (axis: Axis): readonly Pass[] =>
    layout[axis].passesOf(drawingOwner(corners, plan, axis));
  const across = along('columns');
  return along('rows').flatMap((rows) => across.map((columns) => ({ rows, columns })));
}

/**
 * Finds the corners of one copy of a drawing. Unless the drawing `stretches`, it keeps its size.
 */
export function movedCorners(
  sheet: SheetCopy,
  corners: Corners,
  at: Passes,
  stretches: boolean,
): Corners {
  const axes: readonly Axis[] = sheet.plan.columns.moves ? AXES : ['rows'];
  return axes.reduce((moved, axis) => {
    const seen = turnedCorners(moved, axis);
    return turnedCorners(
      movedAlong(sheet.layout[axis], sizesOf(sheet, axis), seen, at[axis], stretches),
      axis,
    );
  }, corners);
}

/** The size of a row or a column, in EMU. */
type Sizes = Record<'template' | 'output', (row: number) => number>;

function sizesOf(sheet: SheetCopy, axis: Axis): Sizes {
  const { measure } = sheet.plan;
  return axis === 'rows'
    ? {
        template: (row) => measure.rowHeight(row) * EMU_PER_POINT,
        output: (row) => outputRowHeight(sheet, row) * EMU_PER_POINT,
      }
    : {
        template: (column) => measure.columnWidth(column) * EMU_PER_PIXEL,
        output: (column) => outputColumnWidth(sheet, column) * EMU_PER_PIXEL,
      };
}

function movedAlong(
  map: AxisMap,
  sizes: Sizes,
  { from, to }: Corners,
  pass: Pass,
  stretches: boolean,
): Corners {
  const { limit } = map.structure;
  const row = Math.min(map.top(from.row, pass), limit);
  const newFrom = {
    ...from,
    row,
    rowOffset: map.structure.isDropped(from.row) ? 0 : from.rowOffset,
  };
  if (stretches) {
    const isGone =
      to.rowOffset === 0 || map.structure.isDropped(to.row) || to.row > pass.block.last;
    const end = isGone
      ? map.bottom(Math.min(to.row - 1, pass.block.last), pass) + 1
      : map.bottom(to.row, pass);
    const rowOffset = map.structure.isDropped(to.row) ? 0 : to.rowOffset;
    if (end > row) return { from: newFrom, to: { ...to, row: Math.min(end, limit), rowOffset } };
  }
  let [height, same] = [to.rowOffset - from.rowOffset, newFrom.rowOffset === from.rowOffset];
  for (let each = from.row; each < to.row; each++) {
    height += sizes.template(each);
    same &&= sizes.output(row + each - from.row) === sizes.template(each);
  }

  const [endRow, rowOffset] = same
    ? [Math.min(row + to.row - from.row, limit), to.rowOffset]
    : advance(row, limit, newFrom.rowOffset + height, sizes.output);
  return { from: newFrom, to: { ...to, row: endRow, rowOffset } };
}

export function writeCorners(anchor: XmlElement, corners: Corners): void {
  for (const corner of ['from', 'to'] as const) {
    writeAnchorPoint(anchor, corner, corners[corner]);
  }
}
