import { advance } from '../../measure/sheet/sizes.ts';
import type { Block } from '../../template/blocks.ts';
import { LAST_COLUMN, LAST_ROW } from '../../xlsx/address.ts';
import { type AnchorPoint, readAnchorPoint } from '../../xlsx/anchor.ts';
import type { Package } from '../../xlsx/package/package.ts';
import { relationshipId } from '../../xlsx/package/relationships.ts';
import { EMU_PER_PIXEL, EMU_PER_POINT } from '../../xlsx/units.ts';
import type { XmlElement } from '../../xml/element.ts';
import { type Axis, structureOf } from '../layout/axis.ts';
import type { SheetOutline } from './sheet-outline.ts';

export interface Corners {
  readonly from: AnchorPoint;
  readonly to: AnchorPoint;
}

/** Returns undefined for a drawing that does not move with its cells. */
export function readCorners(anchor: XmlElement, { measure }: SheetOutline): Corners | undefined {
  const from = readAnchorPoint(anchor, 'from');
  if (!from || anchor.get('editAs') === 'absolute') return undefined;
  const to = readAnchorPoint(anchor, 'to');
  if (to) return { from, to };
  const size = (name: string): number => anchor.child('ext')?.number(name) ?? 0;
  const [row, rowOffset] = advance(
    from.row,
    LAST_ROW,
    from.rowOffset + size('cy'),
    (each) => measure.rowHeight(each) * EMU_PER_POINT,
  );
  const [column, columnOffset] = advance(
    from.column,
    LAST_COLUMN,
    from.columnOffset + size('cx'),
    (each) => measure.columnWidth(each) * EMU_PER_PIXEL,
  );
  return { from, to: { row, rowOffset, column, columnOffset } };
}

/**
 * Turns the corners so that the axis runs from top to bottom. Turning them twice gives them back.
 */
export function turnedCorners(corners: Corners, axis: Axis): Corners {
  const turn = ({ row, column, rowOffset, columnOffset }: AnchorPoint): AnchorPoint => {
    return { row: column, column: row, rowOffset: columnOffset, columnOffset: rowOffset };
  };
  return axis === 'rows' ? corners : { from: turn(corners.from), to: turn(corners.to) };
}

/** The block that a drawing repeats with. It may reach a little way into the row below. */
export function drawingOwner(corners: Corners, sheet: SheetOutline, axis: Axis = 'rows'): Block {
  const { from, to } = turnedCorners(corners, axis);
  const structure = structureOf(sheet, axis);
  const bottom = Math.max(from.row, to.rowOffset === 0 ? to.row - 1 : to.row);
  const owner = structure.ownerOf({ top: from.row, bottom });
  const isSpilling = (block: Block): boolean =>
    bottom === block.last + 1 && !structure.isDropped(block.last);
  const inner = structure.blockAt(from.row);
  return isSpilling(inner) ? inner : owner;
}

/** The paths of the charts that an anchor shows. */
export function chartsIn(anchor: XmlElement, drawing: string, parts: Package): string[] {
  return anchor.descendants('chart').flatMap((chart) => {
    const target = parts.relationships(drawing).get(relationshipId(chart))?.target;
    return target !== undefined && parts.has(target) ? target : [];
  });
}
