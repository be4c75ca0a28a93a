import type { Datum } from '../../data/datum.ts';
import { itemsOf } from '../../data/items.ts';
import { toList } from '../../expression/convert.ts';
import { evaluateExpression } from '../../expression/evaluate.ts';
import type { Expression } from '../../expression/parse.ts';
import type { Environment, ListArgument, NamePath, Value } from '../../expression/value.ts';
import { remember } from '../../util/once.ts';
import { SUBSCRIPT } from '../command.ts';
import { holdsRecords, valueOf } from './field-value.ts';
import { follow } from './follow.ts';
import { groupWith, isItemsName, itemsIn, nearestGroup } from './groups.ts';
import { type Item, passScope, type Scope } from './scope.ts';

const LONG_LIST = 50;

export function evaluateIn(scope: Scope, expression: Expression): Value {
  return evaluateExpression(expression, environmentOf(scope));
}

function environmentOf(scope: Scope): Environment {
  const { now, timeZone, seed, request } = scope.report;
  return {
    lookUp: (path, isCounted = false) => valueAt(scope, path, isCounted),
    overItems: (argument, read) => overItems(scope, argument, read),
    now,
    timeZone,
    seed,
    request,
  };
}

function valueAt(scope: Scope, path: NamePath, isCounted: boolean): Value {
  const read = (): Value => {
    const datum = follow(scope, path);
    const isOfItems = path.length > 1 && isItemsName(path[0]) && datum.type === 'LIST';
    const { timeZone } = scope.report;
    if (isOfItems) return oneList(itemsOf(datum), timeZone, isCounted);
    return isCounted ? countable(datum, timeZone) : valueOf(datum, timeZone);
  };
  const list = path.length > 1 || isCounted ? follow(scope, path.slice(0, 1)).value : undefined;
  if (!Array.isArray(list) || list.length < LONG_LIST || path.includes(SUBSCRIPT)) return read();
  return cachedForList(scope, list, `${isCounted} ${path.join('.')}`, read);
}

/** `数量 / SUM(明細.数量)` asks for the same column on every row, so each is read once. */
function cachedForList<T extends Value>(
  { report }: Scope,
  list: object,
  key: unknown,
  read: () => T,
): T {
  const known = remember(report.listCache, list, () => new Map());
  return remember(known, key, read) as T;
}

/** A table row has no value in an expression, but it can be counted, so it becomes `true`. */
function countable(datum: Datum, timeZone: string): Value {
  if (datum.type === 'RECORD' || datum.type === 'OBJECT') return datum.value ? true : null;
  const hasRows = holdsRecords(datum) || datum.type === 'LIST' || datum.type === 'ARRAY';
  return hasRows
    ? itemsOf(datum).map((item) => countable(item, timeZone))
    : valueOf(datum, timeZone);
}

/** Makes one list of the values. A table or a column adds an entry for each of its rows. */
function oneList(data: readonly Datum[], timeZone: string, isCounted: boolean): Value[] {
  return data.flatMap((datum) => {
    const value = isCounted ? countable(datum, timeZone) : valueOf(datum, timeZone);
    return datum.isColumn || holdsRecords(datum) ? toList(value) : [value];
  });
}

function overItems(
  scope: Scope,
  argument: ListArgument,
  read: (environment: Environment) => Value,
): readonly Value[] | null | undefined {
  const { paths, allPaths, isName, isCounted } = argument;
  if (paths.some(([name]) => isItemsName(name)))
    return nearestGroup(scope)?.members.length === 0 ? null : undefined;
  const group = innermost(
    scope,
    paths.map(([name = '']) => groupWith(scope, name)),
  );
  if (!group) return undefined;
  const items = itemsIn(group);
  // A chunk of nothing but padding, or a file without records, is read as one blank item.
  if (items.length === 0) return group.item.members?.length === 0 ? null : undefined;

  const [path = []] = paths;
  const readAll = (): readonly Value[] => {
    if (isName && !isCounted) {
      const data = items.map((item) => follow(withItem(group, group, item), path));
      return oneList(data, scope.report.timeZone, false);
    }
    const values = items.map((item) => read(environmentOf(withItem(scope, group, item))));
    return isCounted ? values.flatMap(toList) : values;
  };
  // An argument that reads nothing but the items has the same result on every page, so it is
  // cached.
  const isSteady =
    items.length >= LONG_LIST && allPaths.every(([name = '']) => groupWith(scope, name) === group);
  return isSteady ? cachedForList(scope, items, argument, readAll) : readAll();
}

function innermost(
  scope: Scope | undefined,
  among: readonly (Scope | undefined)[],
): Scope | undefined {
  return !scope || among.includes(scope) ? scope : innermost(scope.parent, among);
}

/** The scope as it would be if a loop just inside the group had picked that item. */
function withItem(scope: Scope, group: Scope, item: Item): Scope {
  if (scope === group) return passScope(group, item, group.number, group.count);
  return { ...scope, parent: withItem(scope.parent as Scope, group, item) };
}
