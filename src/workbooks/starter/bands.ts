export interface BandCell<T> {
  readonly item: T;
  readonly columns: number;
}

/**
 * Lays items out over as few lines of `columns` grid columns as give each what it wants. The lines
 * are about equally full, and each is stretched to the whole width.
 */
export function intoBands<T>(
  items: readonly T[],
  wanted: (item: T) => number,
  columns: number,
): BandCell<T>[][] {
  const slots = items.map((item) => ({ item, columns: Math.min(wanted(item), columns) }));
  const fewest = wrap(slots, columns).length;
  let limit = columns;
  while (limit > 1 && wrap(slots, limit - 1).length === fewest) limit--;
  return wrap(slots, limit).map((band) => stretch(band, columns));
}

function widthOf(band: readonly BandCell<unknown>[]): number {
  return band.reduce((sum, slot) => sum + slot.columns, 0);
}

function wrap<T>(slots: readonly BandCell<T>[], limit: number): BandCell<T>[][] {
  const bands: BandCell<T>[][] = [];
  for (const slot of slots) {
    const last = bands.at(-1);
    if (last && widthOf(last) + slot.columns <= limit) last.push(slot);
    else bands.push([slot]);
  }
  return bands;
}

function stretch<T>(band: readonly BandCell<T>[], columns: number): BandCell<T>[] {
  const edge = (count: number): number =>
    Math.round((widthOf(band.slice(0, count)) * columns) / widthOf(band));
  return band.map(({ item }, index) => ({ item, columns: edge(index + 1) - edge(index) }));
}
