import { countWhile } from '../../util/binary-search.ts';

/** Rows that carry on a text too tall for its own row. They come from no template row. */
export class AddedRows {
  static readonly NONE = new AddedRows(new Map());

  /** As output rows, in order. */
  readonly rows: readonly number[];
  /** For each of those, the row that it carries on, counted as if none had been added. */
  private readonly origins: readonly number[];

  /** How many follow each row, counted as if none had been added. */
  constructor(counts: ReadonlyMap<number, number>) {
    this.origins = [...counts]
      .sort(([a], [b]) => a - b)
      .flatMap(([row, count]) => Array<number>(count).fill(row));
    this.rows = this.origins.map((origin, index) => origin + index + 1);
  }

  /** Where a row is, now that these are added. */
  shifted(row: number): number {
    return row + countWhile(this.origins, (origin) => origin < row);
  }

  /** Where an output row would be without them. An added row gives the one that it carries on. */
  unshifted(outputRow: number): number {
    return outputRow - countWhile(this.rows, (row) => row <= outputRow);
  }

  has(outputRow: number): boolean {
    return this.shifted(this.unshifted(outputRow)) !== outputRow;
  }

  /** The last of the rows that carry on an output row, or else that row itself. */
  endOf(outputRow: number): number {
    return this.shifted(this.unshifted(outputRow) + 1) - 1;
  }
}
