import type { ChunkSize } from '../../template/repeat.ts';

/** Of a page among the pages of one list. */
export type Position = 'only' | 'first' | 'middle' | 'last';

export interface BlankPass {
  readonly height: number;
  /** More than one with `$NEXT`. */
  readonly slots: number;
}

export function positionOf(isFirst: boolean, isLast: boolean): Position {
  if (isFirst) return isLast ? 'only' : 'first';
  return isLast ? 'last' : 'middle';
}

/**
 * Shares items of those heights out among pages with that much room, at least one to a page.
 * What is left of a page is filled with `blank` passes, if there are such.
 */
export function shareOut(
  heights: readonly number[],
  rooms: Readonly<Record<Position, number>>,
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
