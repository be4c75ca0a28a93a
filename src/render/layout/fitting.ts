import type { Block } from '../../template/blocks.ts';
import type { ChunkSize } from '../../template/repeat.ts';

/** What measuring one layout of a sheet has shown, for the next to go by. */
export interface Fitting {
  /** Of each `(chunk auto)` loop: for each pass of the block round it, the sizes of its chunks. */
  readonly chunks?: ReadonlyMap<Block, readonly (readonly ChunkSize[])[]>;
  /** How many rows to add below each output row whose text is too tall for it. */
  readonly addedRows?: ReadonlyMap<number, number>;
  /** The output rows below which pages end, and so the runs of a `$MERGE`. */
  readonly pageEnds?: readonly number[];
}
