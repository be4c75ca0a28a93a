import { CellError, type CellValue } from '../../xlsx/cell-value.ts';
import type { Syntax } from '../cells/parse.ts';
import { Range } from '../cells/range.ts';
import {
  type CalcValue,
  elementwise,
  isRangeOrArray,
  type RangeOrArray,
  toSingleValue,
} from '../cells/value.ts';
import { type Context, type Evaluator, type Mode, toOperand } from '../functions/context.ts';
import type { CalcArgument, Definition } from '../functions/define.ts';
import { checkedNumber, checkedText } from '../values/coerce.ts';
import { unknown } from '../values/errors.ts';

export type Compile = (syntax: Syntax, mode: Mode) => Evaluator;
/** An argument that is left out between commas is null. */
export type Arguments = readonly (Syntax | null)[];

export function compileCall(
  definition: Definition,
  written: Arguments,
  mode: Mode,
  compile: Compile,
): Evaluator {
  if (!definition.accepts(written.length)) return unknown;
  const inArray = mode === 'cell' ? 'argument' : mode;
  const operands = written.map((syntax, index): ((context: Context) => CalcArgument) => {
    const takes = definition.takes(index);
    if (!syntax) return () => undefined;
    const evaluate = compile(syntax, takes === 'array' ? inArray : mode);
    if (takes === 'array' || takes === 'reference') return evaluate;
    return (context) => {
      const value = evaluate(context);
      if (takes === 'cell' && value instanceof Range) return toSingleValue(value);
      const operand = toOperand(value, mode, context);
      return takes === 'single' && mode !== 'array' && isRangeOrArray(operand)
        ? unknown()
        : operand;
    };
  });
  const scalars = written.flatMap((_, index) =>
    ['array', 'reference'].includes(definition.takes(index)) ? [] : [index],
  );
  return (context) => {
    const values = operands.map((operand) => operand(context));
    if (!scalars.some((index) => isRangeOrArray(values[index]))) {
      return apply(definition, values, context, mode);
    }
    const spread = scalars.filter((index) => isRangeOrArray(values[index]));
    const grids = spread.map((index) => values[index] as RangeOrArray);
    return elementwise(grids, (elements): CellValue => {
      spread.forEach((index, at) => (values[index] = elements[at]));
      const result = apply(definition, values, context, mode);
      return definition.makesReference && result instanceof Range
        ? unknown()
        : toSingleValue(result);
    });
  };
}

function apply(
  definition: Definition,
  values: CalcArgument[],
  context: Context,
  mode: Mode,
): CalcValue {
  try {
    const result = definition.apply(values, context, mode);
    if (typeof result === 'number') return checkedNumber(result);
    return typeof result === 'string' ? checkedText(result) : result;
  } catch (thrown) {
    if (thrown instanceof CellError) return thrown;
    throw thrown;
  }
}
