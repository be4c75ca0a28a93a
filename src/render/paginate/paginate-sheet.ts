import type { IndexRange } from '../../measure/pages/breaks.ts';
import { paginate } from '../../measure/pages/paginate.ts';
import { pageOverflows } from '../../messages/render.ts';
import type { Block } from '../../template/blocks.ts';
import { countWhile } from '../../util/binary-search.ts';
import { LAST_ROW } from '../../xlsx/address.ts';
import { MOST_PAGE_BREAKS } from '../../xlsx/limits.ts';
import type { PageBreak, SheetCopy } from '../draft/draft.ts';
import { allBlocks, asks } from '../layout/loop-layout.ts';
import { naturalHeight } from '../measure/row-heights.ts';
import { askedBreaks, intendedPages } from './asked-breaks.ts';
import { type PrintedRows, printedRows } from './printed-rows.ts';
import { wholePasses } from './whole-passes.ts';

/** Finds the sheet's page breaks, and the pages that overflow. Only a loop that asks is measured. */
export function paginateSheet(sheet: SheetCopy): void {
  setBreaks(sheet, askedBreaks(sheet));
  const blocks = allBlocks(sheet.layout.rows.structure);
  const intended = blocks.map((block) => ({ block, pages: intendedPages(sheet, block) }));
  const kept = intended.flatMap(({ block, pages }) => {
    if (asks(block, 'keepsTogether')) return wholePasses(sheet, block);
    return asks(block, 'fillsPages') ? pages : [];
  });
  const isKept = kept.length > 0 || blocks.some((block) => asks(block, 'keepsTogether'));
  if (!isKept && intended.every(({ pages }) => pages.length === 0)) {
    if (sheet.mergedRuns.size > 0) setBreaks(sheet, [...breaksForRuns(sheet), ...sheet.breaks]);
    return;
  }

  const printed = printedRows(sheet, { passes: kept });
  for (const { block, pages } of intended) reportOverflow(sheet, block, pages, printed);
  if (isKept) setBreaks(sheet, [...breaksToKeep(sheet, kept, printed), ...sheet.breaks]);
}

/** Of two breaks at one row, the later stays. */
function setBreaks({ breaks }: SheetCopy, found: readonly PageBreak[]): void {
  const byRow = new Map(found.map((each) => [each.row, each]));
  breaks.length = 0;
  for (const each of [...byRow.values()].sort((a, b) => a.row - b.row)) {
    if (each.row > 0 && each.row < LAST_ROW) breaks.push(each);
  }
}

/**
 * Excel's own breaks depend on the printer, and each on all those above it. So every break is
 * written, down to the last of the rows that are to be kept together.
 */
function breaksToKeep(
  { layout: { rows: map } }: SheetCopy,
  kept: readonly IndexRange[],
  printed: readonly PrintedRows[],
): PageBreak[] {
  const loopEnds = allBlocks(map.structure)
    .filter((block) => asks(block, 'keepsTogether'))
    .map((block) => map.passesOf(block).at(-1)?.end ?? 0);
  const end = kept.reduce((most, { last }) => Math.max(most, last), Math.max(0, ...loopEnds) - 1);
  return printed
    .flatMap(({ pages }) => pages.slice(0, -1))
    .filter(({ last }) => last < end)
    .map(({ last }) => ({ row: last }));
}

/** A `$MERGE` shows its value anew on each page, so Excel must end the pages where we do. */
function breaksForRuns(sheet: SheetCopy): PageBreak[] {
  const { layout, content, breaks } = sheet;
  const ends = content.mergedCommands.map(
    ({ loop }) => layout.rows.passesOf(loop).at(-1)?.end ?? 0,
  );
  const last = Math.max(...ends) - 1;
  const asked = new Set(breaks.map(({ row }) => row));
  // Nobody asked for these, so those that Excel has no room for are no problem.
  return breaksToKeep(sheet, [{ first: last, last }], printedRows(sheet))
    .filter(({ row }) => !asked.has(row))
    .slice(0, Math.max(0, MOST_PAGE_BREAKS - breaks.length));
}

function reportOverflow(
  sheet: SheetCopy,
  block: Block,
  intended: readonly IndexRange[],
  printed: readonly PrintedRows[],
): void {
  if (intended.length === 0) return;
  const exact = automaticBreaks(printed, ({ pages }) => pages);
  const parted = intended.filter((rows) => isParted(rows, exact));
  if (parted.length === 0) return;
  // The author has seen the form fit as it was drawn, which may be a little more than we measure.
  const lenient = automaticBreaks(
    printed,
    ({ geometry, area }) => paginate(geometry, area, Infinity)?.map(({ rows }) => rows) ?? [],
  );
  const overflowing = parted.filter((rows) => isParted(rows, lenient) || hasGrown(sheet, rows));
  const [page] = overflowing;
  if (!page) return;
  sheet.draft.log.add(
    pageOverflows(sheet.name, page.first, page.last, overflowing.length),
    block.place,
  );
}

/** Lists, in order, the last row of each page that ends because it is full. */
function automaticBreaks(
  printed: readonly PrintedRows[],
  pagesOf: (area: PrintedRows) => readonly IndexRange[],
): number[] {
  return printed
    .flatMap((each) =>
      pagesOf(each)
        .map(({ last }) => last)
        .filter((row) => row < each.run.last && !each.run.breaks.has(row)),
    )
    .sort((a, b) => a - b);
}

function isParted({ first, last }: IndexRange, breaks: readonly number[]): boolean {
  return (breaks[countWhile(breaks, (row) => row < first)] ?? Infinity) < last;
}

function hasGrown(sheet: SheetCopy, { first, last }: IndexRange): boolean {
  for (let row = first; row <= last; row++) {
    const height = sheet.heights.get(row) ?? 0;
    const source = height > 0 ? sheet.layout.rows.source(row) : undefined;
    if (source && height > naturalHeight(sheet, source.row)) return true;
  }
  return false;
}
