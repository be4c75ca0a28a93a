import type { Block } from '../../template/blocks.ts';
import { countWhile } from '../../util/binary-search.ts';

// An axis is spoken of as rows. The column axis is the same, turned on its side: left is its top.

/** Rows from `top` to `bottom`, both included. */
export interface Span {
  readonly top: number;
  readonly bottom: number;
}

/** A template sheet along one axis: its blocks, and which rows hold only markers and so disappear. */
export class AxisStructure {
  readonly root: Block;
  /** The last row, or column, that a sheet can have. */
  readonly limit: number;
  /** This is false if every row stays where it is. */
  readonly moves: boolean;
  private readonly dropped: readonly number[];
  private readonly droppedSet: ReadonlySet<number>;

  constructor(root: Block, dropped: readonly number[], hasAddedRows = false) {
    this.root = root;
    this.limit = root.last;
    this.dropped = dropped;
    this.droppedSet = new Set(dropped);
    this.moves = root.children.length > 0 || dropped.length > 0 || hasAddedRows;
  }

  /** Gives the same blocks for a sheet that has added rows, where rows move even without a loop. */
  withAddedRows(): AxisStructure {
    return this.moves ? this : new AxisStructure(this.root, this.dropped, true);
  }

  isDropped(row: number): boolean {
    return this.droppedSet.has(row);
  }

  /** Counts the rows that stay, from `first` up to but not including `end`. */
  countKept(first: number, end: number): number {
    const droppedBefore = (row: number): number => countWhile(this.dropped, (each) => each < row);
    return end - first - (droppedBefore(end) - droppedBefore(first));
  }

  /** Gives this row if it stays, or else the nearest that does, downwards (1) or upwards (-1). */
  nearestKept(row: number, direction: 1 | -1): number {
    let kept = row;
    while (this.isDropped(kept)) kept += direction;
    return kept;
  }

  /** The blocks that a row lies in, outermost first, without the sheet itself. */
  blocksAt(row: number, within = this.root): Block[] {
    const child = within.children[childBefore(within, row)];
    return child && row <= child.last ? [child, ...this.blocksAt(row, child)] : [];
  }

  blockAt(row: number): Block {
    for (let block = this.root; ;) {
      const child = block.children.length > 0 ? block.children[childBefore(block, row)] : undefined;
      if (!child || row > child.last) return block;
      block = child;
    }
  }

  /**
   * Gives a marker row of the block that belongs to no inner block. Returns undefined for the sheet
   * itself.
   */
  ownRowOf(block: Block): number | undefined {
    if (block === this.root) return undefined;
    return this.blockAt(block.first) === block ? block.first : block.last;
  }

  /** Gives a key that is equal for two rows of one block with no inner block between them. */
  sectionOf(row: number): string {
    const block = this.blockAt(row);
    return `${block.first} ${block.last} ${childBefore(block, row)}`;
  }

  /** Whether the span holds every row of the block that stays. */
  covers({ top, bottom }: Span, block: Block): boolean {
    return top <= this.nearestKept(block.first, 1) && bottom >= this.nearestKept(block.last, -1);
  }

  /** Whether the span holds the block with both its marker rows, and so lies round it, not in it. */
  surrounds({ top, bottom }: Span, { first, last }: Block): boolean {
    const isAbove = top < first || (top === first && this.isDropped(first));
    return isAbove && (bottom > last || (bottom === last && this.isDropped(last)));
  }

  /** Finds the innermost block with whose passes something over those rows repeats. */
  ownerOf(span: Span): Block {
    const holds = (block: Block): boolean =>
      span.bottom <= block.last && !this.surrounds(span, block);
    return this.blocksAt(span.top).findLast(holds) ?? this.root;
  }

  /**
   * Lists the rows that do not simply shift with their neighbours: those of all blocks, and those
   * of unmatched markers.
   */
  unsteadyRows(): number[] {
    const rowsOf = ({ first, last }: Block): number[] =>
      Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
    return this.dropped.concat(this.root.children.flatMap(rowsOf));
  }

  /** The loops that repeat any of those rows. */
  loopsOver({ top, bottom }: Span): Block[] {
    const repeatsAny = ({ first, last }: Block): boolean =>
      this.countKept(Math.max(first, top), Math.min(last, bottom) + 1) > 0;
    return this.blocksOver({ top, bottom }).filter(isLoop).filter(repeatsAny);
  }

  /** Every block that shares a row with the span. */
  blocksOver(span: Span, within = this.root): Block[] {
    return within.children
      .filter(({ first, last }) => first <= span.bottom && span.top <= last)
      .flatMap((child) => [child, ...this.blocksOver(span, child)]);
  }
}

/** The index of the last child that starts at or above the row; -1 if none does. */
export function childBefore(block: Block, row: number): number {
  return countWhile(block.children, ({ first }) => first <= row) - 1;
}

export function holdsRow({ first, last }: Block, row: number): boolean {
  return first <= row && row <= last;
}

/** `$WHEN` makes a block too, but never a second copy of a row. */
export function isLoop({ repeat }: Block): boolean {
  return repeat !== undefined && repeat.kind !== 'when';
}
