import type { Block } from '../../template/blocks.ts';
import type { LoopLayout, LoopOption } from '../../template/repeat.ts';
import type { AxisMap, BlockRun } from './axis-map.ts';
import type { AxisStructure } from './axis-structure.ts';
import { repeatingRun } from './bands.ts';

export function optionsOf({ repeat }: Block): readonly LoopOption[] {
  return repeat?.kind === 'foreach' ? repeat.options : [];
}

/** Whether one of the loop's options asks for that. */
export function asks(block: Block, wish: keyof LoopLayout): boolean {
  return optionsOf(block).some(({ layout }) => layout?.[wish]);
}

/** Lists all blocks, each before the blocks inside it. */
export function allBlocks(structure: AxisStructure): Block[] {
  return structure.blocksOver({ top: 1, bottom: structure.limit });
}

/** Gives a run for each pass of the enclosing block, in order. */
export function runsOfBlock(map: AxisMap, block: Block): BlockRun[] {
  const { structure } = map;
  const parent = [structure.root, ...allBlocks(structure)].find(({ children }) =>
    children.includes(block),
  );
  const index = parent?.children.indexOf(block) ?? 0;
  return parent
    ? map.passesOf(parent).map(({ runs }) => repeatingRun(runs[index] as BlockRun))
    : [];
}
