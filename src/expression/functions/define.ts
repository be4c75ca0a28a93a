import type { Environment, Value } from '../value.ts';

/** A parameter returns this to make the whole call blank, as a blank date does. */
export const NO_RESULT = Symbol('no result');

/** Converts one argument, or throws a FillError. */
export interface ArgumentReader<Type> {
  (value: Value, environment: Environment): Type | typeof NO_RESULT;
  /** Run by the parser on quoted text, so that the template check finds a bad pattern without data. */
  readonly checkLiteral?: (text: string) => unknown;
}

export interface Arity {
  readonly least: number;
  readonly most: number;
  /** Whether the counts between `least` and `most` are wrong. */
  readonly eitherEnd?: boolean;
  /** Whether the arguments past `least` come two at a time. */
  readonly inPairs?: boolean;
}

export interface FunctionDefinition extends Arity {
  /** Whether, of that many arguments, this one covers all of a group's items. */
  readonly isListAt?: (index: number, count: number) => boolean;
  /** Whether it only counts what is in its list. */
  readonly counts?: boolean;
  /** The last one also serves for all further arguments. */
  readonly parameters: readonly ArgumentReader<unknown>[];
  readonly run: (converted: readonly unknown[], environment: Environment) => Value;
}

export type Functions = Readonly<Record<string, FunctionDefinition>>;

type Parameters<Types> = { [Index in keyof Types]: ArgumentReader<Types[Index]> };

/** A function with required parameters, then optional ones. */
export function defineFunction<Required extends unknown[], Optional extends unknown[]>(
  required: readonly [...Parameters<Required>],
  optional: readonly [...Parameters<Optional>],
  run: (converted: NoInfer<[...Required, ...Partial<Optional>]>, environment: Environment) => Value,
): FunctionDefinition {
  return {
    least: required.length,
    most: required.length + optional.length,
    parameters: [...required, ...optional],
    run: run as FunctionDefinition['run'],
  };
}

/** Makes it an aggregate: given one argument, that covers all of a group's items. */
export function asAggregate(definition: FunctionDefinition): FunctionDefinition {
  return { ...definition, isListAt: (_, count) => count === 1 };
}

/** A function of one or more arguments, all of one kind. */
export function defineVariadic<Type>(
  parameter: ArgumentReader<Type>,
  run: (converted: readonly Type[], environment: Environment) => Value,
): FunctionDefinition {
  return {
    least: 1,
    most: Infinity,
    parameters: [parameter],
    run: run as FunctionDefinition['run'],
  };
}
