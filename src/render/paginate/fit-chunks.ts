import { titlesAbove } from '../../measure/pages/breaks.ts';
import type { SheetAxis } from '../../measure/sheet/axis.ts';
import type { Block } from '../../template/blocks.ts';
import type { Item } from '../../template/fill/scope.ts';
import type { ChunkSize } from '../../template/repeat.ts';
import { countWhile } from '../../util/binary-search.ts';
import type { SheetCopy } from '../draft/draft.ts';
import type { BlockRun, Pass } from '../layout/axis-map.ts';
import type { LayoutCorrections } from '../layout/layout.ts';
import { allBlocks, asks, runsOfBlock } from '../layout/loop-layout.ts';
import { naturalHeight } from '../measure/row-heights.ts';
import { measuredChunkLoops } from '../outline/page-options.ts';
import { askedBreaks } from './asked-breaks.ts';
import { type PrintedRows, printedRows } from './printed-rows.ts';

/**
 * Only this share of a page is used, so that another printer or font does not push a full page's
 * last row on to the next.
 */
const USABLE = 0.98;

/** The height of a chunk's own rows, which `$WHEN` may make differ on the first page and the last. */
type Frames = Partial<Record<PagePosition, number>>;

/** Finds the sizes of one sheet's `(chunk auto)` loops, and learns from each layout that it is shown. */
export class ChunkFitter {
  /** The frames are kept by loop, and then by run. */
  private readonly frames = new Map<Block, Frames[]>();

  /** Returns the sizes for the sheet's next layout, or undefined if it has them already. */
  refit(sheet: SheetCopy): LayoutCorrections['chunks'] | undefined {
    const loops = measuredChunkLoops(sheet.layout.rows.structure);
    if (loops.length === 0) return undefined;
    // Breaks that were only found for the last sizes must not shape the next.
    const start = sheet.layout.rows.top((loops[0] as Block).first);
    const breaks = [...askedBreaks(sheet), ...sheet.breaks.filter(({ row }) => row < start - 1)];
    const printed = printedRows({ ...sheet, breaks }, { takesAnyPages: true });
    const chunks = new Map<Block, ChunkSize[][]>();
    let isSettled = true;
    for (const block of loops) {
      const frames = this.frames.get(block) ?? [];
      this.frames.set(block, frames);
      const sizes = runsOfBlock(sheet.layout.rows, block).map((run, index) => {
        const now = run.passes.map(sizeOf);
        const rows = printed.find(({ area }) => area.top < run.end && run.start <= area.bottom);
        const next = rows ? fitRun(sheet, run, rows, (frames[index] ??= {})) : now;
        isSettled &&= JSON.stringify(next) === JSON.stringify(now);
        return next;
      });
      chunks.set(block, sizes);
    }
    return isSettled ? undefined : chunks;
  }
}

function sizeOf({ scope: { item } }: Pass): ChunkSize {
  const items = item.members?.length ?? 0;
  return { items, slots: item.slots ?? items };
}

/** Each of the `frames` only ever grows, so that the sizes settle. */
function fitRun(
  sheet: SheetCopy,
  run: BlockRun,
  printed: PrintedRows,
  frames: Frames,
): ChunkSize[] {
  const { axis } = printed.run;
  const chunks = run.passes.map((pass) => measureChunk(pass, axis));
  for (const [index, { frame }] of chunks.entries()) {
    const position = positionOf(index === 0, index === chunks.length - 1);
    frames[position] = Math.max(frames[position] ?? 0, frame);
  }
  const anyFrame = frames.only ?? frames.first ?? 0;
  const frameAt = (position: PagePosition): number => frames[position] ?? anyFrame;
  const heights = chunks.flatMap(({ items }) => items);

  const titles = titlesAbove(printed.run, run.end, printed.room);
  const page = printed.room * USABLE - (titles ? axis.size(titles.first, titles.last) : 0);
  const left = printed.room * USABLE - heightAbove(run, printed);
  const firstPage = frameAt('first') + (heights[0] ?? 0) <= left ? left : page;
  // What follows the loop stays on its last page, unless it is a page's worth itself.
  const below = heightBelow(run, printed);
  const tail = below <= page / 2 ? below : 0;
  const rooms = {
    only: firstPage - frameAt('only') - tail,
    first: firstPage - frameAt('first'),
    middle: page - frameAt('middle'),
    last: page - frameAt('last') - tail,
  };
  return shareOut(heights, rooms, blankPass(sheet, run.block, chunks));
}

interface MeasuredChunk {
  /** The height that each item adds. */
  readonly items: readonly number[];
  /** This is the height of its tallest blank pass, or 0 if it has none. */
  readonly blank: number;
  /** This is the height of everything else in the chunk. */
  readonly frame: number;
}

function measureChunk(chunk: Pass, axis: SheetAxis): MeasuredChunk {
  const heightOf = ({ start, end }: Pass | BlockRun): number => axis.size(start, end - 1);
  const { members = [] } = chunk.scope.item;
  const byItem = new Map(members.map((item) => [item, 0]));
  let [frame, blank] = [heightOf(chunk), 0];
  const visit = (pass: Pass): void => {
    // Of items that stand across one pass, the first bears its height.
    const { item } =
      pass.bands?.find(({ scope, isOutside }) => scope && !isOutside)?.scope ?? pass.scope;
    if (item.isPadding) {
      blank = Math.max(blank, heightOf(pass));
      frame -= heightOf(pass);
      return;
    }
    // A group's heading and subtotal come with its first item.
    const owner = item === chunk.scope.item ? undefined : firstAmong(item, byItem);
    const inner = owner === item ? [] : pass.runs.flatMap(({ passes }) => passes);
    if (owner) {
      const own = inner.reduce((height, each) => height - heightOf(each), heightOf(pass));
      byItem.set(owner, (byItem.get(owner) ?? 0) + own);
      frame -= own;
    }
    inner.forEach(visit);
  };
  visit(chunk);
  const items = members.map((item) => (item.isPadding ? blank : (byItem.get(item) ?? 0)));
  return { items, blank, frame };
}

function firstAmong(item: Item | undefined, known: ReadonlyMap<Item, number>): Item | undefined {
  if (!item || known.has(item)) return item;
  return firstAmong(item.members?.[0], known) ?? firstAmong(item.owner, known);
}

/**
 * Measures one blank pass of the `(pad chunk)` loop inside. Returns undefined if there is no such
 * loop.
 */
function blankPass(
  sheet: SheetCopy,
  loop: Block,
  chunks: readonly MeasuredChunk[],
): BlankPass | undefined {
  const { structure } = sheet.layout.rows;
  const padded = allBlocks(structure).find(
    (block) => loop.first <= block.first && block.last <= loop.last && asks(block, 'padsChunk'),
  );
  if (!padded) return undefined;
  let drawn = 0;
  for (let row = padded.first; row <= padded.last; row++) {
    if (!structure.isDropped(row) && structure.blockAt(row) === padded)
      drawn += naturalHeight(sheet, row);
  }
  const height = chunks.reduce((tallest, { blank }) => Math.max(tallest, blank), drawn);
  const bands = sheet.layout.rows.passesOf(padded)[0]?.bands ?? [];
  const slots = Math.max(1, bands.filter(({ slotOf }) => slotOf === padded).length);
  return height > 0 ? { height, slots } : undefined;
}

/** Measures what stands before the run on its first page, including the print titles. */
function heightAbove({ start }: BlockRun, { pages, run: { axis } }: PrintedRows): number {
  const page = pages[countWhile(pages, ({ last }) => last < start)];
  if (!page) return 0;
  const titles = page.titles ? axis.size(page.titles.first, page.titles.last) : 0;
  return titles + axis.size(Math.min(page.first, start), start - 1);
}

/** Measures what follows the run, down to the next break that was asked for. */
function heightBelow(
  { end }: BlockRun,
  { run: { axis, breaks, last }, room }: PrintedRows,
): number {
  let row = end - 1;
  while (row < last && !breaks.has(row) && axis.size(end, row) <= room) row++;
  return axis.size(end, row);
}

/** Where a page stands among the pages of one list. */
type PagePosition = 'only' | 'first' | 'middle' | 'last';

interface BlankPass {
  readonly height: number;
  /** With `$NEXT`, a pass has more than one slot. */
  readonly slots: number;
}

function positionOf(isFirst: boolean, isLast: boolean): PagePosition {
  if (isFirst) return isLast ? 'only' : 'first';
  return isLast ? 'last' : 'middle';
}

/**
 * Shares items of those heights out among pages with that much room, at least one to a page.
 * What is left of a page is filled with `blank` passes, if there are such.
 */
export function shareOut(
  heights: readonly number[],
  rooms: Readonly<Record<PagePosition, number>>,
  blank: BlankPass | undefined,
): ChunkSize[] {
  const sizes: ChunkSize[] = [];
  let remaining = heights.reduce((sum, height) => sum + height, 0);
  for (let next = 0; next < heights.length;) {
    const isFirst = next === 0;
    const isLast = next === heights.length - 1 || remaining <= rooms[positionOf(isFirst, true)];
    const room = rooms[positionOf(isFirst, isLast)];
    // If this page is not the last, the last one needs an item too.
    const end = isLast ? heights.length : heights.length - 1;
    let [items, used] = [0, 0];
    do used += heights[next + items++] as number;
    while (next + items < end && (isLast || used + (heights[next + items] as number) <= room));
    const blanks = blank ? Math.max(0, Math.floor((room - used) / blank.height)) * blank.slots : 0;
    sizes.push({ items, slots: items + blanks });
    next += items;
    remaining -= used;
  }
  return sizes;
}
