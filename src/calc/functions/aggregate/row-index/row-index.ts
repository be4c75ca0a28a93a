import type { CellValue } from '../../../../xlsx/cell-value.ts';
import { type Comparable, compare } from '../../../values/compare.ts';
import { isUnknown } from '../../../values/errors.ts';
import type { MatchKey } from '../../lookup/line-index.ts';
import { Tally } from '../tally.ts';
import { RowGroup, Summary } from './group.ts';
import type { Bound, Order } from './order.ts';
import type { Condition, Equality, TotalQuery } from './query.ts';

/** The conditions of a query, grouped by how an index handles them. */
export interface Roles {
  /** Rows are grouped by these. */
  readonly keys: readonly (Condition & { readonly equality: Equality })[];
  /** Rows are sorted for these, which all test one column. */
  readonly bounds: readonly (Condition & { readonly order: Order })[];
  /** Rows that fail these are left out, so the index serves only queries with the same filters. */
  readonly filters: readonly Condition[];
}

/** The first row of a query that could not be read. */
export interface Unreadable {
  readonly unreadableRow: number;
}

/**
 * Indexes rows by their keys and ranks. It reads only rows that a query has covered, because rows
 * further down may hold formulas that need the answer.
 */
export class RowIndex {
  readonly #top: number;
  readonly #columns: { amounts: CellValue[]; ranks: Comparable[]; compare: Order['compare'] };
  readonly #groups = new Map<MatchKey, RowGroup>();
  #isStuck = false;

  constructor(top: number, { bounds: [bound] }: Roles) {
    this.#top = top;
    this.#columns = { amounts: [], ranks: [], compare: bound?.order.compare ?? compare };
  }

  reaches({ top }: TotalQuery): boolean {
    return top >= this.#top && top <= this.#top + this.#columns.amounts.length;
  }

  answer(query: TotalQuery, roles: Roles): Tally | Unreadable {
    const { amounts } = this.#columns;
    const start = query.top - this.#top;
    const end = start + query.rows;
    try {
      while (amounts.length < end && !this.#isStuck)
        this.#read(amounts.length - start, query, roles);
    } catch (thrown) {
      if (!isUnknown(thrown)) throw thrown;
      this.#isStuck = true;
    }
    if (amounts.length < end) return { unreadableRow: amounts.length - start };
    const group = this.#groups.get(joined(roles.keys.map(({ equality }) => equality.key)));
    if (!group) return new Tally();
    const summary = new Summary();
    for (const bounds of intervalsOf(roles)) summary.merge(group.summarise(start, end, bounds));
    return summary.toTally(amounts);
  }

  #read(row: number, query: TotalQuery, { keys, bounds: [bound], filters }: Roles): void {
    const amount = query.amountAt(row);
    const key = joined(keys.map(({ equality, valueAt }) => equality.keyOf(valueAt(row))));
    const rank = bound ? bound.order.rankOf(bound.valueAt(row)) : null;
    const passes = filters.map(({ test, valueAt }) => test(valueAt(row)));
    this.#columns.ranks.push(rank ?? null);
    const added = this.#columns.amounts.push(amount) - 1;
    if (rank === undefined || passes.includes(false)) return;
    const group = this.#groups.get(key) ?? new RowGroup(this.#columns);
    if (group.rows.push(added) === 1) this.#groups.set(key, group);
  }
}

/** The intervals of ranks that meet every condition on the sorted column. */
function intervalsOf({ bounds }: Roles): (readonly Bound[])[] {
  return bounds.reduce<(readonly Bound[])[]>(
    (sofar, { order }) => sofar.flatMap((each) => order.intervals.map((more) => each.concat(more))),
    [[]],
  );
}

function joined(keys: readonly MatchKey[]): MatchKey {
  return keys.length > 1 ? JSON.stringify(keys) : (keys[0] ?? null);
}
