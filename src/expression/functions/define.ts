import type { Environment, Value } from '../value.ts';

/** An argument reader returns this to make the whole call blank, as it does for a blank date. */
export const NO_RESULT = Symbol('no result');

/** Converts one argument, or throws a FillError. */
export interface ArgumentReader<Type> {
  (value: Value, environment: Environment): Type | typeof NO_RESULT;
  /**
   * The parser runs this on quoted text, so that the template check finds a bad pattern without
   * data.
   */
  readonly checkLiteral?: (text: string) => unknown;
}

export interface Arity {
  readonly least: number;
  readonly most: number;
  /** Whether only `least` and `most` arguments are allowed, and no count between them. */
  readonly eitherEnd?: boolean;
  /** Whether the arguments past `least` come two at a time. */
  readonly inPairs?: boolean;
}

export interface FunctionDefinition extends Arity {
  /**
   * Whether the argument at this index covers all of a group's items, in a call with `count`
   * arguments.
   */
  readonly isListAt?: (index: number, count: number) => boolean;
  /** Whether the function only counts the items of its list, so that they may be table rows. */
  readonly counts?: boolean;
  /** The last reader is also used for all further arguments. */
  readonly parameters: readonly ArgumentReader<unknown>[];
  readonly run: (converted: readonly unknown[], environment: Environment) => Value;
}

export type Functions = Readonly<Record<string, FunctionDefinition>>;

type Parameters<Types> = { [Index in keyof Types]: ArgumentReader<Types[Index]> };

/** Defines a function from the readers of its required arguments and of its optional ones. */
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

/**
 * Makes a function an aggregate: when it is given one argument, that covers all of a group's items.
 */
export function asAggregate(definition: FunctionDefinition): FunctionDefinition {
  return { ...definition, isListAt: (_, count) => count === 1 };
}

/** Defines a function of one or more arguments that are all of one kind. */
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
