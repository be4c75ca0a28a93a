import { Refusal } from '../../problems/errors.ts';
import type { Block } from '../../template/blocks.ts';
import { remember } from '../../util/once.ts';
import { outputTooLarge } from '../../xlsx/causes.ts';
import { LARGEST_ZIP } from '../../xlsx/limits.ts';
import type { SheetCopy } from '../draft/draft.ts';
import type { SheetContent } from '../plan/sheet-plan.ts';

/** The least that a row or a cell takes: `<c r="A1"/>`, and what deflate leaves of its address. */
const [LEAST_XML_BYTES, LEAST_DEFLATED_BYTES] = [11, 1];

const countsByContent = new WeakMap<SheetContent, ReadonlyMap<Block, number>>();

/** Writing gigabytes takes minutes, so a file that is sure to be too large is refused beforehand. */
export function refuseHugeOutput(sheets: readonly SheetCopy[]): void {
  let total = 0;
  for (const sheet of sheets) {
    const count = countRowsAndCells(sheet);
    total += count;
    if (count * LEAST_XML_BYTES > LARGEST_ZIP || total * LEAST_DEFLATED_BYTES > LARGEST_ZIP)
      throw new Refusal(outputTooLarge(sheet.plan.name));
  }
}

function countRowsAndCells({ content, layout }: SheetCopy): number {
  const byBlock = remember(countsByContent, content, () => {
    const counts = new Map<Block, number>();
    for (const { number, cells } of content.rows.values()) {
      const block = layout.rows.structure.blockAt(number);
      counts.set(block, (counts.get(block) ?? 0) + 1 + cells.length);
    }
    return counts;
  });
  let count = 0;
  for (const [block, own] of byBlock) count += own * layout.rows.passesOf(block).length;
  return count;
}
