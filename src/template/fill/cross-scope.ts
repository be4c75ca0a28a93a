import type { Datum } from '../../data/datum.ts';
import { blanked, comesFrom } from './groups.ts';
import { type Item, passScope, type Scope } from './scope.ts';
import { shareOut, type Shares } from './shared-items.ts';

/** A row's item, or a column's, with just the members that the two have in common. */
interface Narrowed {
  readonly side: Shares['side'];
  readonly byColumn: Map<Item, Item>;
  /** The row's item where they have none. */
  readonly empty: Item;
}

const narrowings = new WeakMap<readonly Item[], WeakMap<Item, Narrowed | null>>();

/**
 * What names mean in a cell of both a row loop and a column loop: the row's, then the column's, then
 * the sheet's. Where both run over one list, the cell's items are those that are in both.
 */
export function crossScope(row: Scope, column: Scope, sheet: Scope): Scope {
  if (column === sheet) return row;
  if (row === sheet) return column;
  const columns = passesBetween(column, sheet);
  const items = columns.map(({ item }) => item);
  const emptied: Datum[] = [];

  const rows = passesBetween(row, sheet).map((scope) => {
    // The rows of a record's table go with their record.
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

/** Outermost first, without the scopes that `passScope` puts in for an item's owner. */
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
  const known = narrowings.get(columns) ?? new WeakMap<Item, Narrowed | null>();
  narrowings.set(columns, known);
  if (known.has(row)) return known.get(row) ?? null;
  const shares = shareOut(row, columns);
  const byColumn = new Map<Item, Item>();
  for (const [column, members] of shares?.members ?? [])
    byColumn.set(column, withMembers(shares?.side === 'row' ? row : column, members));
  const found = shares ? { side: shares.side, byColumn, empty: withMembers(row, []) } : null;
  known.set(row, found);
  return found;
}

/** Its names are then the first member's, or blank. */
function withMembers(item: Item, members: readonly Item[]): Item {
  const { datum, owner } = members[0] ?? blanked(item);
  return { datum, owner, key: item.key, members, itemsBefore: item.itemsBefore };
}
