import { countWhile } from '../../util/binary-search.ts';

/**
 * Rows that are added to continue a text too tall for its own row. They come from no template row.
 */
export class AddedRows {
  static readonly NONE = new AddedRows(new Map());

  /** These are output rows, in order. */
  readonly rows: readonly number[];
  /** For each added row, this is the row that it continues, counted as if none had been added. */
  private readonly origins: readonly number[];

  /** `counts` tells how many rows follow each row, counted as if none had been added. */
  constructor(counts: ReadonlyMap<number, number>) {
    this.origins = [...counts]
      .sort(([a], [b]) => a - b)
      .flatMap(([row, count]) => Array<number>(count).fill(row));
    this.rows = this.origins.map((origin, index) => origin + index + 1);
  }

  /** Tells where a row is once these rows are added. */
  shifted(row: number): number {
    return row + countWhile(this.origins, (origin) => origin < row);
  }

  /**
   * Tells where an output row would be without the added rows. An added row gives the row that it
   * continues.
   */
  unshifted(outputRow: number): number {
    return outputRow - countWhile(this.rows, (row) => row <= outputRow);
  }

  has(outputRow: number): boolean {
    return this.shifted(this.unshifted(outputRow)) !== outputRow;
  }

  /**
   * Gives the last of the rows that continue an output row, or that row itself if there are none.
   */
  endOf(outputRow: number): number {
    return this.shifted(this.unshifted(outputRow) + 1) - 1;
  }
}
