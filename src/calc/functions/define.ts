import type { CalcValue } from '../cells/value.ts';
import type { Context, Mode } from './context.ts';

/** Undefined where it is left out between commas. */
export type CalcArgument = CalcValue | undefined;

/**
 * What an argument is made into before the function sees it.
 * - `value`: one value. Given an array, the function is called for each element.
 * - `single`: the same, but only in an array formula; elsewhere an array's effect is unknown.
 * - `cell`: the same, but the effect of a range of several cells is unknown.
 * - `reference`: left as it is.
 * - `array`: left as it is, and evaluated as an array formula would be.
 */
export type Takes = 'value' | 'single' | 'cell' | 'reference' | 'array';

export interface Parameter<Type> {
  /** A group of arguments that repeats has one entry for each of them. */
  readonly takes: readonly Takes[];
  readonly count: 'one' | 'optional' | 'many';
  read(values: readonly CalcArgument[], index: number, context: Context): Type;
}

export interface Definition {
  accepts(count: number): boolean;
  takes(index: number): Takes;
  apply(values: readonly CalcArgument[], context: Context, mode: Mode): CalcValue;
  /**
   * The function returns a reference, so calling it for each element of an array has an unknown
   * result.
   */
  readonly makesReference?: boolean;
}

export type Definitions = Readonly<Record<string, Definition>>;

type Read<List extends readonly unknown[]> = {
  -readonly [Index in keyof List]: List[Index] extends Parameter<infer Type> ? Type : never;
};

/** A worksheet function. `run` is given its arguments, already converted, and then the context. */
export function define<const List extends readonly Parameter<unknown>[]>(
  list: List,
  run: (...values: [...Read<List>, Context, Mode]) => CalcValue,
): Definition {
  const last = list.length - 1;
  const group = list[last]?.count === 'many' ? list[last].takes : undefined;
  const required = list.filter(({ count }) => count !== 'optional').length;
  return {
    accepts: (count) =>
      count >= required && (group ? (count - last) % group.length === 0 : count <= list.length),
    takes: (index) =>
      (group && index >= last ? group[(index - last) % group.length] : list[index]?.takes[0]) ??
      'value',
    apply(values, context, mode) {
      const read = list.map((parameter, index) => parameter.read(values, index, context));
      read.push(context, mode);
      return run(...(read as [...Read<List>, Context, Mode]));
    },
  };
}

/** A function that Japanese Excel and English Excel compute differently from the same arguments. */
export function byLanguage(japanese: Definition, english: Definition): Definition {
  return {
    ...japanese,
    apply: (values, context, mode) =>
      (context.book.isJapanese ? japanese : english).apply(values, context, mode),
  };
}
