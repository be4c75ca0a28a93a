import type { Block } from '../../template/blocks.ts';
import type { Scope } from '../../template/fill/scope.ts';
import { countWhile } from '../../util/binary-search.ts';
import { LAST_ROW } from '../../xlsx/address.ts';
import { AddedRows } from './added-rows.ts';
import { type AxisStructure, childBefore, type Span } from './axis-structure.ts';
import type { Band } from './bands.ts';

/** One copy of a block's rows. It fills the output rows from `start` up to, but not including, `end`. */
export interface Pass {
  readonly block: Block;
  readonly scope: Scope;
  /** Where its columns show different items, these are the bands from left to right. */
  readonly bands?: readonly Band[];
  /**
   * These loops share the same rows, and the last is this pass's own. They make one pass, and leave
   * the repeating to the block inside.
   */
  readonly deferred?: readonly Block[];
  /** This is undefined for the pass of the sheet itself. */
  readonly run?: BlockRun;
  readonly start: number;
  readonly end: number;
  /** There is one run for each child of the block. */
  readonly runs: readonly BlockRun[];
}

/**
 * All the passes of a block within one pass of its parent. A run with no pass may keep one hidden
 * row.
 */
export interface BlockRun {
  readonly block: Block;
  readonly parent: Pass;
  readonly start: number;
  readonly end: number;
  readonly passes: readonly Pass[];
}

/** One copy of some template rows, as output rows. */
interface RowsCopy extends Span {
  readonly pass: Pass;
}

type Which = 'first' | 'last';

/** Where each template row went, or each column. A `Layout` has one of these for either axis. */
export class AxisMap {
  readonly structure: AxisStructure;
  readonly root: Pass;
  /**
   * Formulas pass over these rows: those that empty blocks keep, and the added ones. They are in
   * order.
   */
  readonly hiddenRows: readonly number[];
  /**
   * `top` and `bottom` never give an added row. A pass ends after the rows that were added for its
   * last row.
   */
  readonly added: AddedRows;
  private readonly passes: ReadonlyMap<Block, readonly Pass[]>;

  constructor(
    structure: AxisStructure,
    root: Pass,
    passes: ReadonlyMap<Block, readonly Pass[]>,
    hiddenRows: readonly number[],
    added = AddedRows.NONE,
  ) {
    this.structure = structure;
    this.root = root;
    this.passes = passes;
    this.hiddenRows = hiddenRows;
    this.added = added;
  }

  /** The passes are in order. */
  passesOf(block: Block): readonly Pass[] {
    return this.passes.get(block) ?? [];
  }

  /**
   * Gives the output row of a template row's first copy within a pass, or the next row if it has no
   * copy.
   */
  top(row: number, pass = this.root, which: Which = 'first'): number {
    return this.edge(this.structure.nearestKept(row, 1), 0, pass, which);
  }

  /** Gives the output row of a template row's last copy, or the row before if it has no copy. */
  bottom(row: number, pass = this.root, which: Which = 'last'): number {
    return this.edge(this.structure.nearestKept(row, -1), 1, pass, which) - 1;
  }

  /**
   * Spans from the first copy of the top row to the last copy of the bottom row. Returns undefined
   * if no row is left.
   */
  stretch({ top, bottom }: Span, pass = this.root): Span | undefined {
    const { limit } = this.structure;
    return clampToSheet(
      this.top(top, pass),
      bottom === limit ? limit : this.bottom(bottom, pass),
      limit,
    );
  }

  /**
   * Spans from the first copy of the top row to the first copy of the bottom row. It is never
   * empty, and never a whole loop.
   */
  firstCopy(span: Span): Span {
    const { limit } = this.structure;
    const top = Math.min(this.top(span.top), limit);
    return {
      top,
      bottom: Math.min(Math.max(top, this.bottom(span.bottom, this.root, 'first')), limit),
    };
  }

  /**
   * Gives a copy for each pass of the block that holds the rows, which is how a merge or a comment
   * repeats.
   */
  copies(span: Span): RowsCopy[] {
    const copies: RowsCopy[] = [];
    for (const pass of this.passesOf(this.structure.ownerOf(span))) {
      const rows = this.stretch(span, pass);
      if (rows) copies.push({ top: rows.top, bottom: rows.bottom, pass });
    }
    return copies;
  }

  hiddenIn({ top, bottom }: Span): number[] {
    const countAbove = (row: number): number => countWhile(this.hiddenRows, (each) => each < row);
    return this.hiddenRows.slice(countAbove(top), countAbove(bottom + 1));
  }

  /** Trims the hidden rows off both ends. Returns undefined if there are no other rows. */
  withoutHiddenEnds(rows: Span): Span | undefined {
    let { top, bottom } = rows;
    while (top <= bottom && !this.source(top)) top++;
    while (top <= bottom && !this.source(bottom)) bottom--;
    return top <= bottom ? { top, bottom } : undefined;
  }

  /** Gives the output row that many rows below or above another, not counting the hidden rows. */
  step(outputRow: number, rows: number): number {
    if (this.hiddenRows.length === 0) return outputRow + rows;
    const sign = Math.sign(rows);
    const to = outputRow + rows;
    const passed =
      sign > 0 ? { top: outputRow + 1, bottom: to } : { top: to, bottom: outputRow - 1 };
    const { length } = this.hiddenIn(passed);
    return length === 0 ? to : this.step(to, sign * length);
  }

  /**
   * Tells which template row an output row came from. Returns undefined for one of the
   * `hiddenRows`.
   */
  source(outputRow: number, pass = this.root): { row: number; pass: Pass } | undefined {
    const run = pass.runs[countWhile(pass.runs, ({ start }) => start <= outputRow) - 1];
    if (run && outputRow < run.end) {
      const inner = run.passes[countWhile(run.passes, ({ end }) => end <= outputRow)];
      return inner && this.source(outputRow, inner);
    }
    if (this.added.has(outputRow)) return undefined;
    const first = run ? run.block.last + 1 : pass.block.first;
    const from = run ? run.end : pass.start;
    const wanted = this.added.unshifted(outputRow) - this.added.unshifted(from) + 1;
    let row = first + wanted - 1;
    while (this.structure.countKept(first, row + 1) < wanted) row++;
    return { row, pass };
  }

  /**
   * Gives the output row at which a kept template row starts (side 0), or before which it ends
   * (side 1).
   */
  private edge(row: number, side: 0 | 1, pass: Pass, which: Which): number {
    const run = pass.runs[childBefore(pass.block, row)];
    if (!run) return this.after(pass.start, pass.block.first, row, side);
    if (row > run.block.last) return this.after(run.end, run.block.last + 1, row, side);
    const inner = which === 'first' ? run.passes[0] : run.passes.at(-1);
    if (inner) return this.edge(row, side, inner, which);
    return side === 0 ? run.start : run.end;
  }

  /**
   * Does what `edge` does among a pass's own rows, given that the template row `first` is at the
   * output row `start`.
   */
  private after(start: number, first: number, row: number, side: 0 | 1): number {
    const kept = this.structure.countKept(first, row + side);
    if (this.added === AddedRows.NONE) return start + kept;
    return this.added.shifted(this.added.unshifted(start) + kept - side) + side;
  }
}

/** Finds the pass of that block which this pass is, or lies within. */
export function enclosing(pass: Pass, block: Block): Pass | undefined {
  return pass.block === block ? pass : pass.run && enclosing(pass.run.parent, block);
}

/** Cuts the rows down to those that a sheet can have. */
export function clampToSheet(top: number, bottom: number, limit = LAST_ROW): Span | undefined {
  if (bottom < top || bottom < 1) return undefined;
  return { top: Math.min(Math.max(top, 1), limit), bottom: Math.min(bottom, limit) };
}
