import type { Block } from '../../template/blocks.ts';
import type { AxisMap, Pass } from './axis-map.ts';

/** An output row. Without `row`, it is the hidden row that an empty block keeps. */
export interface OutputRow<Row> {
  readonly number: number;
  readonly row?: Row;
  readonly pass: Pass;
}

/**
 * Gives every copy of the given template rows, in output order. The rows must be in order, and none
 * may be dropped.
 */
export function walkRows<Row extends { readonly number: number }>(
  map: AxisMap,
  rows: Iterable<Row>,
): Generator<OutputRow<Row>> {
  const ownRows = new Map<Block, Row[]>();
  for (const row of rows) {
    const block = map.structure.blockAt(row.number);
    const siblings = ownRows.get(block);
    if (siblings) siblings.push(row);
    else ownRows.set(block, [row]);
  }
  return walk(map, ownRows, map.root);
}

function* walk<Row extends { readonly number: number }>(
  map: AxisMap,
  ownRows: ReadonlyMap<Block, readonly Row[]>,
  pass: Pass,
): Generator<OutputRow<Row>> {
  const own = ownRows.get(pass.block) ?? [];
  let index = 0;
  for (const run of [...pass.runs, undefined]) {
    for (let row; (row = own[index]) && row.number < (run?.block.first ?? Infinity); index++) {
      const number = map.top(row.number, pass);
      if (number <= map.structure.limit) yield { number, row, pass };
    }
    if (!run) return;
    if (run.passes.length === 0 && run.end > run.start) yield { number: run.start, pass };
    if (run.block.children.length > 0) {
      for (const inner of run.passes) yield* walk(map, ownRows, inner);
      continue;
    }
    // Most passes hold no further block, and a generator for each would cost more than its rows.
    const rows = ownRows.get(run.block);
    for (const inner of rows ? run.passes : []) {
      for (const row of rows ?? []) {
        const number = map.top(row.number, inner);
        if (number <= map.structure.limit) yield { number, row, pass: inner };
      }
    }
  }
}
