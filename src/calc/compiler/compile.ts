import type {
  ArrayExpression,
  BinaryExpression,
  CallExpression,
  Identifier,
  UnaryExpression,
} from '@borgar/fx/xlsx';
import { CellError, type CellValue } from '../../xlsx/cell-value.ts';
import type { Formula } from '../../xlsx/formula.ts';
import type { NameReference, Reference } from '../../xlsx/reference.ts';
import { cachePer } from '../cells/book.ts';
import { functionName, referenceIndex, shapeOf, type Syntax } from '../cells/parse.ts';
import { type CalcValue, elementwise, isRangeOrArray } from '../cells/value.ts';
import { FUNCTIONS } from '../functions/all.ts';
import { type Context, type Evaluator, type Mode, toOperand } from '../functions/context.ts';
import { indirect } from '../functions/lookup/indirect.ts';
import {
  combineReferences,
  FINAL_OPERATORS,
  type Operator,
  OPERATORS,
} from '../functions/operators.ts';
import { NAME_ERROR, REF_ERROR, unknown, VALUE_ERROR } from '../values/errors.ts';
import { arrayOf } from '../values/value-array.ts';
import { BRANCHES, type SpecialForm } from './branches.ts';
import { compileCall } from './call.ts';
import { compileIndexedCall } from './indexed-totals/evaluator.ts';
import { formulaOfName, resolveArea, resolveTable, resolveTableName } from './references.ts';

function bind(context: Context, name: Syntax | null | undefined, value: CalcValue): Context {
  const reference = context.references[referenceIndex(name) ?? -1];
  if (reference?.kind !== 'name') unknown();
  const variables = new Map(context.variables).set(reference.name.toLowerCase(), value);
  return { ...context, variables };
}

const VARIABLES: Readonly<Record<string, SpecialForm>> = {
  LET: (written, mode, compile) => {
    if (written.length < 3 || written.length % 2 === 0) return unknown;
    const operands = written.map((syntax) => (syntax ? compile(syntax, mode) : unknown));
    return (outer) => {
      let context = outer;
      for (let index = 1; index < written.length; index += 2) {
        context = bind(context, written[index - 1], (operands[index] ?? unknown)(context));
      }
      return (operands.at(-1) ?? unknown)(context);
    };
  },
  LAMBDA: (written, _, compile) => {
    const [names, body] = [written.slice(0, -1), written.at(-1)];
    if (!body) return unknown;
    const evaluate = compile(body, 'array');
    return (outer) => (values) => {
      if (values.length !== names.length) return VALUE_ERROR;
      return evaluate(values.reduce<Context>((so, value, at) => bind(so, names[at], value), outer));
    };
  },
};

/** A name may use other names, and a named lambda may call itself, so the depth needs a limit. */
const DEEPEST_NAME = 64;
const MOST_NAMES_USED = 200_000;
const SPECIAL_FORMS = new Map<string, SpecialForm>(Object.entries({ ...BRANCHES, ...VARIABLES }));
const DEFINITIONS = new Map(Object.entries({ ...FUNCTIONS, INDIRECT: indirect(resolve) }));
export const FUNCTION_NAMES = [...SPECIAL_FORMS.keys(), ...DEFINITIONS.keys()];

const evaluatorsOf = cachePer<Syntax, Partial<Record<Mode, Evaluator>>>(() => ({}));

/** Compiled once for all the formulas of one shape. */
export function evaluatorOf({ literals }: Formula, mode: Mode): Evaluator {
  const { syntax } = shapeOf(literals);
  if (!syntax) return unknown;
  return (evaluatorsOf(syntax)[mode] ??=
    syntax.type === 'BinaryExpression'
      ? compileBinary(syntax, mode, FINAL_OPERATORS)
      : compile(syntax, mode));
}

function compile(syntax: Syntax | Identifier | undefined, mode: Mode): Evaluator {
  switch (syntax?.type) {
    case 'Literal':
    case 'ErrorLiteral': {
      const value = constantOf(syntax);
      return () => value;
    }
    case 'ArrayExpression': {
      const matrix = arrayOf(syntax.elements.map((row) => row.map(constantOf)));
      return () => matrix;
    }
    case 'ReferenceIdentifier': {
      const index = referenceIndex(syntax);
      if (index === undefined) return unknown;
      return (context) => resolve(context.references[index] ?? unknown(), context) ?? NAME_ERROR;
    }
    case 'UnaryExpression':
      return compileUnary(syntax, mode);
    case 'BinaryExpression':
      return compileBinary(syntax, mode, OPERATORS);
    case 'CallExpression':
      return compileCallee(syntax, mode);
    case 'LetExpression': {
      const pairs = syntax.declarations.flatMap(({ id, init }) => [nameOf(id), init]);
      return (VARIABLES.LET as SpecialForm)([...pairs, syntax.body], mode, compile);
    }
    case 'LambdaExpression':
      return (VARIABLES.LAMBDA as SpecialForm)(
        [...syntax.params.map(nameOf), syntax.body],
        mode,
        compile,
      );
    default:
      return unknown;
  }
}

function nameOf({ name }: { name: string }): Syntax {
  return { type: 'ReferenceIdentifier', kind: 'name', value: name };
}

function constantOf(syntax: ArrayExpression['elements'][number][number]): CellValue {
  if (syntax.type === 'ErrorLiteral') return new CellError(syntax.value.toUpperCase());
  return syntax.type === 'Literal' ? syntax.value : unknown();
}

function compileUnary({ operator, arguments: [operand] }: UnaryExpression, mode: Mode): Evaluator {
  if (operator === '@' || operator === '#') {
    const name = operator === '@' ? 'SINGLE' : 'ANCHORARRAY';
    return compileCall(DEFINITIONS.get(name) ?? unknown(), [operand ?? null], mode, compile);
  }
  const evaluate = compile(operand, mode);
  if (operator === '+') return (context) => toOperand(evaluate(context), mode, context);
  if (operator === '%') return operation(OPERATORS['/'], evaluate, () => 100, mode);
  return operation(OPERATORS['*'], evaluate, () => -1, mode);
}

function compileBinary(
  { operator, arguments: [first, second] }: BinaryExpression,
  mode: Mode,
  operators: typeof OPERATORS,
): Evaluator {
  const [left, right] = [compile(first, mode), compile(second, mode)];
  if (operator === ':' || operator === ',' || operator === ' ') {
    return (context) => combineReferences(operator, left(context), right(context));
  }
  return operation(operators[operator], left, right, mode);
}

function operation(operate: Operator, left: Evaluator, right: Evaluator, mode: Mode): Evaluator {
  return (context) => {
    const a = toOperand(left(context), mode, context);
    const b = toOperand(right(context), mode, context);
    if (!isRangeOrArray(a) && !isRangeOrArray(b)) return operate(a, b, context.book);
    return elementwise([a, b], (pair) => operate(pair[0] ?? null, pair[1] ?? null, context.book));
  };
}

function compileCallee({ callee, arguments: written }: CallExpression, mode: Mode): Evaluator {
  if (callee.type === 'Identifier') {
    const name = functionName(callee.name);
    const form = SPECIAL_FORMS.get(name);
    if (form) return form(written, mode, compile);
    const definition = DEFINITIONS.get(name);
    if (definition) return compileIndexedCall(name, definition, written, mode, compile);
  }
  const find =
    callee.type === 'Identifier'
      ? (context: Context) => resolveName({ kind: 'name', name: callee.name }, context)
      : compile(callee, mode);
  const operands = written.map((syntax) => (syntax ? compile(syntax, mode) : unknown));
  return (context) => {
    const lambda = find(context);
    if (typeof lambda !== 'function') unknown();
    return lambda(operands.map((operand) => operand(context)));
  };
}

/** Undefined for a name that is not defined. */
function resolve(reference: Reference, context: Context): CalcValue | undefined {
  if (reference.kind === 'area') return resolveArea(reference, context);
  if (reference.kind === 'table') return resolveTable(reference, context);
  return reference.name === REF_ERROR.text ? REF_ERROR : resolveName(reference, context);
}

function resolveName(reference: NameReference, context: Context): CalcValue | undefined {
  const variable = context.variables?.get(reference.name.toLowerCase());
  if (variable !== undefined) return variable;
  const formula = formulaOfName(reference, context);
  if (!formula) {
    // Names that start with _xl are Excel's own, such as a function that is passed to BYROW.
    return (
      resolveTableName(reference.name, context) ??
      (/^_xl/i.test(reference.name) ? unknown() : undefined)
    );
  }
  if (context.depth >= DEEPEST_NAME || ++context.attempt.namesUsed > MOST_NAMES_USED) unknown();
  const { references } = formula;
  const inner = { ...context, references, variables: undefined, depth: context.depth + 1 };
  return evaluatorOf(formula, 'array')(inner);
}
