import type { Datum } from '../../data/datum.ts';
import { itemAt, itemsOf } from '../../data/items.ts';
import { looseMember, member } from '../../data/members.ts';
import { foldName } from '../../util/similar-names.ts';
import type { Item, ReportContext, Scope } from './scope.ts';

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

/** The items of the nearest group or chunk; outside any, the selected records. */
export function itemsIn(scope: Scope): readonly Item[] {
  const group = nearestGroup(scope);
  return group ? itemsOfGroup(group) : recordItems(scope.report);
}

/** Like those items, but without values. */
export function blankOf(scope: Scope): Item {
  const group = nearestGroup(scope);
  return group ? blanked(group) : { datum: itemAt(scope.report.records, Infinity) };
}

/** What `$items` names. */
export function itemsDatum(scope: Scope): Datum {
  const group = nearestGroup(scope);
  if (!group) return scope.report.records;
  const list = lists.get(group) ?? {
    type: 'LIST',
    value: itemsOfGroup(group).map(withOwner),
    parent: withOwner(blanked(group)),
  };
  lists.set(group, list);
  return list;
}

/**
 * The scope of the group whose items all have that name, so that an aggregate covers them all.
 * Outside any loop, the records are such a group. Undefined if a loop has picked one item: by
 * running over the items, or over a list that belongs to one of them.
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
    // Rows that were gathered from many records do not stand for the first row's record.
    if (scope.item.members && scope.item.owner && scope.parent?.item === scope.item.owner)
      scope = scope.parent;
  }
  return undefined;
}

export function comesFrom({ parent }: Datum, ancestor: Datum): boolean {
  return parent !== undefined && (parent === ancestor || comesFrom(parent, ancestor));
}

/** Of a chunk of groups, the items of those groups. Padding is no item. */
export function itemsOfGroup(group: ItemGroup): readonly Item[] {
  const found =
    leaves.get(group) ??
    group.members.flatMap((item) => {
      if (item.isPadding) return [];
      return item.members ? itemsOfGroup(item as ItemGroup) : item;
    });
  leaves.set(group, found);
  return found;
}

function recordItems(report: ReportContext): readonly Item[] {
  const found = leaves.get(report.records) ?? itemsOf(report.records).map((datum) => ({ datum }));
  leaves.set(report.records, found);
  return found;
}

export function blanked({ datum, owner }: Item): Item {
  return { datum: { ...datum, value: undefined }, owner: owner && blanked(owner) };
}

function withOwner({ datum, owner }: Item): Datum {
  return owner ? { ...datum, owner: withOwner(owner) } : datum;
}
