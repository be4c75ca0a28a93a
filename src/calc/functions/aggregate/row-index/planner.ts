import { cachePer, type ComputedBook } from '../../../cells/book.ts';
import { ROWS_BEFORE_AN_INDEX } from '../../../limits.ts';
import { RecentCache } from '../../../recent-cache.ts';
import type { Tally } from '../tally.ts';
import type { Condition, TotalQuery } from './query.ts';
import { type Roles, RowIndex, type Unreadable } from './row-index.ts';

/**
 * One possible index, and how many rows the queries that it could answer have scanned without it.
 */
interface Demand {
  rowsInAll: number;
  rowsSinceIndexing: number;
  index: RowIndex | undefined;
}

const demandsOf = cachePer<ComputedBook, RecentCache<string, Demand>>(() => new RecentCache(500));

/**
 * Answers a query from an index, once similar queries have scanned more rows than building one
 * would.
 */
export class IndexPlanner {
  readonly #query: TotalQuery;
  /**
   * An index is sorted by one column at most, so each column gives one way to build it. The
   * unsorted way comes first and wins a tie, because it adds in Excel's own order.
   */
  readonly #ways: readonly { roles: Roles; demand: Demand }[];

  constructor(query: TotalQuery, book: ComputedBook) {
    this.#query = query;
    const sortings = new Set(['', ...query.conditions.map(sortingOf)]);
    this.#ways = [...sortings].map((sorting) => {
      const roles = rolesOf(query.conditions, sorting);
      const name = [
        query.amountsName,
        sorting,
        roles.keys.map(({ column }) => column).join(';'),
        ...roles.filters.map(({ column, name }) => `${column};${name}`),
      ].join('\n');
      return { roles, demand: demandsOf(book).get(name, noDemand) };
    });
  }

  /**
   * If this returns undefined, the caller must scan the rows itself and then call
   * `noteRowsScanned`.
   */
  answer(): Tally | Unreadable | undefined {
    const query = this.#query;
    const { roles, demand } = this.#ways.reduce((a, b) =>
      b.demand.rowsInAll > a.demand.rowsInAll ? b : a,
    );
    if (!demand.index?.reaches(query)) {
      if (demand.rowsInAll < ROWS_BEFORE_AN_INDEX) return undefined;
      if (demand.rowsSinceIndexing < 2 * query.rows) return undefined;
      demand.index = new RowIndex(query.top, roles);
      demand.rowsSinceIndexing = 0;
    }
    return demand.index.answer(query, roles);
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
