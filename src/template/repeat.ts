import type { Datum } from '../data/datum.ts';
import type { Expression } from '../expression/parse.ts';
import type { Pacer } from '../pacing/pacer.ts';
import type { Place } from '../problems/cause.ts';
import type { Checker, CommandSource, ExpressionSource, PathSource } from './command.ts';
import type { Item, Scope } from './fill/scope.ts';

interface Repeating {
  /** Everything that the marker reads. */
  readonly sources: readonly CommandSource[];
  /** Makes a scope for each time that the block appears. Throws a FillError. */
  passes(scope: Scope, pacer: Pacer, measured?: readonly ChunkSize[]): Scope[] | Promise<Scope[]>;
  /** Makes one scope that stands for all the passes, for the template check. Throws a FillError. */
  check(scope: Scope, checker: Checker): Scope;
}

export interface Foreach extends Repeating {
  readonly kind: 'foreach';
  /**
   * Without a source, the loop runs over the items of the enclosing group, or else over the
   * records.
   */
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

/** A loop or a `$WHEN`, and how its markers are placed relative to those of the enclosing block. */
export interface MarkedLoop {
  readonly repeat?: Repeat;
  /** Where the opening marker is. */
  readonly place: Place;
  /** The columns of its `$NEXT` markers, from left to right. */
  readonly slots?: readonly number[];
  /**
   * Whether it has the same first and last row as the enclosing block, so that the two may stand
   * side by side.
   */
  readonly sharesRows?: boolean;
  /**
   * A loop that ended further left in the same single row. This loop certainly stands beside that
   * one.
   */
  readonly after?: Repeat;
  /** Whether it and the enclosing loop are typed as if side by side, but end in different rows. */
  readonly isMisaligned?: boolean;
}

/** An option as it was written on one loop. Each kind is made by its own file in `options`. */
export interface LoopOption {
  readonly kind: string;
  /** The expressions that it evaluates for each item. */
  readonly expressions?: readonly Expression[];
  /** Returns the items that it passes on to the next option. Throws a FillError. */
  apply?(items: readonly Item[], loop: LoopContext): readonly Item[] | Promise<readonly Item[]>;
  /**
   * An option that gathers items into groups has this. It makes a group of one item, for the
   * template check.
   */
  groupOf?(item: Item): Item;
  readonly layout?: LoopLayout;
}

/**
 * What an option asks of the rows and pages, whatever the items are. `src/render` carries it out.
 */
export interface LoopLayout {
  /** The number of passes after which a page break follows. */
  readonly pageEvery?: number;
  /** The number of empty slots before the first item. */
  readonly skippedSlots?: number;
  /** Whether each pass is a chunk of as many items as fit on a page. */
  readonly fillsPages?: boolean;
  /** Whether blank passes fill the room that is left in the chunk. */
  readonly padsChunk?: boolean;
  readonly fixedHeight?: boolean;
  readonly keepsTogether?: boolean;
}

export interface ChunkSize {
  readonly items: number;
  /** How many items there is room for, including blank ones. */
  readonly slots: number;
}

/** What an option may need beside the items. */
export interface LoopContext {
  /** The scope outside the loop. */
  readonly scope: Scope;
  /** A datum of the same kind as the items, but without a value. */
  readonly blank: Datum;
  /** The group or chunk whose items the loop runs over. */
  readonly group?: Item;
  /** For `(chunk auto)`, how many items the layout has found to fit on each page. */
  readonly measured?: readonly ChunkSize[];
  readonly pacer: Pacer;
}
