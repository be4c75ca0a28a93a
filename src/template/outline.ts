import type { Expression } from '../expression/parse.ts';
import type { Place, Problem } from '../problems/cause.ts';
import type { CommandText } from './command.ts';
import { foreach } from './markers/foreach.ts';
import type { Repeat } from './repeat.ts';

/** Every command of a template, nested as its loops are. It is all that `inspect` needs. */
export type Outline = readonly OutlineEntry[];

export type OutlineEntry =
  | { readonly kind: 'text'; readonly text: CommandText; readonly place: Place }
  | { readonly kind: 'expression'; readonly expression: Expression; readonly place: Place }
  | {
      readonly kind: 'block';
      readonly repeat: Repeat;
      readonly place: Place;
      readonly body: Outline;
    }
  | { readonly kind: 'problem' | 'note'; readonly problem: Problem };

export interface Inspectable {
  readonly outline: Outline;
}

/** What a `#` sheet does to its commands. */
export const EACH_RECORD: Repeat = foreach(undefined, []);
