import type { Datum } from '../../data/datum.ts';
import { remember } from '../../util/once.ts';
import { blanked, comesFrom, type ItemGroup, itemsOfGroup } from './groups.ts';
import { type Item, passScope, type Scope } from './scope.ts';

/**
 * A row's or a column's item, reduced to the members that the row and the column have in common.
 */
interface Narrowed {
  readonly side: Intersection['side'];
  readonly byColumn: Map<Item, Item>;
  /** The row's item for a column with which it has nothing in common. */
  readonly empty: Item;
}

const narrowings = new WeakMap<readonly Item[], WeakMap<Item, Narrowed | null>>();

/**
 * Makes the scope of a cell that is in both a row loop and a column loop. A name is looked up in
 * the row's item, then the column's, then the sheet's. If both loops run over one list, the cell's
 * items are those that are in both.
 */
export function crossScope(row: Scope, column: Scope, sheet: Scope): Scope {
  if (column === sheet) return row;
  if (row === sheet) return column;
  const columns = passesBetween(column, sheet);
  const items = columns.map(({ item }) => item);
  const emptied: Datum[] = [];

  const rows = passesBetween(row, sheet).map((scope) => {
    // If a record has nothing in this column, the rows of its table have nothing there either.
    let item = emptied.some((datum) => comesFrom(scope.item.datum, datum))
      ? withMembers(scope.item, [])
      : scope.item;
    columns.forEach((each, index) => {
      const found = each.columns && !scope.item.isPadding ? narrowed(item, each.columns) : null;
      if (found?.side === 'row') item = found.byColumn.get(each.item) ?? found.empty;
      else if (found) items[index] = found.byColumn.get(each.item) ?? withMembers(each.item, []);
    });
    if (item.members?.length === 0) emptied.push(scope.item.datum);
    return { scope, item };
  });

  const isWhole = columns.every(({ item }, index) => item === items[index]);
  const outer = isWhole
    ? column
    : columns.reduce((parent, each, index) => within(parent, each, items[index] as Item), sheet);
  return rows.reduce((parent, { scope, item }) => within(parent, scope, item), outer);
}

/**
 * Lists the scopes from the outermost in, skipping those that `passScope` adds for an item's owner.
 */
function passesBetween(inner: Scope, sheet: Scope): Scope[] {
  const found: Scope[] = [];
  for (let scope: Scope | undefined = inner; scope && scope !== sheet; scope = scope.parent) {
    found.unshift(scope);
    for (let { owner } = scope.item; owner && scope.parent; owner = owner.owner)
      scope = scope.parent;
  }
  return found;
}

function within(outer: Scope, scope: Scope, item: Item): Scope {
  return { ...scope, item, parent: passScope(outer, item).parent };
}

function narrowed(row: Item, columns: readonly Item[]): Narrowed | null {
  const byRow = remember(narrowings, columns, () => new WeakMap());
  return remember(byRow, row, () => {
    const shared = intersect(row, columns);
    if (!shared) return null;
    const byColumn = new Map<Item, Item>();
    for (const [column, members] of shared.members)
      byColumn.set(column, withMembers(shared.side === 'row' ? row : column, members));
    return { side: shared.side, byColumn, empty: withMembers(row, []) };
  });
}

/**
 * Replaces an item's members. Its fields are then those of the first member, or blank if there is
 * none.
 */
function withMembers(item: Item, members: readonly Item[]): Item {
  const { datum, owner } = members[0] ?? blanked(item);
  return { datum, owner, key: item.key, members, itemsBefore: item.itemsBefore };
}

/** What one row's item has in common with each column of a `$FORCOL`. */
interface Intersection {
  /**
   * Which loop the shared items come from. It is the row's, unless the column's items are parts of
   * the row's.
   */
  readonly side: 'row' | 'column';
  /** The shared items for each column. A column with nothing in common has no entry. */
  readonly members: ReadonlyMap<Item, readonly Item[]>;
}

interface Entry {
  readonly column: Item;
  readonly leaf: Item;
}

/** For each record or table row, the columns that hold it or a part of it. */
type Index = Map<unknown, Entry[]>;

const indexes = new WeakMap<readonly Item[], Index[]>();

/**
 * Returns undefined if the two loops run over different lists. Each row's items are assigned to the
 * columns once, so the time for a cross-tab grows with its items plus its cells, and not with their
 * product.
 */
function intersect(row: Item, columns: readonly Item[]): Intersection | undefined {
  const [rowChain, columnChain] = [withOwners(row), withOwners(columns[0] as Item)];
  const rowDepth = rowChain.findIndex((each) => areOfOneList(each, columnChain[0] as Item));
  const columnDepth = rowDepth >= 0 ? 0 : columnChain.findIndex((each) => areOfOneList(row, each));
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

/** Lists the item and, for a row of `$items.明細`, the record that it belongs to. */
function withOwners(item: Item): Item[] {
  return item.owner ? [item, ...withOwners(item.owner)] : [item];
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
  if (item.members) return itemsOfGroup(item as ItemGroup);
  return item.isPadding ? [] : [item];
}

function indexOf(columns: readonly Item[], depth: number): Index {
  const known = remember(indexes, columns, () => []);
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
