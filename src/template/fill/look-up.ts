import { BLANK, type Datum, numberDatum } from '../../data/datum.ts';
import { looseMember, member, schemaOf } from '../../data/members.ts';
import { onlyInColumnLoop, onlyInLoop } from '../../messages/template.ts';
import { FillError } from '../../problems/errors.ts';
import { foldName } from '../../util/similar-names.ts';
import { CURRENT } from '../command.ts';
import { ITEMS, itemsDatum } from './groups.ts';
import type { Scope } from './scope.ts';
import { hasLikelyMeaning, whyUnknown } from './unknown-field.ts';

const LOOP_NAMES = [CURRENT, '$no', '$count', '$key', '$item', '$col', '$colno'];

export function isLoopName(name: string): boolean {
  return [...LOOP_NAMES, ITEMS].includes(foldName(name));
}

/**
 * Resolves the first name of a path. If the name is unknown, the FillError says what was probably
 * meant.
 */
export function lookUp(scope: Scope, name: string): Datum {
  const found = findName(scope, name);
  if (found) return found;
  if (LOOP_NAMES.includes(foldName(name)))
    throw new FillError(
      foldName(name).startsWith('$col') ? onlyInColumnLoop(name) : onlyInLoop(name),
    );
  const items = chainOf(scope).map(({ item }) => item.datum);
  if (items.some(acceptsAnyName)) return BLANK;
  throw new FillError(whyUnknown(name, items));
}

export function findName(scope: Scope, name: string): Datum | undefined {
  return (
    outwards(scope, name, member) ??
    builtIn(scope, name) ??
    outwards(scope, name, looseMember) ??
    builtIn(scope, foldName(name)) ??
    model(scope, name)
  );
}

/**
 * Whether an unknown name was probably meant as a field, because it is close to a field code or is
 * a field name.
 */
export function isNearMiss(scope: Scope, name: string): boolean {
  if (name !== CURRENT && LOOP_NAMES.includes(foldName(name))) return true;
  return (
    name !== CURRENT &&
    hasLikelyMeaning(
      name,
      chainOf(scope).map(({ item }) => item.datum),
    )
  );
}

export function acceptsAnyName(datum: Datum): boolean {
  return datum.type === 'OBJECT' || datum.type === 'BLANK' || schemaOf(datum)?.isOpen === true;
}

/** Goes outwards one scope for each `$(..)`, and stops at the outermost. */
export function goUp(scope: Scope, levels: number): Scope {
  return levels > 0 && scope.parent ? goUp(scope.parent, levels - 1) : scope;
}

export function nearest(
  scope: Scope | undefined,
  test: (scope: Scope) => unknown,
): Scope | undefined {
  return !scope || test(scope) ? scope : nearest(scope.parent, test);
}

function chainOf(scope: Scope | undefined): Scope[] {
  return scope ? [scope, ...chainOf(scope.parent)] : [];
}

function outwards(start: Scope, name: string, get: typeof member): Datum | undefined {
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    const found = get(scope.item.datum, name);
    if (found) return found;
  }
  return undefined;
}

function builtIn(scope: Scope, name: string): Datum | undefined {
  if (name === CURRENT) return scope.item.datum.type === 'RECORD' ? undefined : scope.item.datum;
  if (name === '$key') return nearest(scope, ({ item }) => item.key)?.item.key ?? scope.report.key;
  if (name === '$item')
    return nearest(scope, ({ item }) => item.datum.type !== 'RECORD')?.item.datum;
  if (name === '$col' || name === '$colno') {
    const column = nearest(scope, ({ columns }) => columns);
    return (
      column &&
      (name === '$col' ? (column.item.key ?? column.item.datum) : numberDatum(column.number))
    );
  }
  if (name === ITEMS) return itemsDatum(scope);
  if (name !== '$no' && name !== '$count') return member(scope.report.metadata, name);
  return scope.count === undefined
    ? undefined
    : numberDatum(name === '$no' ? scope.number : scope.count);
}

/**
 * Resolves Wagby's models: `anything_p` is the record, `_lp` is the list and `_cp` is the list's
 * filter.
 */
function model(scope: Scope, name: string): Datum | undefined {
  const { report } = scope;
  if (/_lp$/i.test(name)) return report.records;
  if (/_cp$/i.test(name)) return report.filter();
  if (!/_p$/i.test(name)) return undefined;
  return nearest(scope, ({ item }) => item.datum.parent === report.records)?.item.datum;
}
