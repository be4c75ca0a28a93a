import { type Cause, cause } from '../../problems/cause.ts';
import { FillError } from '../../problems/errors.ts';
import { LAST_ROW } from '../../xlsx/address.ts';
import { type Item, passScope, type Scope } from '../fill/scope.ts';
import type { LoopOption, LoopSetting } from '../repeat.ts';
import { narrow } from '../syntax/scanner.ts';

export interface OptionDefinition {
  /** The first word in its bracket, in lower case. */
  readonly name: string;
  /** Whether the name of a `#` sheet may have it too. */
  readonly isForSheets?: boolean;
  /** Reads what follows that word, as it was typed. Throws a FillError. */
  read(argument: string): LoopOption;
}

/** Does some work in the scope of each item. */
export function inEach<T>(
  items: readonly Item[],
  { scope, pace }: LoopSetting,
  work: (inner: Scope) => T,
): Promise<T[]> {
  return pace.map(items, (item, index) => work(passScope(scope, item, index + 1, items.length)));
}

/** A number of items. Throws a FillError that names the option. */
export function readSize(option: string, typed: string): number {
  const size = /^\d+$/.test(narrow(typed)) ? Number(narrow(typed)) : 0;
  if (size < 1 || size > LAST_ROW) throw new FillError(badSize(option));
  return size;
}

function badSize(option: string): Cause {
  return cause(
    'bad-option',
    {
      ja: `${option} には 1 から 1,048,576 までの整数を指定します。`,
      en: `${option} takes a whole number from 1 to 1,048,576.`,
    },
    { ja: `(${option} 20) のように書いてください。`, en: `Write it like (${option} 20).` },
  );
}
