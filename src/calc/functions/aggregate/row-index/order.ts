import type { CellValue } from '../../../../xlsx/cell-value.ts';
import { type Comparable, compare } from '../../../values/compare.ts';
import type { MatchKey } from '../../lookup/line-index.ts';

/** A test that holds for all ranks up to some limit, or for all from it on. */
export interface Bound {
  readonly keeps: 'low' | 'high';
  test(rank: Comparable): boolean;
}

/** A way to sort values so that those which pass a test lie together, in one interval or two. */
export interface Order {
  /** Orders that rank and compare values in the same way have the same name. */
  readonly name: string;
  /**
   * Returns what a value is sorted and tested as, or undefined if it passes no test of this kind.
   */
  rankOf(value: CellValue): Comparable | undefined;
  compare(a: Comparable, b: Comparable): number;
  /** A value passes if its rank is within all the bounds of one interval. No two overlap. */
  readonly intervals: readonly (readonly Bound[])[];
}

/** For `<`, `>=` and their like. `type` is that of the limit, on which the ranks depend. */
export function limitOrder(type: string, rankOf: Order['rankOf'], bound: Bound): Order {
  return { name: type, rankOf, compare, intervals: [[bound]] };
}

/** For `<>`: the values whose key is not this one lie before it and after it. */
export function allButOrder(
  type: string,
  key: MatchKey,
  keyOf: (value: CellValue) => MatchKey,
): Order {
  const textOf = (each: MatchKey): string => `${typeof each} ${String(each)}`;
  const excluded = textOf(key);
  return {
    name: `all but ${type}`,
    rankOf: (value) => textOf(keyOf(value)),
    compare: byCodeUnits,
    intervals: [
      [{ keeps: 'low', test: (rank) => String(rank) < excluded }],
      [{ keeps: 'high', test: (rank) => String(rank) > excluded }],
    ],
  };
}

/** For the patterns `text*` and `*text`, and undefined for others. Endings sort by reversed text. */
export function wildcardOrder(pattern: string): Order | undefined {
  const [, start, end] = /^(?:([^*?~]+)\*|\*([^*?~]+))$/.exec(pattern.toLowerCase()) ?? [];
  const turned = (text: string): string => (start ? text : text.split('').reverse().join(''));
  const prefix = turned(start ?? end ?? '');
  if (prefix === '') return undefined;
  return {
    name: start ? 'starts with' : 'ends with',
    rankOf: (value) => (typeof value === 'string' ? turned(value.toLowerCase()) : undefined),
    compare: byCodeUnits,
    intervals: [
      [
        { keeps: 'high', test: (rank) => String(rank) >= prefix },
        { keeps: 'low', test: (rank) => String(rank).slice(0, prefix.length) <= prefix },
      ],
    ],
  };
}

function byCodeUnits(a: Comparable, b: Comparable): number {
  return a === b ? 0 : String(a) < String(b) ? -1 : 1;
}
