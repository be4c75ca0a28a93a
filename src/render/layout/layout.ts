import type { Block } from '../../template/blocks.ts';
import type { ChunkSize } from '../../template/repeat.ts';
import type { Area } from '../../xlsx/address.ts';
import type { AxisMap, Pass } from './axis-map.ts';
import type { Span } from './axis-structure.ts';
import { cover } from './cover.ts';

/** Which copy something is in, on each axis. */
export interface Passes {
  readonly rows: Pass;
  readonly columns: Pass;
}

export interface AreaCopy {
  readonly area: Area;
  readonly at: Passes;
}

/** A cell of the template, and which copy of it is meant. */
export interface SourceCell {
  readonly row: number;
  readonly column: number;
  readonly at: Passes;
}

/**
 * Where each cell of a template sheet went. Whatever holds an address asks this class, and works
 * nothing out itself.
 */
export class Layout {
  readonly rows: AxisMap;
  readonly columns: AxisMap;
  /** These are the passes outside every loop. */
  readonly root: Passes;
  /** This is false if every cell stays where it is. */
  readonly moves: boolean;

  constructor(rows: AxisMap, columns: AxisMap) {
    this.rows = rows;
    this.columns = columns;
    this.root = { rows: rows.root, columns: columns.root };
    this.moves = rows.structure.moves || columns.structure.moves;
  }

  /**
   * Spans from the area's first copy to its last, within those passes. Returns undefined if no cell
   * is left.
   */
  place(area: Area, at = this.root): Area | undefined {
    const rows = this.rows.stretch(area, at.rows);
    const columns = this.columns.stretch(columnsOf(area), at.columns);
    return rows && columns && areaOf(rows, columns);
  }

  /**
   * Gives a copy for each pass of the blocks that hold the area, row by row, which is how a merge
   * or a note repeats.
   */
  copies(area: Area): AreaCopy[] {
    const across = this.columns.copies(columnsOf(area));
    return this.rows.copies(area).flatMap((rows) =>
      across.map((columns) => ({
        area: areaOf(rows, columns),
        at: { rows: rows.pass, columns: columns.pass },
      })),
    );
  }

  /** Gives just the cells that came from the area, with neighbours joined. */
  cover(area: Area): Area[] {
    const across = cover(this.columns, columnsOf(area));
    return cover(this.rows, area).flatMap((rows) => across.map((columns) => areaOf(rows, columns)));
  }

  /** Returns undefined in the hidden row or column that an empty block keeps. */
  source(outputRow: number, outputColumn: number): SourceCell | undefined {
    const down = this.rows.source(outputRow);
    const across = this.columns.source(outputColumn);
    if (!down || !across) return undefined;
    return { row: down.row, column: across.row, at: { rows: down.pass, columns: across.pass } };
  }
}

/** An area's columns, as the column axis takes them. */
export function columnsOf({ left, right }: Area): Span {
  return { top: left, bottom: right };
}

export function areaOf(rows: Span, columns: Span): Area {
  return { top: rows.top, left: columns.top, bottom: rows.bottom, right: columns.bottom };
}

/** What measuring one layout of a sheet has shown, so that the next layout can allow for it. */
export interface LayoutCorrections {
  /**
   * For each `(chunk auto)` loop, and each pass of the block round it, this holds the sizes of the
   * chunks.
   */
  readonly chunks?: ReadonlyMap<Block, readonly (readonly ChunkSize[])[]>;
  /** How many rows to add below each output row whose text is too tall for it. */
  readonly addedRows?: ReadonlyMap<number, number>;
  /** Pages end below these output rows, and so the runs of a `$MERGE` must end there too. */
  readonly pageEnds?: readonly number[];
}
