import {
  autoInAuto,
  autoNotLast,
  autoWithoutItems,
  forRowsOnly,
  padOutsideChunk,
} from '../../messages/render.ts';
import type { Cause } from '../../problems/cause.ts';
import type { ProblemLog } from '../../problems/errors.ts';
import type { Block } from '../../template/blocks.ts';
import type { LoopOption } from '../../template/repeat.ts';
import type { AxisStructure } from '../layout/axis-structure.ts';
import { allBlocks, asks, optionsOf } from '../layout/loop-layout.ts';
import type { SheetOutline } from './sheet-outline.ts';

/** Logs each option about pages that cannot work where it stands. Such an option has no effect. */
export function checkPageOptions(
  sheet: SheetOutline,
  sheetOptions: readonly LoopOption[],
  log: ProblemLog,
): void {
  const check = (block: Block, outer: readonly Block[]): void => {
    const around = [...sheetOptions, ...outer.flatMap(optionsOf)];
    const misuse = misuseOfAuto(block, outer) ?? misuseOfPad(block, around);
    if (misuse) log.add(misuse, block.place);
    for (const child of block.children) check(child, [...outer, block]);
  };
  check(sheet.structure.root, []);
  for (const block of allBlocks(sheet.columns)) {
    const wishes = ['fillsPages', 'fixedHeight', 'keepsTogether'] as const;
    if (wishes.some((wish) => asks(block, wish))) log.add(forRowsOnly, block.place);
  }
}

/** The `(chunk auto)` loops that can be measured, from the top down. */
export function measuredChunkLoops(structure: AxisStructure): Block[] {
  const within = ({ children }: Block): Block[] =>
    children.flatMap((child) => {
      if (!asks(child, 'fillsPages')) return within(child);
      return misuseOfAuto(child, []) ? [] : child;
    });
  return within(structure.root);
}

function misuseOfAuto(block: Block, outer: readonly Block[]): Cause | undefined {
  const options = optionsOf(block);
  const at = options.findIndex(({ layout }) => layout?.fillsPages);
  if (at < 0) return undefined;
  if (outer.some((each) => asks(each, 'fillsPages'))) return autoInAuto;
  if (options.slice(at + 1).some(({ apply }) => apply)) return autoNotLast;
  return holdsLoop(block) ? undefined : autoWithoutItems;
}

function holdsLoop({ children }: Block): boolean {
  return children.some((child) => child.repeat?.kind !== 'when' || holdsLoop(child));
}

function misuseOfPad(block: Block, around: readonly LoopOption[]): Cause | undefined {
  if (!asks(block, 'padsChunk') || block.repeat?.kind !== 'foreach') return undefined;
  const isInChunk = around.findLast(({ groupOf }) => groupOf)?.kind === 'chunk';
  return isInChunk && !block.repeat.source ? undefined : padOutsideChunk;
}
