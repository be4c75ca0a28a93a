import { isFilled } from '../../xlsx/sheet-rows.ts';
import type { IndexRange } from '../../measure/pages/breaks.ts';
import type { Block } from '../../template/blocks.ts';
import { outputRowHeight, type SheetCopy } from '../draft/draft.ts';
import type { BlockRun, Pass } from '../layout/axis-map.ts';
import { asks, runsOfBlock } from '../layout/loop-layout.ts';

/**
 * Rows that are higher than this in all, in points, are a part of the form and not a heading or a
 * total.
 */
const TALLEST_NEIGHBOUR = 200;

/**
 * The rows of a loop that a page break should not part: each pass, and the first with the heading
 * above it. `(keep together)` keeps the last with the totals below it too.
 */
export function wholePasses(sheet: SheetCopy, block: Block): IndexRange[] {
  const keepsTotals = asks(block, 'keepsTogether');
  return runsOfBlock(sheet.layout.rows, block)
    .flatMap((run) => {
      const [first, last] = [run.passes[0], run.passes.at(-1)];
      const heading = { first: neighbours(sheet, run, -1), last: (first ?? run).end - 1 };
      const totals = keepsTotals && { first: (last ?? run).start, last: neighbours(sheet, run, 1) };
      return [heading, ...run.passes.map(rowsOfPass), ...(totals ? [totals] : [])];
    })
    .filter(({ first, last }) => first < last);
}

function rowsOfPass({ start, end }: Pass): IndexRange {
  return { first: start, last: end - 1 };
}

/**
 * Follows the filled rows that touch a run, upwards or downwards, and returns the last before an
 * empty row.
 */
function neighbours(sheet: SheetCopy, run: BlockRun, direction: 1 | -1): number {
  const hasContent = (row: number): boolean => {
    const source = row > 0 ? sheet.layout.rows.source(row) : undefined;
    const cells = source?.pass === run.parent && sheet.content.rows.get(source.row)?.cells;
    return !!cells && cells.some(({ cell }) => isFilled(cell));
  };
  const edge = direction > 0 ? run.end - 1 : run.start;
  let [row, height] = [edge, 0];
  while (hasContent(row + direction)) {
    row += direction;
    height += outputRowHeight(sheet, row);
    if (height > TALLEST_NEIGHBOUR) return edge + direction;
  }
  return row;
}
