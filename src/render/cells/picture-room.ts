import { PIXELS_PER_POINT } from '../../xlsx/units.ts';
import type { SheetCopy } from '../draft/draft.ts';
import type { CommandCell } from '../plan/cell-plan.ts';
import type { Size } from './scale-picture.ts';

/**
 * The most room that a cell can give a picture. Pictures are scaled as they arrive, before rows are
 * measured, so a box that may still grow is limited by its width alone.
 */
export function roomOf({ plan, content }: SheetCopy, { box }: CommandCell): Size {
  const rows = Array.from({ length: box.bottom - box.top + 1 }, (_, offset) => box.top + offset);
  const growsToPicture =
    rows.length === 1 && !content.rows.get(box.top)?.element.flag('customHeight');
  const growsToText = [...content.rows.values()].some(({ cells }) =>
    cells.some(
      (cell) =>
        'wraps' in cell &&
        cell.wraps &&
        cell.box !== box &&
        cell.box.top <= box.bottom &&
        box.top <= cell.box.bottom,
    ),
  );
  const holdsLoop = rows.some(
    (row) => plan.structure.blockAt(row) !== plan.structure.blockAt(box.top),
  );
  const points = rows.reduce((sum, row) => sum + plan.measure.rowHeight(row), 0);
  return {
    width: box.width,
    height: growsToPicture || growsToText || holdsLoop ? Infinity : points * PIXELS_PER_POINT,
  };
}
