import type { Datum } from '../data/datum.ts';
import type { Expression } from '../expression/parse.ts';
import type { Pacer } from '../pacing/pacer.ts';
import type { Place } from '../problems/cause.ts';
import type { Checker, CommandSource, ExpressionSource, PathSource } from './command.ts';
import type { Item, Scope } from './fill/scope.ts';

interface Repeating {
  /** All that it reads. */
  readonly sources: readonly CommandSource[];
  /** A scope for each time that the block appears. Throws a FillError. */
  passes(scope: Scope, pacer: Pacer, measured?: readonly ChunkSize[]): Scope[] | Promise<Scope[]>;
  /** The same for the template check: one scope that stands for them all. Throws a FillError. */
  check(scope: Scope, checker: Checker): Scope;
}

export interface Foreach extends Repeating {
  readonly kind: 'foreach';
  /** Without one, it runs over the items of the group round it, or else over the records. */
  readonly source?: PathSource | ExpressionSource;
  readonly options: readonly LoopOption[];
}

/**
 * How often a block's rows appear. Each kind is made by its own file in `markers`.
 * A `#` in a Wagby placeholder makes its row a `subscript` loop.
 */
export type Repeat = Foreach | (Repeating & { readonly kind: 'when' | 'subscript' | 'invalid' });

/** A cell that shapes the sheet, and shows nothing itself. */
export type Marker = Repeat | { readonly kind: 'end' } | { readonly kind: 'next' };

/** `$FORCOL`. It has no `$END`: its cell or merged area says which columns repeat. */
export interface ColumnMarker {
  readonly kind: 'forcol';
  readonly repeat: Repeat;
}

/** A loop or a `$WHEN`, and how its markers stand to those of the block round it. */
export interface MarkedLoop {
  readonly repeat?: Repeat;
  /** Of the opening marker. */
  readonly place: Place;
  /** The columns of its `$NEXT` markers, from left to right. */
  readonly slots?: readonly number[];
  /** Whether both run from the same row to the same row, so that they may stand side by side. */
  readonly sharesRows?: boolean;
  /** The loop that it stands beside for certain, since that one ended earlier in its one row. */
  readonly after?: Repeat;
  /** Whether the two are typed as if side by side, but end in different rows. */
  readonly isMisaligned?: boolean;
}

/** An option as it was written on one loop. Each kind is made by its own file in `options`. */
export interface LoopOption {
  readonly kind: string;
  /** What it evaluates for each item. */
  readonly expressions?: readonly Expression[];
  /** The items that it leaves for the next option. Throws a FillError. */
  apply?(items: readonly Item[], loop: LoopContext): readonly Item[] | Promise<readonly Item[]>;
  /** Of an option that gathers items into groups: such a group of one, for the template check. */
  groupOf?(item: Item): Item;
  readonly layout?: LoopLayout;
}

/** What an option asks of the rows and pages, whatever the items are. `render` sees to it. */
export interface LoopLayout {
  /** A page break after every so many passes. */
  readonly pageEvery?: number;
  /** So many empty slots before the first item. */
  readonly skippedSlots?: number;
  /** Each pass is a chunk of as many items as fit on a page. */
  readonly fillsPages?: boolean;
  /** Blank passes fill what its chunk has left. */
  readonly padsChunk?: boolean;
  readonly fixedHeight?: boolean;
  readonly keepsTogether?: boolean;
}

export interface ChunkSize {
  readonly items: number;
  /** With the blank ones that there is room for. */
  readonly slots: number;
}

/** What an option may need beside the items. */
export interface LoopContext {
  /** Round the loop. */
  readonly scope: Scope;
  /** Like the items, but without a value. */
  readonly blank: Datum;
  /** The group or chunk whose items the loop runs over. */
  readonly group?: Item;
  /** For `(chunk auto)`: what the layout has found to fit on each page. */
  readonly measured?: readonly ChunkSize[];
  readonly pacer: Pacer;
}
