import { BLANK, type Datum } from '../../data/datum.ts';
import { parseExpression } from '../../expression/parse.ts';
import { evaluateIn } from '../fill/evaluate-in.ts';
import { keyDatum } from '../fill/field-value.ts';
import type { Item } from '../fill/scope.ts';
import { mapInItemScope, type OptionDefinition } from './define.ts';

/** `(group 区分)` makes one pass for each value, in order of first appearance. */
export const GROUP: OptionDefinition = {
  name: 'group',
  isForSheets: true,
  read(argument) {
    const expression = parseExpression(argument);
    return {
      kind: 'group',
      expressions: [expression],
      apply: async (items, loop) =>
        group(
          items,
          await mapInItemScope(items, loop, (inner) => keyDatum(evaluateIn(inner, expression))),
        ),
      groupOf: (item) => startGroup(item, BLANK),
    };
  },
};

function group(items: readonly Item[], keys: readonly Datum[]): Item[] {
  const groups = new Map<unknown, Item & { members: Item[] }>();
  items.forEach((item, index) => {
    const key = keys[index] as Datum;
    const found = groups.get(key.value);
    if (found) found.members.push(item);
    else groups.set(key.value, startGroup(item, key));
  });
  return [...groups.values()];
}

function startGroup(first: Item, key: Datum): Item & { members: Item[] } {
  return { datum: first.datum, owner: first.owner, key, members: [first] };
}
