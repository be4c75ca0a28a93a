import { CellError, type CellValue } from '../../../../xlsx/cell-value.ts';
import { Tally } from '../tally.ts';

/** A tally of rows that are met in any order. It remembers the two whose place matters. */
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

  /** As if the rows had been met from the top down. */
  toTally(amounts: readonly CellValue[]): Tally {
    const firstError = this.#firstError === Infinity ? undefined : amounts[this.#firstError];
    const lastNumber = this.#lastNumber < 0 ? 0 : amounts[this.#lastNumber];
    return this.#tally.endingWith(firstError as CellError | undefined, lastNumber as number);
  }
}
