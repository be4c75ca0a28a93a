import { isFilled } from '../../xlsx/sheet-rows.ts';
import { BLANK } from '../../data/datum.ts';
import type { Block } from '../../template/blocks.ts';
import { isPadding, passScope, type Scope } from '../../template/fill/scope.ts';
import { probe } from '../../template/inspector.ts';
import { besideLanes, columnOf, type Lane, lanesOf } from '../../template/side-by-side.ts';
import type { Pass } from '../layout/axis-map.ts';
import { holdsRow, isLoop } from '../layout/axis-structure.ts';
import type { Band } from '../layout/bands.ts';
import { optionsOf } from '../layout/loop-layout.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';

// `$NEXT` and loops side by side give bands of columns an item each, within one loop of rows.

/** What a pass shows. */
type PassContent = Pick<Pass, 'scope' | 'bands' | 'deferred'>;

/** The bands of each pass. */
type BandsByPass = (readonly Band[])[];

/** A band, and the column at which the next one starts. */
interface BandWithEnd extends Band {
  readonly scope: Scope;
  readonly end: number;
}

interface Sharing {
  readonly sheet: SheetOutline;
  /** Gives a scope for each of a loop's items. */
  scopesOf(block: Block, outer: Scope): Promise<Scope[]>;
}

/** This quick test is false for an ordinary loop, which then skips the rest of this file. */
export function mayShare(block: Block, { bands, deferred }: Pass): boolean {
  return !!(bands ?? deferred ?? block.children[0]?.sharesRows) || hasSlots(block);
}

/**
 * Makes the passes of a block whose columns show different items. Returns undefined for any other
 * block.
 */
export async function sharedPasses(
  block: Block,
  parent: Pass,
  sharing: Sharing,
): Promise<PassContent[] | undefined> {
  const { scope, bands, deferred } = parent;
  const whole = { left: 1, end: Infinity, scope };
  const chain = sharingRows(block);
  const isShared =
    bands || deferred || (chain.length > 1 && lanesOf(chain, scope, probe).length > 1);
  if (!isShared && !hasSlots(block)) return undefined;

  // All the passes are the innermost block's, so that its formulas see one loop.
  const loops = [...(deferred ?? []), block];
  if (isShared && chain.length > 1) return [{ scope, bands, deferred: loops }];
  const rows = isShared
    ? await withinBands(bands ?? [whole], Infinity, loops, sharing)
    : await inSlots(block, whole, sharing);
  const blank = passScope(scope, { datum: BLANK, isPadding: true });
  return rows.map((row) => ({ scope: row.find((band) => band.scope)?.scope ?? blank, bands: row }));
}

function sharingRows(block: Block): Block[] {
  const [inner] = block.children;
  return inner?.sharesRows ? [block, ...sharingRows(inner)] : [block];
}

function hasSlots(block: Block): boolean {
  return (block.slots?.length ?? 0) > 0 || skippedSlots(block) > 0;
}

function skippedSlots(block: Block): number {
  return optionsOf(block).reduce((sum, { layout }) => sum + (layout?.skippedSlots ?? 0), 0);
}

/** Each band runs the loops that are marked in it. A band with no loop shows its item once. */
async function withinBands(
  bands: readonly Band[],
  end: number,
  loops: readonly Block[],
  sharing: Sharing,
): Promise<BandsByPass> {
  const endOf = (index: number): number => bands[index + 1]?.left ?? end;
  const marked = bands.map(({ left }, index) =>
    loops.filter(({ place }) => left <= columnOf(place) && columnOf(place) < endOf(index)),
  );
  const columns: BandsByPass[] = [];
  let least = 0;
  for (const [index, band] of bands.entries()) {
    const own = marked[index]?.length ? marked[index] : borrowed(band, bands, marked);
    const room = band.scope && { ...band, scope: band.scope, end: endOf(index) };
    if (room && own.length > 0) columns.push(await inLanes(own, room, sharing));
    else columns.push([[band]]);
    if (room && own.length === 0 && hasContent(sharing.sheet, loops[0] as Block, room)) least = 1;
    if (room && own.length > 0) least = Math.max(least, columns[index]?.length ?? 0);
  }
  return zip(columns, bands, least);
}

/** A marker in one slot serves the loop's other slots too. */
function borrowed({ slotOf }: Band, bands: readonly Band[], marked: readonly Block[][]): Block[] {
  const isFit = (loops: readonly Block[], index: number): boolean =>
    bands[index]?.slotOf === slotOf && loops.length > 0 && loops.filter(isLoop).length <= 1;
  return (slotOf && marked.find(isFit)) ?? [];
}

function hasContent(
  { sheet, markers }: SheetOutline,
  block: Block,
  { left, end }: BandWithEnd,
): boolean {
  for (let row = block.first; holdsRow(block, row); row++) {
    for (const cell of sheet.rows.get(row)?.cells ?? []) {
      const isContent = isFilled(cell) && !markers.has(cell);
      if (isContent && left <= cell.column && cell.column < end) return true;
    }
  }
  return false;
}

/** Loops side by side run to the end of the longest. */
async function inLanes(
  loops: readonly Block[],
  room: BandWithEnd,
  sharing: Sharing,
): Promise<BandsByPass> {
  const lanes = lanesOf(loops, room.scope, probe);
  if (lanes.length === 1) return inLane(lanes[0] as Lane<Block>, room, sharing);
  const starts = lanes.map(([{ place }]) => ({ left: columnOf(place) }));
  const columns: BandsByPass[] = [];
  for (const [index, lane] of lanes.entries()) {
    const own = { scope: room.scope, left: columnOf(lane[0].place) };
    columns.push(await inLane(lane, { ...own, end: starts[index + 1]?.left ?? room.end }, sharing));
  }
  const rows = zip(columns, starts, Math.max(...columns.map(({ length }) => length)));
  if (starts[0]?.left === room.left) return rows;
  return rows.map((row, index) => [
    { left: room.left, scope: besideLanes(room.scope, index + 1, rows.length), isOutside: true },
    ...row,
  ]);
}

async function inLane(
  [first, ...nested]: Lane<Block>,
  room: BandWithEnd,
  sharing: Sharing,
): Promise<BandsByPass> {
  const rows = await inSlots(first, room, sharing);
  if (nested.length === 0) return rows;
  const inner: BandsByPass[] = [];
  for (const row of rows) {
    // Without slots, the nested loops are the whole band's, wherever they are marked.
    const [{ scope } = {}] = row;
    if (row.length > 1) inner.push(await withinBands(row, room.end, nested, sharing));
    else if (scope) inner.push(await inLanes(nested, { ...room, scope }, sharing));
  }
  return inner.flat();
}

/** Deals a loop's items out over its slots, after those that are skipped. */
async function inSlots(block: Block, room: BandWithEnd, sharing: Sharing): Promise<BandsByPass> {
  const scopes = await sharing.scopesOf(block, room.scope);
  const { left, end } = room;
  if (!hasSlots(block)) return scopes.map((scope) => [{ left, scope, slotOf: room.slotOf }]);
  const starts = [left, ...(block.slots ?? []).filter((column) => left < column && column < end)];
  const skipped = scopes.length > 0 ? skippedSlots(block) : 0;
  return Array.from({ length: Math.ceil((skipped + scopes.length) / starts.length) }, (_, row) =>
    starts.map((start, slot) => {
      const scope = scopes[row * starts.length + slot - skipped];
      const isEmpty = starts.length > 1 && isPadding(scope);
      return { left: start, scope: isEmpty ? undefined : scope, slotOf: block };
    }),
  );
}

/**
 * Sets the columns of bands side by side. A column that has run out of rows goes on as an empty
 * band.
 */
function zip(
  columns: readonly BandsByPass[],
  starts: readonly Band[],
  length: number,
): BandsByPass {
  const empty = starts.map(({ left, slotOf }) => [{ left, slotOf }]);
  return Array.from({ length }, (_, row) =>
    columns.flatMap((rows, index) => rows[row] ?? empty[index] ?? []),
  );
}
