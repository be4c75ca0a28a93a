import type { Datum } from '../../data/datum.ts';
import { itemAt, itemsOf } from '../../data/items.ts';
import { looseMember, member } from '../../data/members.ts';
import { remember } from '../../util/once.ts';
import { foldName } from '../../util/similar-names.ts';
import type { FillContext, Item, Scope } from './scope.ts';

export const ITEMS = '$items';

/** A group or a chunk. */
export type ItemGroup = Item & { readonly members: readonly Item[] };

const leaves = new WeakMap<object, readonly Item[]>();
const lists = new WeakMap<ItemGroup, Datum>();

export function isItemsName(name: string | undefined): boolean {
  return name?.length === ITEMS.length && foldName(name) === ITEMS;
}

export function nearestGroup(scope: Scope | undefined): ItemGroup | undefined {
  return scope && (scope.item.members ? (scope.item as ItemGroup) : nearestGroup(scope.parent));
}

/**
 * Returns the items of the nearest group or chunk. Outside any, it returns the selected records.
 */
export function itemsIn(scope: Scope): readonly Item[] {
  const group = nearestGroup(scope);
  return group ? itemsOfGroup(group) : recordItems(scope.report);
}

/** Returns an item of the same kind as those of `itemsIn`, but without values. */
export function blankOf(scope: Scope): Item {
  const group = nearestGroup(scope);
  return group ? blanked(group) : { datum: itemAt(scope.report.records, Infinity) };
}

/** Returns the list that `$items` names. */
export function itemsDatum(scope: Scope): Datum {
  const group = nearestGroup(scope);
  if (!group) return scope.report.records;
  return remember(lists, group, () => ({
    type: 'LIST',
    value: itemsOfGroup(group).map(withOwner),
    parent: withOwner(blanked(group)),
  }));
}

/**
 * Finds the scope of the group whose items have that field, so that an aggregate can cover them
 * all. Outside any loop, the records are such a group. Returns undefined if a loop has already
 * picked one item, by running over the items or over a list that belongs to one of them.
 */
export function groupWith(start: Scope, name: string): Scope | undefined {
  const holder = holderOf(start, name, member) ?? holderOf(start, name, looseMember);
  if (!holder || !(holder.item.members ?? holder.item.isFirstOfAll)) return undefined;
  for (let inner = start; inner !== holder; inner = inner.parent as Scope) {
    if (!inner.item.owner && comesFrom(inner.item.datum, holder.item.datum)) return undefined;
  }
  return holder;
}

function holderOf(start: Scope, name: string, get: typeof member): Scope | undefined {
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    if (get(scope.item.datum, name)) return scope;
    // A group of table rows may come from many records, so the first row's record is skipped.
    if (scope.item.members && scope.item.owner && scope.parent?.item === scope.item.owner)
      scope = scope.parent;
  }
  return undefined;
}

export function comesFrom({ parent }: Datum, ancestor: Datum): boolean {
  return parent !== undefined && (parent === ancestor || comesFrom(parent, ancestor));
}

/**
 * Returns a group's items without padding. For a chunk of groups, it returns the items of those
 * groups.
 */
export function itemsOfGroup(group: ItemGroup): readonly Item[] {
  const [only, second] = group.members;
  // A cross-tab has a group for every cell, and remembering those of one item would slow it down.
  if (!second && !only?.members && !only?.isPadding) return group.members;
  return remember(leaves, group, () =>
    group.members.flatMap((item) => {
      if (item.isPadding) return [];
      return item.members ? itemsOfGroup(item as ItemGroup) : item;
    }),
  );
}

function recordItems(report: FillContext): readonly Item[] {
  return remember(leaves, report.records, () =>
    itemsOf(report.records).map((datum) => ({ datum })),
  );
}

export function blanked({ datum, owner }: Item): Item {
  return { datum: { ...datum, value: undefined }, owner: owner && blanked(owner) };
}

function withOwner({ datum, owner }: Item): Datum {
  return owner ? { ...datum, owner: withOwner(owner) } : datum;
}
