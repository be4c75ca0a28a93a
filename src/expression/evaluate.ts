import { inArgument } from '../messages/expression.ts';
import { FillError } from '../problems/errors.ts';
import { isBlank, isTrue, toDecimal } from './convert.ts';
import { isDecimal, presentable } from './decimal.ts';
import { NO_RESULT } from './functions/define.ts';
import { checkLength } from './limits.ts';
import { operate } from './operators.ts';
import type { Expression, FunctionCall } from './syntax/tree.ts';
import type { Environment, ListArgument, Value } from './value.ts';

/** Throws a FillError. A branch that a condition rules out is never looked up or calculated. */
export function evaluateExpression(expression: Expression, environment: Environment): Value {
  const value = valueOf(expression, environment);
  return isDecimal(value) ? presentable(value) : value;
}

function valueOf(node: Expression, environment: Environment): Value {
  switch (node.kind) {
    case 'literal':
      return node.value;
    case 'name':
      return environment.lookUp(node.path);
    case 'operation': {
      const left = valueOf(node.left, environment);
      return operate(node.operator, left, valueOf(node.right, environment), environment.timeZone);
    }
    case 'call':
      return call(node, environment);
    case 'if': {
      const chosen = isTrue(valueOf(node.condition, environment)) ? node.then : node.otherwise;
      return valueOf(chosen, environment);
    }
    case 'and':
      return node.operands.every((operand) => isTrue(valueOf(operand, environment)));
    case 'or':
      return node.operands.some((operand) => isTrue(valueOf(operand, environment)));
    case 'not':
      return !isTrue(valueOf(node.operand, environment));
    case 'blank':
      return isBlank(valueOf(node.operand, environment));
    case 'sign': {
      const number = toDecimal(valueOf(node.operand, environment));
      return node.negative ? number.negated() : number;
    }
  }
}

/**
 * Evaluates a list argument. It is undefined for a group without items, such as an empty cell of a
 * cross-tab.
 */
function listOf(
  operand: Expression,
  argument: ListArgument,
  environment: Environment,
): Value | undefined {
  const read = (inner: Environment): Value =>
    operand.kind === 'name'
      ? inner.lookUp(operand.path, argument.isCounted)
      : valueOf(operand, inner);
  const values = environment.overItems?.(argument, read);
  return values === undefined ? read(environment) : (values ?? undefined);
}

function call(
  { name, definition, operands, lists }: FunctionCall,
  environment: Environment,
): Value {
  const values: Value[] = [];
  for (const operand of operands) {
    const argument = lists[values.length];
    const value = argument ? listOf(operand, argument, environment) : valueOf(operand, environment);
    if (value === undefined) return null;
    values.push(value);
  }
  const { parameters, run } = definition;
  const converted: unknown[] = [];
  try {
    for (const value of values) {
      const convert = parameters[Math.min(converted.length, parameters.length - 1)];
      const argument = convert?.(value, environment);
      if (argument === NO_RESULT) return null;
      converted.push(argument);
    }
    const result = run(converted, environment);
    if (typeof result === 'string') checkLength(result.length);
    return result;
  } catch (error) {
    if (!(error instanceof FillError)) throw error;
    const index = converted.length < values.length ? converted.length : undefined;
    throw new FillError(inArgument(error.cause, name, index));
  }
}
