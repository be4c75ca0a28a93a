import type { FunctionDefinition } from '../functions/define.ts';
import type { ListArgument, NamePath, Value } from '../value.ts';

export type BinaryOperator =
  '+' | '-' | '*' | '/' | '%' | '&' | '==' | '!=' | '<' | '<=' | '>' | '>=';

export type Expression =
  | { readonly kind: 'literal'; readonly value: Value }
  | { readonly kind: 'name'; readonly path: NamePath }
  | { readonly kind: 'not' | 'blank'; readonly operand: Expression }
  | { readonly kind: 'sign'; readonly negative: boolean; readonly operand: Expression }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Expression[] }
  | Operation
  | Conditional
  | FunctionCall;

interface Operation {
  readonly kind: 'operation';
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

interface Conditional {
  readonly kind: 'if';
  readonly condition: Expression;
  readonly then: Expression;
  readonly otherwise: Expression;
}

export interface FunctionCall {
  readonly kind: 'call';
  readonly name: string;
  readonly definition: FunctionDefinition;
  /** Has an entry at the index of each operand that is a list argument. */
  readonly lists: readonly (ListArgument | undefined)[];
  readonly operands: readonly Expression[];
}

export function childrenOf(node: Expression): readonly Expression[] {
  if (node.kind === 'operation') return [node.left, node.right];
  if (node.kind === 'if') return [node.condition, node.then, node.otherwise];
  if ('operands' in node) return node.operands;
  return 'operand' in node ? [node.operand] : [];
}
