import { notDrawn } from '../../messages/print.ts';
import { parseArea } from '../../xlsx/address.ts';
import { CellError, type CellValue } from '../../xlsx/cell-value.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import { drawSparkline, type Extent, extentOf, type SparkPoint } from '../indicators/sparkline.ts';
import type { Grid } from '../sheet/grid.ts';
import { type Drawing, inCell } from './drawing.ts';
import { linkedCells } from './linked-cell.ts';

export function readSparklines(grid: Grid): Drawing[] {
  const groups = grid.sheet.root.child('extLst')?.descendants('sparklineGroup') ?? [];
  return groups.flatMap((group) => {
    const sparklines = group.descendants('sparkline');
    let extent: Extent | undefined;
    const shared = (): Extent =>
      (extent ??= extentOf(
        sparklines.flatMap((each) => pointsOf(grid, group, each) ?? []).map(({ value }) => value),
      ));
    return sparklines.flatMap((sparkline) => {
      const cell = parseArea(sparkline.child('sqref')?.text);
      // Excel keeps a sparkline whose data was deleted, and shows nothing for it.
      if (!cell || /^$|#REF!/.test(sparkline.child('f')?.text ?? '')) return [];
      return inCell(grid, cell.top, cell.left, (box, canvas) => {
        const points = pointsOf(grid, group, sparkline);
        if (!points) canvas.notice(notDrawn('sparkline'));
        return drawSparkline(group, points ?? [], shared, box, grid.book.theme);
      });
    });
  });
}

/** Undefined if its data can't be found. */
function pointsOf(grid: Grid, group: XmlElement, sparkline: XmlElement): SparkPoint[] | undefined {
  const cells = linkedCells(grid, sparkline.child('f')?.text);
  const dates = group.flag('dateAxis') ? linkedCells(grid, group.child('f')?.text) : undefined;
  const blanks = group.get('displayEmptyCellsAs') ?? 'zero';
  let place = 0;
  const points = cells?.flatMap(({ value, isHidden }, index) => {
    if (isHidden && !group.flag('displayHidden')) return [];
    const at = dates ? dates[index]?.value : place++;
    if (typeof at !== 'number') return [];
    const isBridged = value instanceof CellError || (value === null && blanks === 'span');
    return isBridged ? { at, isBridged } : { at, value: numberOf(value, blanks) };
  });
  return points?.sort((a, b) => a.at - b.at);
}

function numberOf(value: CellValue, blanks: string): number | undefined {
  if (value === null && blanks === 'gap') return undefined;
  return typeof value === 'number' ? value : 0;
}
