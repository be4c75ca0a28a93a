import { advance } from '../../measure/sheet/sizes.ts';
import { LAST_ROW } from '../../xlsx/address.ts';
import { writeAnchorRow } from '../../xlsx/anchor.ts';
import { EMU_PER_POINT } from '../../xlsx/units.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import { heightOf, type SheetCopy } from '../draft/draft.ts';
import type { Pass } from '../layout/axis-map.ts';
import type { Corners } from '../outline/drawing-corners.ts';

/** Where the corners are in one pass. Unless the drawing `stretches`, it keeps its height. */
export function movedCorners(
  sheet: SheetCopy,
  { from, to }: Corners,
  pass: Pass,
  stretches: boolean,
): Corners {
  const { map, plan } = sheet;
  const row = Math.min(map.top(from.row, pass), LAST_ROW);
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
    if (end > row) return { from: newFrom, to: { ...to, row: Math.min(end, LAST_ROW), rowOffset } };
  }
  let [height, same] = [to.rowOffset - from.rowOffset, newFrom.rowOffset === from.rowOffset];
  for (let each = from.row; each < to.row; each++) {
    height += plan.measure.rowHeight(each) * EMU_PER_POINT;
    same &&= heightOf(sheet, row + each - from.row) === plan.measure.rowHeight(each);
  }
  const sizeOf = (each: number): number => heightOf(sheet, each) * EMU_PER_POINT;
  const [endRow, rowOffset] = same
    ? [Math.min(row + to.row - from.row, LAST_ROW), to.rowOffset]
    : advance(row, LAST_ROW, newFrom.rowOffset + height, sizeOf);
  return { from: newFrom, to: { ...to, row: endRow, rowOffset } };
}

export function writeCorners(anchor: XmlElement, corners: Corners): void {
  for (const corner of ['from', 'to'] as const) {
    writeAnchorRow(anchor, corner, corners[corner].row, corners[corner].rowOffset);
  }
}
