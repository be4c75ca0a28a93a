import { type Group, leavesOf } from './groups.ts';
import type { Item } from './scope.ts';

/** What one row's item has in common with each column of a `$FORCOL`. */
export interface Shares {
  /** Whose items they are: the row's, unless the column's are parts of the row's. */
  readonly side: 'row' | 'column';
  /** By the column's item. A column with nothing in common has no entry. */
  readonly members: ReadonlyMap<Item, readonly Item[]>;
}

interface Entry {
  readonly column: Item;
  readonly leaf: Item;
}

/** By a record or a table's row: the columns that hold it, or a part of it. */
type Index = Map<unknown, Entry[]>;

const indexes = new WeakMap<readonly Item[], Index[]>();

/**
 * Undefined if the two loops run over different lists. Each row's items are dealt out to the columns
 * once, so a cross-tab takes time for its items and its cells, and not for their product.
 */
export function shareOut(row: Item, columns: readonly Item[]): Shares | undefined {
  const [rowLine, columnLine] = [lineOf(row), lineOf(columns[0] as Item)];
  const rowDepth = rowLine.findIndex((each) => areOfOneList(each, columnLine[0] as Item));
  const columnDepth = rowDepth >= 0 ? 0 : columnLine.findIndex((each) => areOfOneList(row, each));
  if (columnDepth < 0) return undefined;
  const side = rowDepth >= 0 ? 'row' : 'column';
  const index = indexOf(columns, columnDepth);
  const members = new Map<Item, Item[]>();
  for (const own of leavesOrSelf(row)) {
    for (const { column, leaf } of index.get(valueAt(own, Math.max(rowDepth, 0))) ?? []) {
      const shared = members.get(column) ?? [];
      const item = side === 'row' ? own : leaf;
      // A list of texts may hold the same one twice.
      if (shared.at(-1) !== item) shared.push(item);
      members.set(column, shared);
    }
  }
  return { side, members };
}

/** The item, and for a row of `$items.明細` what it belongs to. */
function lineOf(item: Item): Item[] {
  return item.owner ? [item, ...lineOf(item.owner)] : [item];
}

function valueAt(item: Item | undefined, depth: number): unknown {
  return depth === 0 ? item?.datum.value : valueAt(item?.owner, depth - 1);
}

/** Rows gathered from many records come from many tables, which have only their code in common. */
function areOfOneList(a: Item, b: Item): boolean {
  const [one, other] = [a.datum.parent, b.datum.parent];
  if (!one || !other) return false;
  return (a.owner ?? b.owner)
    ? one.code === other.code
    : one.value === other.value && one.code === other.code;
}

function leavesOrSelf(item: Item): readonly Item[] {
  if (item.members) return leavesOf(item as Group);
  return item.isPadding ? [] : [item];
}

function indexOf(columns: readonly Item[], depth: number): Index {
  const known = indexes.get(columns) ?? [];
  indexes.set(columns, known);
  if (known[depth]) return known[depth];
  const index: Index = new Map();
  for (const column of columns) {
    for (const leaf of leavesOrSelf(column)) {
      const entries = index.get(valueAt(leaf, depth));
      if (entries) entries.push({ column, leaf });
      else index.set(valueAt(leaf, depth), [{ column, leaf }]);
    }
  }
  return (known[depth] = index);
}
