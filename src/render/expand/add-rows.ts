import type { Block } from '../../template/blocks.ts';
import { AddedRows } from '../layout/added-rows.ts';
import { AxisMap, type Pass, type Run } from '../layout/axis-map.ts';

/** The same passes, with that many rows added below some of the output rows. */
export function addRows(map: AxisMap, counts: ReadonlyMap<number, number> | undefined): AxisMap {
  if (!counts?.size) return map;
  const added = new AddedRows(counts);
  const byBlock = new Map<Block, Pass[]>();
  const moved = ({ start, end }: Pass | Run): Pick<Pass, 'start' | 'end'> => ({
    start: added.shifted(start),
    end: added.shifted(end),
  });

  function movePass(old: Pass, run?: Run): Pass {
    const runs: Run[] = [];
    const pass = { ...old, ...moved(old), run, runs };
    if (!byBlock.get(old.block)?.push(pass)) byBlock.set(old.block, [pass]);
    for (const each of old.runs) {
      const passes: Pass[] = [];
      const own = { ...each, ...moved(each), parent: pass, passes };
      for (const inner of each.passes) passes.push(movePass(inner, own));
      runs.push(own);
    }
    return pass;
  }

  const root = movePass(map.root);
  const hidden = map.hiddenRows.map((row) => added.shifted(row)).concat(added.rows);
  hidden.sort((a, b) => a - b);
  return new AxisMap(map.structure.withAddedRows(), root, byBlock, hidden, added);
}
