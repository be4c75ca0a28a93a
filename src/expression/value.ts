import type { Decimal } from 'decimal.js';
import type { Moment } from '../data/moment.ts';

/** What an expression works with. Null is a blank. There are no objects, so there is no way out. */
export type Value = null | string | boolean | Decimal | Moment | readonly Value[];

/** `明細.金額` is `['明細', '金額']`. */
export type NamePath = readonly string[];

/** An argument in which a name of a group's items means all of them: the `金額` of `SUM(金額)`. */
export interface ListArgument {
  /** Its names, but for those in list arguments within it. */
  readonly paths: readonly NamePath[];
  readonly allPaths: readonly NamePath[];
  /** Whether it is a name and no more. */
  readonly isName: boolean;
  /** Whether its items are only counted, so that they may be rows. */
  readonly isCounted: boolean;
}

/** All that an expression can reach. */
export interface Environment {
  /** Throws a FillError for a name that is not there. A column of a table is a list. */
  lookUp(path: NamePath, isCounted?: boolean): Value;
  /**
   * The argument for each item of the group that it names something of; if it is counted, their
   * items as one list. Null if that group has no items, and undefined if there is no such group.
   */
  overItems?(
    argument: ListArgument,
    read: (environment: Environment) => Value,
  ): readonly Value[] | null | undefined;
  /** The time of output on the report's clock. */
  readonly now: Moment;
  readonly timeZone: string;
  /** The same throughout one file, so that `RANDSTR` holds still. */
  readonly seed: number;
  /** What `REQUEST` reads. Only a new-record screen has it. */
  readonly request?: {
    /** What `REQUEST()` means: the code of the field that is being given its initial value. */
    readonly defaultKey: string;
    get(key: string): Value;
  };
}
