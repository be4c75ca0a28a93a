import type { IndexRange } from '../../measure/pages/breaks.ts';
import type { Block } from '../../template/blocks.ts';
import { LAST_COLUMN } from '../../xlsx/address.ts';
import { MOST_PAGE_BREAKS } from '../../xlsx/limits.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { PageBreak, SheetCopy } from '../draft/draft.ts';
import type { Axis } from '../layout/axis.ts';
import type { AxisMap, BlockRun, Pass } from '../layout/axis-map.ts';
import { allBlocks, asks, optionsOf, runsOfBlock } from '../layout/loop-layout.ts';

/**
 * Lists the breaks that the author asked for, whatever the heights are. A break inside a loop's
 * body repeats.
 */
export function askedBreaks({ layout, plan }: SheetCopy, axis: Axis = 'rows'): PageBreak[] {
  const map = layout[axis];
  const list = plan.sheet.root.child(axis === 'rows' ? 'rowBreaks' : 'colBreaks');
  const rows = allBlocks(map.structure)
    .flatMap((block) => pagesByRun(map, block))
    .flatMap((pages) => pages.slice(0, -1))
    .map(({ last }) => last);
  const stored = (list?.children('brk') ?? []).flatMap((element) =>
    rowsAbove(map, element.number('id') ?? 0).map((row) => ({ row, element })),
  );
  return [...rows.concat(breaksBetweenRuns(map)).map((row) => ({ row })), ...stored];
}

/** The rows that the author means to be one page each, in a loop that says so. */
export function intendedPages({ layout, plan }: SheetCopy, block: Block): IndexRange[] {
  const map = layout.rows;
  const stored = plan.sheet.root.child('rowBreaks')?.children('brk') ?? [];
  const isBrokenByHand =
    optionsOf(block).some(({ kind }) => kind === 'chunk') &&
    stored.some((element) => ownerOfBreak(map, element.number('id') ?? 0) === block);
  if (!isBrokenByHand) return pagesByRun(map, block).flat();
  return map.passesOf(block).map(({ start, end }) => ({ first: start, last: end - 1 }));
}

function pagesByRun(map: AxisMap, block: Block): IndexRange[][] {
  const sizes = optionsOf(block).flatMap(({ layout }) =>
    layout?.fillsPages ? 1 : (layout?.pageEvery ?? []),
  );
  return sizes.length > 0 ? runsOfBlock(map, block).map((run) => pagesOfRun(run, sizes)) : [];
}

function pagesOfRun({ passes, start }: BlockRun, sizes: readonly number[]): IndexRange[] {
  const ends = passes.filter(
    (_, index) => index === passes.length - 1 || sizes.some((size) => (index + 1) % size === 0),
  );
  return ends.map(({ end }, index) => ({ first: ends[index - 1]?.end ?? start, last: end - 1 }));
}

/** Each run of `(chunk auto)` but the sheet's first starts a page, with the rows that lead up to it. */
function breaksBetweenRuns(map: AxisMap): number[] {
  const runs = allBlocks(map.structure)
    .filter((block) => asks(block, 'fillsPages'))
    .flatMap((block) => runsOfBlock(map, block))
    .filter(({ passes }) => passes.length > 0)
    .sort((a, b) => a.start - b.start);
  return runs.slice(1).map((run, index) => {
    const before = runs[index] as BlockRun;
    let { start } = run;
    for (let pass: Pass | undefined = run.parent; pass && pass.start >= before.end;) {
      start = pass.start;
      pass = pass.run?.parent;
    }
    return start - 1;
  });
}

/** A break lies between two rows, so it repeats only if both are within a loop's marker rows or its body. */
function ownerOfBreak({ structure }: AxisMap, row: number): Block {
  const isInside = ({ last }: Block): boolean => row < last || !structure.isDropped(last);
  return structure.blocksAt(row).findLast(isInside) ?? structure.root;
}

function rowsAbove(map: AxisMap, row: number): number[] {
  const owner = ownerOfBreak(map, row);
  const isOpener = owner.repeat !== undefined && map.structure.nearestKept(row, -1) < owner.first;
  return map
    .passesOf(owner)
    .map((pass) => (isOpener ? pass.start - 1 : map.added.endOf(map.bottom(row, pass))));
}

/**
 * A form that is fitted to one page would have all its copies squeezed onto that page. This is how
 * many pages to fit it to instead; undefined if the template's setting stays.
 */
export function fittedPages({ layout, plan, breaks }: SheetCopy): number | undefined {
  const { root } = plan.sheet;
  const isFitted = root.child('sheetPr', 'pageSetUpPr')?.flag('fitToPage');
  if (!isFitted || breaks.length <= (root.child('rowBreaks')?.children().length ?? 0))
    return undefined;
  const allowed = root.child('pageSetup')?.number('fitToHeight') ?? 1;
  const lastRow = layout.rows.bottom(plan.lastFilledRow);
  const pages = breaks.filter(({ row }) => row < lastRow).length + 1;
  return allowed > 0 && allowed < pages ? pages : undefined;
}

/**
 * Lists, in order, the output columns to whose right a page ends, each with the template's own
 * break if it is a copy of one.
 */
export function columnBreaks(sheet: SheetCopy): Map<number, XmlElement | undefined> {
  const asked = askedBreaks(sheet, 'columns').filter(({ row }) => row > 0 && row < LAST_COLUMN);
  return new Map(asked.sort((a, b) => a.row - b.row).map(({ row, element }) => [row, element]));
}

/**
 * A form that is fitted to one page's width would have all its copies squeezed into that width. This
 * is how many pages to fit it to instead; undefined if the template's setting stays.
 */
export function fittedWidth(sheet: SheetCopy): number | undefined {
  const { layout, plan } = sheet;
  const { root } = plan.sheet;
  const breaks = [...columnBreaks(sheet).keys()].slice(0, MOST_PAGE_BREAKS);
  const isFitted = root.child('sheetPr', 'pageSetUpPr')?.flag('fitToPage');
  if (!isFitted || breaks.length <= (root.child('colBreaks')?.children().length ?? 0))
    return undefined;
  const allowed = root.child('pageSetup')?.number('fitToWidth') ?? 1;
  const lastColumn = layout.columns.bottom(plan.lastFilledColumn);
  const pages = breaks.filter((column) => column < lastColumn).length + 1;
  return allowed > 0 && allowed < pages ? pages : undefined;
}
