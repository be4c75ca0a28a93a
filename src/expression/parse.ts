import { expressionTooLong } from '../messages/expression.ts';
import { FillError } from '../problems/errors.ts';
import { LONGEST_SOURCE } from './limits.ts';
import { Parser } from './syntax/parser.ts';
import { tokenize } from './syntax/tokenize.ts';
import { childrenOf, type Expression } from './syntax/tree.ts';
import type { NamePath } from './value.ts';

export type { Expression };

/** Reads the text inside `${ }`. Throws a FillError that gives the position and a suggestion. */
export function parseExpression(source: string): Expression {
  if (source.length > LONGEST_SOURCE) throw new FillError(expressionTooLong(LONGEST_SOURCE));
  const strict = tryParsing(source, false);
  if (!(strict instanceof FillError)) return strict;
  // Quotes may not match, as in `"済”`, if the input method was switched on halfway.
  const lenient = tryParsing(source, true);
  if (lenient instanceof FillError) throw strict;
  return lenient;
}

/** Every name in the expression, once each and in the order written. */
export function pathsOf(expression: Expression): NamePath[] {
  return [...new Map(namesIn(expression).map(({ path }) => [path.join('.'), path])).values()];
}

export interface NameUse {
  readonly path: NamePath;
  /** Whether it is only counted, in which case it may be a table. */
  readonly isCounted: boolean;
  /** Whether it stands where a function takes a list, as in `SUM(数量 * 単価)`. */
  readonly isAggregated: boolean;
}

export function namesIn(expression: Expression): NameUse[] {
  const names: NameUse[] = [];
  const pending = [{ node: expression, isCounted: false, isAggregated: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, ...use } = next;
    if (node.kind === 'name') names.push({ path: node.path, ...use });
    const call = node.kind === 'call' ? node : undefined;
    const children = childrenOf(node).map((child, index) => ({
      node: child,
      isCounted: call?.definition.counts === true,
      isAggregated: use.isAggregated || call?.lists[index] !== undefined,
    }));
    pending.push(...children.reverse());
  }
  return names;
}

function tryParsing(source: string, mixedQuotes: boolean): Expression | FillError {
  try {
    return new Parser(source, tokenize(source, mixedQuotes)).parse();
  } catch (error) {
    if (error instanceof FillError) return error;
    throw error;
  }
}
