import { type Area, contains } from '../../xlsx/address.ts';

const ROWS_IN_A_BAND = 16;
const MOST_BANDS = 64;
const NONE: readonly never[] = [];

interface Entry<Item> {
  readonly area: Area;
  readonly item: Item;
}

/** Finds the items that cover a cell quickly, even among the merges of a hundred thousand rows. */
export class AreaIndex<Item> {
  private readonly bands = new Map<number, Entry<Item>[]>();
  private readonly tall: Entry<Item>[] = [];

  add(area: Area, item: Item): void {
    const [first, last] = [bandOf(area.top), bandOf(area.bottom)];
    const entry = { area, item };
    if (last - first > MOST_BANDS) {
      this.tall.push(entry);
      return;
    }
    for (let band = first; band <= last; band++) {
      if (!this.bands.get(band)?.push(entry)) this.bands.set(band, [entry]);
    }
  }

  at(row: number, column: number): readonly Item[] {
    let found: readonly Item[] = NONE;
    const take = ({ area, item }: Entry<Item>): void => {
      if (contains(area, row, column)) found = [...found, item];
    };
    this.bands.get(bandOf(row))?.forEach(take);
    this.tall.forEach(take);
    return found;
  }

  /** Returns each item only once. */
  touching(wanted: Area): Item[] {
    const found = new Set<Item>();
    const take = (entries: readonly Entry<Item>[]): void => {
      for (const { area, item } of entries) if (intersects(area, wanted)) found.add(item);
    };
    for (let band = bandOf(wanted.top); band <= bandOf(wanted.bottom); band++) {
      take(this.bands.get(band) ?? NONE);
    }
    take(this.tall);
    return [...found];
  }
}

function bandOf(row: number): number {
  return Math.floor(row / ROWS_IN_A_BAND);
}

export function intersects(a: Area, b: Area): boolean {
  return a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;
}
