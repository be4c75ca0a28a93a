import { firstFailing, lowerBound } from '../../../../util/binary-search.ts';
import { CellError, type CellValue } from '../../../../xlsx/cell-value.ts';
import type { Comparable } from '../../../values/compare.ts';
import { Tally } from '../tally.ts';
import type { Bound, Order } from './order.ts';

/** What an index has read of each row. */
export interface Columns {
  readonly amounts: readonly CellValue[];
  /** The values that bounds are tested on. */
  readonly ranks: readonly Comparable[];
  readonly compare: Order['compare'];
}

/** Fewer rows than this are gone through one by one. */
const SMALLEST_SPAN = 16;

/**
 * The rows that have the same keys. Any consecutive rows of the group are tallied from a few sorted
 * blocks.
 */
export class RowGroup {
  readonly rows: number[] = [];
  readonly #columns: Columns;
  #blocks: Block[] | undefined;
  #running: { end: number; summary: Summary } | undefined;
  #repeated: { start: number; end: number; times: number; block?: Block } | undefined;

  constructor(columns: Columns) {
    this.#columns = columns;
  }

  /**
   * Tallies the group's rows from `top` up to but not including `below`. The result must not be
   * changed.
   */
  summarise(top: number, below: number, bounds: readonly Bound[]): Summary {
    const [start, end] = [lowerBound(this.rows, top), lowerBound(this.rows, below)];
    if (end - start < SMALLEST_SPAN) return this.#scan(start, end, bounds, new Summary());
    if (bounds.length === 0 && start === 0 && end >= (this.#running?.end ?? 0)) {
      // These rows are added from the top down, which gives the same last digit as Excel.
      const running = (this.#running ??= { end: 0, summary: new Summary() });
      this.#scan(running.end, end, bounds, running.summary);
      running.end = end;
      return running.summary;
    }
    const summary = new Summary();
    const whole = this.#blockIfRepeated(start, end);
    if (whole) whole.addTo(summary, bounds);
    else this.#addSpans(start, end, bounds, summary);
    return summary;
  }

  /** Rows that are requested together many times are worth sorting as one block. */
  #blockIfRepeated(start: number, end: number): Block | undefined {
    if (this.#repeated?.start !== start || this.#repeated.end !== end) {
      this.#repeated = { start, end, times: 0 };
    }
    if (++this.#repeated.times < (end - start) / 8) return undefined;
    return (this.#repeated.block ??= new Block(this.rows.slice(start, end), this.#columns));
  }

  #addSpans(start: number, end: number, bounds: readonly Bound[], summary: Summary): void {
    const blocks = (this.#blocks ??= []);
    for (let from = start, size; from < end; from += size) {
      size = spanAt(from, end);
      if (size < 2 * SMALLEST_SPAN) this.#scan(from, from + size, bounds, summary);
      else {
        const number = spanNumber(from, size);
        blocks[number] ??= new Block(this.rows.slice(from, from + size), this.#columns);
        blocks[number].addTo(summary, bounds);
      }
    }
  }

  #scan(start: number, end: number, bounds: readonly Bound[], summary: Summary): Summary {
    const { amounts, ranks } = this.#columns;
    for (let index = start; index < end; index++) {
      const row = this.rows[index] as number;
      if (bounds.every(({ test }) => test(ranks[row] ?? null)))
        summary.add(amounts[row] ?? null, row);
    }
    return summary;
  }
}

/** Some rows in the order of their ranks, so that those within bounds lie together. */
class Block {
  readonly #rows: readonly number[];
  readonly #ranks: readonly Comparable[];
  readonly #amounts: readonly CellValue[];
  readonly #spans: Summary[] = [];

  constructor(rows: number[], { amounts, ranks, compare }: Columns) {
    this.#rows = rows.sort((a, b) => compare(ranks[a] ?? null, ranks[b] ?? null));
    this.#ranks = rows.map((row) => ranks[row] ?? null);
    this.#amounts = rows.map((row) => amounts[row] ?? null);
  }

  addTo(summary: Summary, bounds: readonly Bound[]): void {
    let [start, end] = [0, this.#rows.length];
    for (const bound of bounds) {
      const edge = this.#edgeOf(bound, start, end);
      if (bound.keeps === 'low') end = edge;
      else start = edge;
    }
    for (let size; start < end; start += size) {
      size = spanAt(start, end);
      this.#addSpan(summary, start, size);
    }
  }

  /** Finds the position at which the bound's test changes its answer. */
  #edgeOf({ keeps, test }: Bound, low: number, high: number): number {
    return firstFailing(low, high, (at) => test(this.#ranks[at] ?? null) === (keeps === 'low'));
  }

  #addSpan(summary: Summary, start: number, size: number): Summary {
    if (size < SMALLEST_SPAN) {
      for (let index = start; index < start + size; index++)
        summary.add(this.#amounts[index] ?? null, this.#rows[index] as number);
      return summary;
    }
    const half = size / 2;
    return summary.merge(
      (this.#spans[spanNumber(start, size)] ??= this.#addSpan(
        this.#addSpan(new Summary(), start, half),
        start + half,
        half,
      )),
    );
  }
}

/**
 * Returns the largest power of two that divides `start` and fits before `end`. Different queries
 * can share spans that are aligned in this way.
 */
function spanAt(start: number, end: number): number {
  const fitting = 1 << (31 - Math.clz32(end - start));
  return start === 0 ? fitting : Math.min(fitting, start & -start);
}

function spanNumber(start: number, size: number): number {
  return (2 * start + size) / SMALLEST_SPAN;
}

/**
 * A tally of rows that are added in any order. It remembers the first error and the last number,
 * because a total depends on those.
 */
export class Summary {
  readonly #tally = new Tally();
  #firstError = Infinity;
  #lastNumber = -1;

  add(amount: CellValue, row: number): void {
    this.#tally.add(amount);
    if (typeof amount === 'number') this.#lastNumber = Math.max(this.#lastNumber, row);
    else if (amount instanceof CellError) this.#firstError = Math.min(this.#firstError, row);
  }

  merge(other: Summary): this {
    this.#tally.merge(other.#tally);
    this.#firstError = Math.min(this.#firstError, other.#firstError);
    this.#lastNumber = Math.max(this.#lastNumber, other.#lastNumber);
    return this;
  }

  /** Returns the tally that adding the rows from the top down would have given. */
  toTally(amounts: readonly CellValue[]): Tally {
    const firstError = this.#firstError === Infinity ? undefined : amounts[this.#firstError];
    const lastNumber = this.#lastNumber < 0 ? 0 : amounts[this.#lastNumber];
    return this.#tally.endingWith(firstError as CellError | undefined, lastNumber as number);
  }
}
