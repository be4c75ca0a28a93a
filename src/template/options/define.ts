import { badOptionPhrase, badOptionSize } from '../../messages/template.ts';
import { FillError } from '../../problems/errors.ts';
import { LAST_ROW } from '../../xlsx/address.ts';
import { type Item, passScope, type Scope } from '../fill/scope.ts';
import type { LoopContext, LoopLayout, LoopOption } from '../repeat.ts';
import { narrow, splitAtCommas } from '../syntax/scanner.ts';

export interface OptionDefinition {
  /** The first word in its bracket, in lower case. */
  readonly name: string;
  /** Whether the name of a `#` sheet may have it too. */
  readonly isForSheets?: boolean;
  /** Reads what follows that word, as it was typed. Throws a FillError. */
  read(argument: string): LoopOption;
}

/** Maps each item to a result that is computed in that item's scope. */
export function mapInItemScope<T>(
  items: readonly Item[],
  { scope, pacer }: LoopContext,
  work: (inner: Scope) => T,
): Promise<T[]> {
  return pacer.map(items, (item, index) => work(passScope(scope, item, index + 1, items.length)));
}

/**
 * Defines an option of two fixed words, such as `(keep together)`, which affects only the layout.
 */
export function definePhrase(name: string, second: string, layout: LoopLayout): OptionDefinition {
  return {
    name,
    read(argument) {
      if (!isWord(argument, second)) throw new FillError(badOptionPhrase(name, second));
      return { kind: name, layout };
    },
  };
}

export function isWord(typed: string, word: string): boolean {
  return narrow(typed).toLowerCase() === word;
}

/** Reads a number of items. A FillError names the option and any other forms that it has. */
export function readSize(
  option: string,
  typed: string,
  otherForms: readonly string[] = [],
  least = 1,
): number {
  const size = /^\d+$/.test(narrow(typed)) ? Number(narrow(typed)) : -1;
  if (size < least || size > LAST_ROW)
    throw new FillError(badOptionSize(option, otherForms, least));
  return size;
}

/** Reads `20` or `10, 25` as the first size and every later size. Throws a FillError. */
export function readSizes(option: string, typed: string, otherForm: string): [number, number] {
  const [first = '', ...others] = splitAtCommas(typed);
  const read = (text: string): number => readSize(option, text, [`(${option} 10, 25)`, otherForm]);
  return [read(first), read(others.length > 0 ? others.join() : first)];
}
