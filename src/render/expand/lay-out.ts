import { tooManyColumns, tooManyIdlePasses, tooManyRows } from '../../messages/render.ts';
import type { Pacer } from '../../pacing/pacer.ts';
import type { Cause } from '../../problems/cause.ts';
import { causeOf, type ProblemLog, Refusal } from '../../problems/errors.ts';
import type { Block } from '../../template/blocks.ts';
import type { Scope } from '../../template/fill/scope.ts';
import { checkAlignment } from '../../template/inspector.ts';
import { withBlankChunk } from '../../template/markers/foreach.ts';
import type { ChunkSize } from '../../template/repeat.ts';
import { MOST_IDLE_PASSES } from '../../xlsx/limits.ts';
import { AddedRows } from '../layout/added-rows.ts';
import { AxisMap, type BlockRun, type Pass } from '../layout/axis-map.ts';
import { type AxisStructure, isLoop } from '../layout/axis-structure.ts';
import { Layout, type LayoutCorrections } from '../layout/layout.ts';
import { asks, optionsOf } from '../layout/loop-layout.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import { mayShare, sharedPasses } from './share-rows.ts';

interface AxisToLayOut {
  readonly structure: AxisStructure;
  /** Empty rows below this one may fall off the end of the sheet, however they are styled. */
  readonly lastFilled: number;
  /** This is the cause of the refusal if the rows run past the end of the sheet. */
  readonly tooLong: (sheet: string) => Cause;
  readonly corrections?: LayoutCorrections;
}

type Growing<T> = { -readonly [Key in keyof T]: T[Key] };

const NO_RUNS: readonly BlockRun[] = [];

/** Decides how often each block appears, and so where every cell goes. */
export async function layOut(
  sheet: SheetOutline,
  scope: Scope,
  log: ProblemLog,
  pacer: Pacer,
  corrections: LayoutCorrections = {},
): Promise<Layout> {
  const along = (axis: AxisToLayOut): Promise<AxisMap> =>
    layOutAxis(sheet, axis, scope, log, pacer);
  return new Layout(
    await along({
      structure: sheet.structure,
      lastFilled: sheet.lastFilledRow,
      tooLong: tooManyRows,
      corrections,
    }),
    await along({
      structure: sheet.columns,
      lastFilled: sheet.lastFilledColumn,
      tooLong: tooManyColumns,
    }),
  );
}

async function layOutAxis(
  sheet: SheetOutline,
  { structure, lastFilled, tooLong, corrections }: AxisToLayOut,
  scope: Scope,
  log: ProblemLog,
  pacer: Pacer,
): Promise<AxisMap> {
  const byBlock = new Map<Block, Pass[]>();
  const hiddenRows: number[] = [];
  // The limit on rows does not stop nested loops that write nothing.
  let idlePasses = 0;
  const sharing = { sheet, scopesOf };

  function startPass(block: Block, scope: Scope, start: number, run?: BlockRun): Growing<Pass> {
    const end = start + structure.countKept(block.first, block.last + 1);
    const pass = { block, scope, run, start, end, runs: NO_RUNS };
    const others = byBlock.get(block);
    if (others) others.push(pass);
    else byBlock.set(block, [pass]);
    return pass;
  }

  async function addRuns(pass: Growing<Pass>): Promise<void> {
    const runs: BlockRun[] = [];
    let [row, output] = [pass.block.first, pass.start];
    for (const block of pass.block.children) {
      const run = await layOutRun(
        block,
        pass,
        output + structure.countKept(row, Math.max(row, block.first)),
      );
      runs.push(run);
      [row, output] = [block.last + 1, run.end];
    }
    pass.runs = runs;
    pass.end = output + structure.countKept(row, pass.block.last + 1);
  }

  async function layOutRun(block: Block, parent: Pass, start: number): Promise<BlockRun> {
    const passes: Pass[] = [];
    const run = { block, parent, start, end: start, passes };
    checkAlignment(block, block.children, parent.scope, log);
    const shared = mayShare(block, parent) ? await sharedPasses(block, parent, sharing) : undefined;
    const scopes = shared?.map(({ scope }) => scope) ?? (await ownScopes(block, parent));
    for (const inner of scopes) {
      const pass = startPass(block, inner, run.end, run);
      if (shared) Object.assign(pass, shared[passes.length]);
      if (block.children.length > 0) await addRuns(pass);
      passes.push(pass);
      run.end = pass.end;
      if (run.end - 1 > structure.limit) throw new Refusal(tooLong(sheet.name));
      if (pass.end === pass.start && ++idlePasses > MOST_IDLE_PASSES)
        throw new Refusal(tooManyIdlePasses(sheet.name));
      if (pacer.isDue()) await pacer.checkpoint();
    }
    // Passes can be rowless too, when all that they hold is an empty loop.
    if (run.end > start || !sheet.referenced.has(block)) return run;
    hiddenRows.push(start);
    return { ...run, end: start + 1, passes: [] };
  }

  function ownScopes(block: Block, parent: Pass): Promise<Scope[]> {
    // The parent is the last pass of its block so far.
    const measured =
      corrections?.chunks?.get(block)?.[(byBlock.get(parent.block)?.length ?? 0) - 1];
    return scopesOf(block, parent.scope, measured);
  }

  async function scopesOf(
    block: Block,
    outer: Scope,
    measured?: readonly ChunkSize[],
  ): Promise<Scope[]> {
    try {
      const { repeat } = block;
      let scopes = repeat ? await repeat.passes(outer, pacer, measured) : [];
      if (scopes.length === 0 && repeat?.kind === 'foreach' && isPaddedForm(block))
        scopes = await withBlankChunk(repeat).passes(outer, pacer, measured);
      return structure.countKept(block.first, block.last + 1) > 0 ? scopes : [];
    } catch (error) {
      log.add(causeOf(error), block.place);
      return [];
    }
  }

  const root = startPass(structure.root, scope, 1);
  await addRuns(root);
  const map = addRows(new AxisMap(structure, root, byBlock, hiddenRows), corrections?.addedRows);
  if (map.added.endOf(map.bottom(lastFilled)) > structure.limit)
    throw new Refusal(tooLong(sheet.name));
  return map;
}

/**
 * A form that repeats in chunks and is filled up with blank lines is still wanted once when it has
 * no items.
 */
function isPaddedForm(block: Block): boolean {
  const padsChunk = ({ children }: Block): boolean =>
    children.some((child) => asks(child, 'padsChunk') || (!isLoop(child) && padsChunk(child)));
  return optionsOf(block).findLast(({ groupOf }) => groupOf)?.kind === 'chunk' && padsChunk(block);
}

/**
 * Makes a map with the same passes, and with that many rows added below some of the output rows.
 */
function addRows(map: AxisMap, counts: ReadonlyMap<number, number> | undefined): AxisMap {
  if (!counts?.size) return map;
  const added = new AddedRows(counts);
  const byBlock = new Map<Block, Pass[]>();
  const moved = ({ start, end }: Pass | BlockRun): Pick<Pass, 'start' | 'end'> => ({
    start: added.shifted(start),
    end: added.shifted(end),
  });

  function movePass(old: Pass, run?: BlockRun): Pass {
    const runs: BlockRun[] = [];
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
