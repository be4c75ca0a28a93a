/** Rows by number, in order. A sheet may have a million, and a `Map` of those is slow to fill. */
export class RowMap<Row extends { readonly number: number }> implements ReadonlyMap<number, Row> {
  readonly #rows: readonly Row[];
  readonly #byNumber: readonly (Row | undefined)[];

  /** The rows are in order, and no two have one number. */
  constructor(rows: readonly Row[], byNumber: readonly (Row | undefined)[] = indexByNumber(rows)) {
    this.#rows = rows;
    this.#byNumber = byNumber;
  }

  get size(): number {
    return this.#rows.length;
  }

  get(number: number): Row | undefined {
    return this.#byNumber[number];
  }

  has(number: number): boolean {
    return this.#byNumber[number] !== undefined;
  }

  values(): MapIterator<Row> {
    return this.#rows.values();
  }

  *keys(): MapIterator<number> {
    for (const { number } of this.#rows) yield number;
  }

  *entries(): MapIterator<[number, Row]> {
    for (const row of this.#rows) yield [row.number, row];
  }

  [Symbol.iterator](): MapIterator<[number, Row]> {
    return this.entries();
  }

  forEach(visit: (row: Row, number: number, map: ReadonlyMap<number, Row>) => void): void {
    for (const row of this.#rows) visit(row, row.number, this);
  }
}

function indexByNumber<Row extends { readonly number: number }>(rows: readonly Row[]): Row[] {
  const byNumber: Row[] = [];
  for (const row of rows) byNumber[row.number] = row;
  return byNumber;
}

/** Lists the rows that have cells, in order. The others are of no use to most readers. */
export function rowsWithCells<Row extends { readonly cells: readonly unknown[] }>(
  rows: ReadonlyMap<number, Row>,
): Row[] {
  const found: Row[] = [];
  for (const row of rows.values()) if (row.cells.length > 0) found.push(row);
  return found;
}
