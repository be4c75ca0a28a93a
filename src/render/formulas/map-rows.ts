import type { Block } from '../../template/blocks.ts';
import { countWhile } from '../../util/binary-search.ts';
import type { AreaReference } from '../../xlsx/reference.ts';
import { endsAtLastCopy, type Reach, startsAtFirstCopy } from '../formula-plan/reference-uses.ts';
import { type AxisMap, type BlockRun, clampToSheet, type Pass } from '../layout/axis-map.ts';
import { holdsRow, isLoop, type Span } from '../layout/axis-structure.ts';

/**
 * Finds the output rows of a reference whose formula stands in that pass. Returns undefined if the
 * rows are gone.
 */
export function mapRows(
  map: AxisMap,
  reference: AreaReference,
  reach: Reach,
  from: Pass,
  ownRow?: number,
): Span | undefined {
  const { top, bottom, fixed, shape } = reference;
  if (!map.structure.moves || shape === 'columns') return reference;
  const isCell = shape === 'cell';
  const { limit } = map.structure;
  let [upper, lower] = [passRound(from, top), passRound(from, bottom)];
  if (upper === lower && upper.run && map.structure.surrounds(reference, upper.block)) {
    upper = lower = upper.run.parent;
  }
  const ownLoop = ownRow === undefined ? undefined : loopRound(from)?.run;

  const marker = isCell ? markerPlace(map, reference, reach, from) : undefined;
  if (marker !== undefined) return clampToSheet(Math.max(marker, 1), Math.max(marker, 1));

  let first = markerNeighbour(map, upper, top, fixed.top);
  if (first === undefined) {
    const inFirstCopy = fixed.top && top === ownRow ? ownLoop?.passes[0] : undefined;
    first = map.top(top, inFirstCopy ?? upper);
  } else if (first < upper.start && startsAtFirstCopy(reference)) first = upper.run?.start ?? first;
  if (isCell && reach === 'corner') return clampToSheet(first, first, limit);

  let last = bottom === limit ? limit : markerNeighbour(map, lower, bottom, fixed.bottom);
  const isAtEnd = last !== undefined && last >= lower.end && bottom < limit;
  if (isAtEnd && lower.run && endsAtLastCopy(reference)) last = lower.run.end - 1;
  if (last === undefined) {
    const atEnd =
      fixed.bottom && bottom === ownRow ? ownLoop?.passes.at(isCell ? 0 : -1) : undefined;
    last = map.bottom(bottom, atEnd ?? lower, isCell && reach !== 'all' ? 'first' : 'last');
  }
  const rows = clampToSheet(first, last, limit);
  const mayBeNested = reach === 'all' && upper === lower && upper.runs.length > 0;
  return rows && mayBeNested ? fromItemToItem(map, reference, rows, upper) : rows;
}

/** Where an inner loop is empty in the first or last outer passes, their other rows are left out. */
function fromItemToItem(map: AxisMap, written: Span, rows: Span, from: Pass): Span | undefined {
  const blocks = map.structure.blocksAt(written.top, from.block);
  const [, ...inner] = blocks.filter((block) => isLoop(block) && holdsRow(block, written.bottom));
  const loop = inner.at(-1);
  if (!loop) return rows;
  const passes = map.passesOf(loop);
  const first = passes[countWhile(passes, ({ end }) => end <= rows.top)];
  const last = passes[countWhile(passes, ({ start }) => start <= rows.bottom) - 1];
  if (first && last && first.start <= last.start)
    return clampToSheet(
      map.top(written.top, first),
      map.bottom(written.bottom, last),
      map.structure.limit,
    );
  const [hidden] = map.hiddenIn(rows);
  return hidden === undefined ? undefined : { top: hidden, bottom: hidden };
}

/** Finds the innermost pass that holds the template row, from this pass outwards. */
export function passRound(pass: Pass, row: number): Pass {
  return !pass.run || holdsRow(pass.block, row) ? pass : passRound(pass.run.parent, row);
}

function loopRound(pass: Pass): Pass | undefined {
  return isLoop(pass.block) ? pass : pass.run && loopRound(pass.run.parent);
}

/**
 * From inside a loop, its marker rows mean the rows just above and just below this copy. With a `$`,
 * they mean those above and below all the copies.
 */
function markerNeighbour(
  map: AxisMap,
  pass: Pass,
  row: number,
  isFixed: boolean,
): number | undefined {
  if (!isLoop(pass.block) || !map.structure.isDropped(row)) return undefined;
  const { start, end } = (isFixed && pass.run) || pass;
  if (row === pass.block.first) return map.step(start, -1);
  return row === pass.block.last ? map.step(end - 1, 1) : undefined;
}

/**
 * Finds the output row that a marker row stands for in ROW and OFFSET. Above the sheet's first row
 * that is 0. Returns undefined for any other reference.
 */
export function markerPlace(
  map: AxisMap,
  { top: row, fixed }: AreaReference,
  reach: Reach,
  from: Pass,
): number | undefined {
  if ((reach !== 'anchor' && reach !== 'number') || !map.structure.isDropped(row)) return undefined;
  const pass = passRound(from, row);
  const block = map.structure.blockAt(row);
  const opens = block.first === row;
  if (block === pass.block && isLoop(block) && (opens || block.last === row)) {
    if (reach === 'anchor') return markerNeighbour(map, pass, row, fixed.top);
    const { start, end } = (fixed.top && pass.run) || pass;
    return opens ? start - 1 : end;
  }
  if (!opens) return map.bottom(row, pass) + 1;
  const first = map.top(row, pass);
  // The hidden row of an empty loop takes the marker's number, so that no row is counted after it.
  const isEmpty = reach === 'number' && pass.runs.some((run) => isHiddenRowOf(run, block));
  return isEmpty ? first : first - 1;
}

function isHiddenRowOf({ block, passes, start, end }: BlockRun, wanted: Block): boolean {
  return block === wanted && passes.length === 0 && end > start;
}
