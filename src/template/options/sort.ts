import { compareValues } from '../../expression/comparison.ts';
import { type Expression, parseExpression } from '../../expression/parse.ts';
import type { Value } from '../../expression/value.ts';
import { evaluateIn } from '../fill/evaluate-in.ts';
import { narrow, splitAtCommas } from '../syntax/scanner.ts';
import { mapInItemScope, type OptionDefinition } from './define.ts';

interface SortKey {
  readonly expression: Expression;
  readonly descending: boolean;
}

/** `(sort 区分, 単価 desc)` sorts the items, and keeps equal ones in their order. */
export const SORT: OptionDefinition = {
  name: 'sort',
  isForSheets: true,
  read(argument) {
    const keys = splitAtCommas(argument).map(readKey);
    return {
      kind: 'sort',
      expressions: keys.map(({ expression }) => expression),
      async apply(items, loop) {
        const keyed = await mapInItemScope(items, loop, (inner) => ({
          item: inner.item,
          values: keys.map(({ expression }) => evaluateIn(inner, expression)),
        }));
        const sorted = await loop.pacer.sort(keyed, (a, b) => compare(keys, a.values, b.values));
        return sorted.map(({ item }) => item);
      },
    };
  },
};

function readKey(typed: string): SortKey {
  const direction = /\s(?:asc|昇順|(desc|降順))$/i.exec(narrow(typed));
  return {
    expression: parseExpression(typed.slice(0, direction?.index)),
    descending: direction?.[1] !== undefined,
  };
}

function compare(keys: readonly SortKey[], a: readonly Value[], b: readonly Value[]): number {
  for (const [index, { descending }] of keys.entries()) {
    const order = compareValues(a[index] ?? null, b[index] ?? null);
    if (order !== 0) return descending ? -order : order;
  }
  return 0;
}
