import type { Block } from '../../template/blocks.ts';
import { crossScope } from '../../template/fill/cross-scope.ts';
import type { Scope } from '../../template/fill/scope.ts';
import type { BlockRun, Pass } from './axis-map.ts';

/** Some columns of one pass, up to the next band, with an item of their own. They move nothing. */
export interface Band {
  /** This is a template column. The first band of a pass starts at 1. */
  readonly left: number;
  /** This is undefined if the band has no item, and so shows nothing. */
  readonly scope?: Scope;
  /**
   * This is the loop whose `$NEXT` or `(skip n)` made the band. It is undefined for a loop that
   * stands beside others.
   */
  readonly slotOf?: Block;
  /** Whether it lies left of loops side by side, and belongs to none of them. */
  readonly isOutside?: boolean;
}

export function bandAt(bands: readonly Band[], column: number): Band {
  return bands.findLast(({ left }) => left <= column) as Band;
}

/**
 * Gives the scope of a template column in a pass. Returns undefined where the column shows nothing.
 */
export function scopeAt({ scope, bands }: Pass, column: number): Scope | undefined {
  return bands ? bandAt(bands, column).scope : scope;
}

/**
 * Gives the scope of a cell in a row's pass and a column's pass. Returns undefined where the cell
 * shows nothing.
 */
export function scopeIn(rows: Pass, columns: Pass | undefined, column: number): Scope | undefined {
  const scope = scopeAt(rows, column);
  return scope && columns?.run ? crossScope(scope, columns.scope, sheetScopeOf(columns)) : scope;
}

function sheetScopeOf({ run, scope }: Pass): Scope {
  return run ? sheetScopeOf(run.parent) : scope;
}

/**
 * Finds the run whose passes repeat a loop's rows. Of loops side by side, the last one has all the
 * passes.
 */
export function repeatingRun(run: BlockRun): BlockRun {
  const inner = run.passes[0]?.deferred && run.passes[0].runs[0];
  return inner ? repeatingRun(inner) : run;
}
