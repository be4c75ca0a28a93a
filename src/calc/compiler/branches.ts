import { CellError, type CellValue } from '../../xlsx/cell-value.ts';
import { type CalcValue, elementwise, isRangeOrArray, simplify } from '../cells/value.ts';
import { type Context, type Evaluator, type Mode, toOperand } from '../functions/context.ts';
import { numberOrError, truthOrError } from '../values/coerce.ts';
import { areEqual } from '../values/compare.ts';
import { NA_ERROR, unknown, VALUE_ERROR } from '../values/errors.ts';
import type { Arguments, Compile } from './call.ts';

/** A function that evaluates its arguments itself. */
export type SpecialForm = (written: Arguments, mode: Mode, compile: Compile) => Evaluator;

/** `test` gives an argument as one value. `take` gives it unchanged, so it may be a reference. */
type Choose = (
  test: (index: number) => CellValue,
  take: (index: number) => CalcValue,
  count: number,
  context: Context,
) => CalcValue;

const ARRAY_TESTED = Symbol('array tested');

/** Evaluates only the arguments that are needed, unless one that is tested is an array. */
function branching(fewest: number, most: number, choose: Choose): SpecialForm {
  return (written, mode, compile) => {
    if (written.length < fewest || written.length > most) return unknown;
    const operands = written.map((syntax) => (syntax ? compile(syntax, mode) : () => null));
    return (context) => {
      const take = (index: number): CalcValue => (operands[index] as Evaluator)(context);
      const tested: CalcValue[] = [];
      const test = (index: number): CellValue => {
        const operand = (tested[index] = toOperand(take(index), mode, context));
        if (isRangeOrArray(operand)) throw ARRAY_TESTED;
        return operand;
      };
      try {
        return choose(test, take, written.length, context);
      } catch (thrown) {
        if (thrown !== ARRAY_TESTED) throw thrown;
      }
      // Here Excel's result depends on its version, unless the array was written out.
      if (mode === 'argument' && written[0]?.type !== 'ArrayExpression') unknown();
      const all = written.map((_, index) => simplify(tested[index] ?? take(index)));
      return elementwise(all, (values) => {
        const at = (index: number): CellValue => values[index] ?? null;
        return choose(at, at, written.length, context) as CellValue;
      });
    };
  };
}

function catching(isCaught: (error: CellError) => boolean): SpecialForm {
  return branching(2, 2, (test, take) => {
    const value = test(0);
    return value instanceof CellError && isCaught(value) ? take(1) : value;
  });
}

export const BRANCHES: Readonly<Record<string, SpecialForm>> = {
  IF: branching(2, 3, (test, take, count) => {
    const truth = truthOrError(test(0));
    if (truth instanceof CellError) return truth;
    return truth ? take(1) : count > 2 && take(2);
  }),
  IFS: branching(2, 254, (test, take, count) => {
    for (let index = 0; index + 1 < count; index += 2) {
      const truth = truthOrError(test(index));
      if (truth) return truth === true ? take(index + 1) : truth;
    }
    return NA_ERROR;
  }),
  IFERROR: catching(() => true),
  IFNA: catching(({ text }) => text === NA_ERROR.text),
  CHOOSE: branching(2, 255, (test, take, count, { book }) => {
    const index = numberOrError(test(0), book);
    if (index instanceof CellError) return index;
    return index >= 1 && index < count ? take(Math.floor(index)) : VALUE_ERROR;
  }),
  SWITCH: branching(3, 254, (test, take, count) => {
    const value = test(0);
    if (value instanceof CellError) return value;
    for (let index = 1; index + 1 < count; index += 2) {
      const candidate = test(index);
      if (candidate instanceof CellError) return candidate;
      if (areEqual(value, candidate)) return take(index + 1);
    }
    return count % 2 === 0 ? take(count - 1) : NA_ERROR;
  }),
};
