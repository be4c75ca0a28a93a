import { isBlank } from '../expression/convert.ts';
import { childrenOf, type Expression } from '../expression/syntax/tree.ts';
import type { NamePath, Value } from '../expression/value.ts';

/** A comparison of a field with a fixed value, such as `ステータス == "承認済"` or `明細.区分 != "値引"`. */
export interface ChoiceComparison {
  readonly path: NamePath;
  readonly value: Value;
}

export function comparisonsIn(node: Expression): ChoiceComparison[] {
  const sides = childrenOf(node);
  const compares =
    (node.kind === 'operation' && ['==', '!='].includes(node.operator)) ||
    (node.kind === 'call' && node.name === 'EXACT');
  const name = sides.find((side) => side.kind === 'name');
  const literal = sides.find((side) => side.kind === 'literal');
  if (!compares || !name || !literal) return sides.flatMap(comparisonsIn);
  return isBlank(literal.value) ? [] : [{ path: name.path, value: literal.value }];
}
