import { cachePer, type ComputedBook } from '../../../cells/book.ts';
import { ROWS_BEFORE_AN_INDEX } from '../../../limits.ts';
import { RecentCache } from '../../../recent-cache.ts';
import type { Tally } from '../tally.ts';
import type { Condition, TotalQuery } from './query.ts';
import { type Roles, RowIndex, type Unreadable } from './row-index.ts';

/** The questions that one index could answer, and the rows that they have gone through without. */
interface Demand {
  rowsInAll: number;
  rowsSinceIndexing: number;
  index: RowIndex | undefined;
}

const demandsOf = cachePer<ComputedBook, RecentCache<string, Demand>>(() => new RecentCache(500));

/** Answers from an index, once questions of its kind have done more work than one costs. */
export class IndexPlanner {
  readonly #question: TotalQuery;
  /**
   * An index is sorted for one column at most, so there is a way for each. The unsorted way comes
   * first and wins a tie, because it adds in Excel's own order.
   */
  readonly #ways: readonly { roles: Roles; demand: Demand }[];

  constructor(question: TotalQuery, book: ComputedBook) {
    this.#question = question;
    const sortings = new Set(['', ...question.conditions.map(sortingOf)]);
    this.#ways = [...sortings].map((sorting) => {
      const roles = rolesOf(question.conditions, sorting);
      const name = [
        question.amountsName,
        sorting,
        roles.keys.map(({ column }) => column).join(';'),
        ...roles.filters.map(({ column, name }) => `${column};${name}`),
      ].join('\n');
      return { roles, demand: demandsOf(book).get(name, noDemand) };
    });
  }

  /** Undefined where the caller is to go through the rows itself, and then call `wentThrough`. */
  answer(): Tally | Unreadable | undefined {
    const question = this.#question;
    const { roles, demand } = this.#ways.reduce((a, b) =>
      b.demand.rowsInAll > a.demand.rowsInAll ? b : a,
    );
    if (!demand.index?.reaches(question)) {
      if (demand.rowsInAll < ROWS_BEFORE_AN_INDEX) return undefined;
      if (demand.rowsSinceIndexing < 2 * question.rows) return undefined;
      demand.index = new RowIndex(question.top, roles);
      demand.rowsSinceIndexing = 0;
    }
    return demand.index.answer(question, roles);
  }

  noteRowsScanned(rows: number): void {
    for (const { demand } of this.#ways) {
      demand.rowsInAll += rows;
      demand.rowsSinceIndexing += rows;
    }
  }
}

function noDemand(): Demand {
  return { rowsInAll: 0, rowsSinceIndexing: 0, index: undefined };
}

function sortingOf({ column, order }: Condition): string {
  return order ? `${column};${order.name}` : '';
}

function rolesOf(conditions: readonly Condition[], sorting: string): Roles {
  const isKey = (each: Condition): each is Roles['keys'][number] => each.equality !== undefined;
  const isBound = (each: Condition): each is Roles['bounds'][number] =>
    each.order !== undefined && sortingOf(each) === sorting;
  return {
    keys: conditions.filter(isKey),
    bounds: conditions.filter(isBound),
    filters: conditions.filter((each) => !isKey(each) && !isBound(each)),
  };
}
