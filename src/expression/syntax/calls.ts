import {
  ARGUMENT_COUNTS,
  inArgument,
  unknownFunction,
  wrongArgumentCount,
} from '../../messages/expression.ts';
import type { Localized } from '../../problems/cause.ts';
import { FillError } from '../../problems/errors.ts';
import { nearestNames } from '../../util/similar-names.ts';
import type { Arity } from '../functions/define.ts';
import { EXPRESSION_FUNCTIONS } from '../functions/index.ts';
import type { NamePath } from '../value.ts';
import { childrenOf, type Expression, type FunctionCall } from './tree.ts';

export const BLANK_LITERAL: Expression = { kind: 'literal', value: null };

interface SpecialForm extends Arity {
  build(operands: readonly Expression[]): Expression;
}

/**
 * These look like functions, but have nodes of their own, because they decide what is evaluated.
 */
const SPECIAL_FORMS = new Map<string, SpecialForm>([
  [
    'IF',
    {
      least: 2,
      most: 3,
      build: ([condition = BLANK_LITERAL, then = BLANK_LITERAL, otherwise = BLANK_LITERAL]) => ({
        kind: 'if',
        condition,
        then,
        otherwise,
      }),
    },
  ],
  ['AND', { least: 1, most: Infinity, build: (operands) => ({ kind: 'and', operands }) }],
  ['OR', { least: 1, most: Infinity, build: (operands) => ({ kind: 'or', operands }) }],
  ['NOT', { least: 1, most: 1, build: ([operand = BLANK_LITERAL]) => ({ kind: 'not', operand }) }],
]);

export function functionNames(): string[] {
  return [...SPECIAL_FORMS.keys(), ...EXPRESSION_FUNCTIONS.keys()];
}

export function buildCall(
  typed: string,
  operands: readonly Expression[],
  position: () => number,
): Expression {
  const name = typed.normalize('NFKC').toUpperCase();
  const callee = SPECIAL_FORMS.get(name) ?? EXPRESSION_FUNCTIONS.get(name);
  if (!callee) {
    throw new FillError(unknownFunction(typed, position(), nearestNames(name, functionNames())));
  }
  const { length } = operands;
  const fits = callee.eitherEnd
    ? length === callee.least || length === callee.most
    : length >= callee.least &&
      length <= callee.most &&
      !(callee.inPairs && (length - callee.least) % 2);
  if (!fits) throw new FillError(wrongArgumentCount(name, position(), length, describe(callee)));
  if ('build' in callee) return callee.build(operands);
  const lists = operands.map((operand, index) =>
    callee.isListAt?.(index, length)
      ? {
          paths: pathsIn(operand, 'outside lists'),
          allPaths: pathsIn(operand, 'anywhere'),
          isName: operand.kind === 'name',
          isCounted: callee.counts ?? false,
        }
      : undefined,
  );
  const call: FunctionCall = { kind: 'call', name, definition: callee, operands, lists };
  checkLiterals(call);
  return call;
}

function pathsIn(expression: Expression, where: 'anywhere' | 'outside lists'): NamePath[] {
  const paths: NamePath[] = [];
  const pending = [expression];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === 'name') paths.push(node.path);
    const lists = node.kind === 'call' && where === 'outside lists' ? node.lists : [];
    pending.push(...childrenOf(node).filter((_, index) => !lists[index]));
  }
  return paths;
}

function checkLiterals({ name, definition, operands }: FunctionCall): void {
  operands.forEach((operand, index) => {
    if (operand.kind !== 'literal' || typeof operand.value !== 'string') return;
    try {
      definition.parameters[index]?.checkLiteral?.(operand.value);
    } catch (error) {
      throw error instanceof FillError
        ? new FillError(inArgument(error.cause, name, index))
        : error;
    }
  });
}

function describe({ least, most, eitherEnd, inPairs }: Arity): Localized {
  if (inPairs) return ARGUMENT_COUNTS.inPairs(least);
  if (least === most) return ARGUMENT_COUNTS.exactly(least);
  if (most === Infinity) return ARGUMENT_COUNTS.atLeast(least);
  return eitherEnd ? ARGUMENT_COUNTS.either(least, most) : ARGUMENT_COUNTS.between(least, most);
}
