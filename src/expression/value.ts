import type { Decimal } from 'decimal.js';
import type { Moment } from '../data/moment.ts';

/**
 * What an expression works with. Null is a blank. There are no objects, so an expression cannot
 * reach JavaScript.
 */
export type Value = null | string | boolean | Decimal | Moment | readonly Value[];

/** A name split at its dots: `明細.金額` is `['明細', '金額']`. */
export type NamePath = readonly string[];

/**
 * An argument in which a field's name means that field of every item in the group, like `金額` in
 * `SUM(金額)`.
 */
export interface ListArgument {
  /** The names in the argument, except those inside a nested list argument. */
  readonly paths: readonly NamePath[];
  readonly allPaths: readonly NamePath[];
  /** Whether the argument is just a name. */
  readonly isName: boolean;
  /** Whether its items are only counted, so that they may be rows. */
  readonly isCounted: boolean;
}

/** All that an expression can reach. */
export interface Environment {
  /** Throws a FillError for a name that is not there. A column of a table is a list. */
  lookUp(path: NamePath, isCounted?: boolean): Value;
  /**
   * Evaluates the argument for each item of the group whose fields it names. If the argument is
   * counted, the results are flattened into one list. Returns null if that group has no items, and
   * undefined if there is no such group.
   */
  overItems?(
    argument: ListArgument,
    read: (environment: Environment) => Value,
  ): readonly Value[] | null | undefined;
  /** The time of output, in the report's time zone. */
  readonly now: Moment;
  readonly timeZone: string;
  /** This is the same throughout one file, so that `RANDSTR` gives the same text each time. */
  readonly seed: number;
  /** What `REQUEST` reads. Only a new-record screen has it. */
  readonly request?: {
    /**
     * The key for `REQUEST()` without an argument: the code of the field that gets the initial
     * value.
     */
    readonly defaultKey: string;
    get(key: string): Value;
  };
}
