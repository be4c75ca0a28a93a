import type { CellValue } from '../../../../xlsx/cell-value.ts';
import type { Comparable } from '../../../values/compare.ts';
import { isUnknown } from '../../../values/errors.ts';
import type { Key } from '../../lookup/line-index.ts';
import { Tally } from '../tally.ts';
import { type Bound, Group } from './group.ts';
import type { Condition, Equality, Order, Question } from './question.ts';

/** A question's conditions, by how an index meets them. */
export interface Roles {
  /** Rows are grouped by these. */
  readonly keys: readonly (Condition & { readonly equality: Equality })[];
  /** They are sorted for these, which all test one column. */
  readonly bounds: readonly (Condition & { readonly order: Order })[];
  /** Rows that fail these are left out, so the index serves only questions with the same ones. */
  readonly filters: readonly Condition[];
}

/** The first row of a question that could not be read. */
export interface Unreadable {
  readonly unreadableRow: number;
}

/**
 * Rows by their keys and ranks. It reads only rows that a question has covered, as those further
 * down may be formulas that need the answer.
 */
export class RowIndex {
  readonly #top: number;
  readonly #columns = { amounts: [] as CellValue[], ranks: [] as Comparable[] };
  readonly #groups = new Map<Key, Group>();
  #isStuck = false;

  constructor(top: number) {
    this.#top = top;
  }

  reaches({ top }: Question): boolean {
    return top >= this.#top && top <= this.#top + this.#columns.amounts.length;
  }

  answer(question: Question, roles: Roles): Tally | Unreadable {
    const { amounts } = this.#columns;
    const start = question.top - this.#top;
    const end = start + question.rows;
    try {
      while (amounts.length < end && !this.#isStuck)
        this.#read(amounts.length - start, question, roles);
    } catch (thrown) {
      if (!isUnknown(thrown)) throw thrown;
      this.#isStuck = true;
    }
    if (amounts.length < end) return { unreadableRow: amounts.length - start };
    const group = this.#groups.get(joined(roles.keys.map(({ equality }) => equality.key)));
    const bounds = roles.bounds.map(({ order: { keeps }, test }): Bound => ({ keeps, test }));
    return group?.summarise(start, end, bounds).toTally(amounts) ?? new Tally();
  }

  #read(row: number, question: Question, { keys, bounds: [bound], filters }: Roles): void {
    const amount = question.amountAt(row);
    const key = joined(keys.map(({ equality, valueAt }) => equality.keyOf(valueAt(row))));
    const rank = bound ? bound.order.rankOf(bound.valueAt(row)) : null;
    const passes = filters.map(({ test, valueAt }) => test(valueAt(row)));
    this.#columns.ranks.push(rank ?? null);
    const added = this.#columns.amounts.push(amount) - 1;
    if (rank === undefined || passes.includes(false)) return;
    const group = this.#groups.get(key) ?? new Group(this.#columns);
    if (group.rows.push(added) === 1) this.#groups.set(key, group);
  }
}

function joined(keys: readonly Key[]): Key {
  return keys.length > 1 ? JSON.stringify(keys) : (keys[0] ?? null);
}
