import { CellError, type CellValue } from '../../../xlsx/cell-value.ts';
import { DIV0_ERROR, fail } from '../../values/errors.ts';
import { cancelNoise } from '../../values/rounding.ts';

/** All that SUM, COUNT, COUNTA, AVERAGE, MIN and MAX need to know of some values. */
export class Tally {
  /** How many are numbers. */
  count = 0;
  /** How many are not empty, errors included. */
  filled = 0;
  errors = 0;
  #firstError: CellError | undefined;
  #sum = 0;
  #last = 0;
  #min = Infinity;
  #max = -Infinity;

  add(value: CellValue, times = 1): void {
    if (value === null || times === 0) return;
    this.filled += times;
    if (typeof value === 'number') {
      this.count += times;
      this.#sum += value * times;
      this.#last = value;
      if (value < this.#min) this.#min = value;
      if (value > this.#max) this.#max = value;
    } else if (value instanceof CellError) {
      this.errors += times;
      this.#firstError ??= value;
    }
  }

  merge(other: Tally): this {
    this.count += other.count;
    this.filled += other.filled;
    this.errors += other.errors;
    this.#firstError ??= other.#firstError;
    this.#sum += other.#sum;
    if (other.count > 0) this.#last = other.#last;
    this.#min = Math.min(this.#min, other.#min);
    this.#max = Math.max(this.#max, other.#max);
    return this;
  }

  /**
   * Returns a copy with the first error and the last number corrected, for values that were added
   * out of order.
   */
  endingWith(firstError: CellError | undefined, lastNumber: number): Tally {
    const copy = new Tally().merge(this);
    copy.#firstError = firstError;
    copy.#last = lastNumber;
    return copy;
  }

  withoutErrors(): Tally {
    const copy = new Tally().merge(this);
    copy.filled -= copy.errors;
    copy.errors = 0;
    copy.#firstError = undefined;
    return copy;
  }

  get sum(): number | CellError {
    return this.#firstError ?? cancelNoise(this.#sum, this.#last);
  }

  get average(): number | CellError {
    return this.#firstError ?? (this.count === 0 ? DIV0_ERROR : this.#sum / this.count);
  }

  get min(): number | CellError {
    return this.#firstError ?? (this.count === 0 ? 0 : this.#min);
  }

  get max(): number | CellError {
    return this.#firstError ?? (this.count === 0 ? 0 : this.#max);
  }

  failOnError(): void {
    if (this.#firstError) fail(this.#firstError);
  }
}
