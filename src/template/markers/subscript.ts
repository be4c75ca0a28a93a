import type { Datum } from '../../data/datum.ts';
import { countItems, itemAt } from '../../data/items.ts';
import type { NamePath } from '../../expression/value.ts';
import { pathSource } from '../command.ts';
import { follow } from '../fill/follow.ts';
import { passScope, type Scope } from '../fill/scope.ts';
import type { Repeat } from '../repeat.ts';

/**
 * Makes the loop for a row with Wagby's `#`. If the row shows several lists, it runs to the end of
 * the longest.
 */
export function subscriptRepeat(paths: readonly NamePath[]): Repeat {
  return {
    kind: 'subscript',
    sources: paths.map(pathSource),
    passes(scope) {
      const lists = paths.map((path) => follow(scope, path));
      const count = Math.max(...lists.map(countItems));
      return Array.from({ length: count }, (_, index) => passAt(lists, scope, index, count));
    },
    check(scope, checker) {
      const lists = paths.map((path) => checker.need(follow(scope, path)));
      return passAt(lists, scope, 0, 1);
    },
  };
}

function passAt(lists: readonly Datum[], scope: Scope, index: number, count: number): Scope {
  const item = { datum: itemAt(lists[0] as Datum, index) };
  return { ...passScope(scope, item, index + 1, count), isSubscript: true };
}
