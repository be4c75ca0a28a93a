import { firstFailing } from '../../util/binary-search.ts';

/**
 * The rows or the columns of a sheet, in points. They count from 1, and a hidden one measures 0.
 */
export class SheetAxis {
  private readonly starts = [0, 0];
  private readonly measure: (index: number) => number;
  private readonly last: number;

  constructor(measure: (index: number) => number, last: number) {
    this.measure = measure;
    this.last = last;
  }

  start(index: number): number {
    const found = this.starts[index];
    if (found !== undefined) return found;
    const wanted = Math.max(1, Math.min(index, this.last + 1));
    for (let known = this.starts.length - 1; known < wanted; known++) {
      this.starts.push((this.starts[known] as number) + Math.max(0, this.measure(known)));
    }
    return this.starts[wanted] as number;
  }

  size(first: number, last = first): number {
    return this.start(last + 1) - this.start(first);
  }

  /** Returns the indexes that are not hidden. */
  shown(first: number, last: number): number[] {
    const indexes = [];
    for (let index = first; index <= last; index++) if (this.size(index) > 0) indexes.push(index);
    return indexes;
  }

  /** Converts a position to another measure of the same rows or columns, such as the printer's. */
  positionOn(other: SheetAxis, position: number): number {
    const index = this.indexAt(position);
    const size = this.size(index);
    const share = size && (position - this.start(index)) / size;
    return other.start(index) + share * other.size(index);
  }

  /** Returns the first row or column whose far edge reaches the position. */
  indexAt(position: number): number {
    let high = 1;
    while (high < this.last && this.start(high + 1) < position)
      high = Math.min(high * 2, this.last);
    return firstFailing(1, high, (index) => this.start(index + 1) < position);
  }
}
