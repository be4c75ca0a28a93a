import { referenceIndex, type Syntax } from '../cells/parse.ts';
import type { CalcValue } from '../cells/value.ts';
import type { Context } from '../functions/context.ts';
import { unknown, VALUE_ERROR } from '../values/errors.ts';
import type { SpecialForm } from './branches.ts';

function bind(context: Context, name: Syntax | null | undefined, value: CalcValue): Context {
  const reference = context.references[referenceIndex(name) ?? -1];
  if (reference?.kind !== 'name') unknown();
  const variables = new Map(context.variables).set(reference.name.toLowerCase(), value);
  return { ...context, variables };
}

export const VARIABLES: Readonly<Record<string, SpecialForm>> = {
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
