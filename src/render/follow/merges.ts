import { stringifyArea } from '../../xlsx/address.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import type { SheetCopy } from '../draft/draft.ts';

/** A merge in a body repeats; one round a whole loop stretches over it. */
export async function followMerges(
  { map, content, draft }: SheetCopy,
  root: XmlElement,
): Promise<void> {
  const list = root.child('mergeCells');
  if (!list || !map.structure.moves) return;
  list.nodes = [];
  for (const { left, right, ...rows } of content.merges) {
    const isOverBlock = map.structure.blocksOver(rows, map.structure.ownerOf(rows)).length > 0;
    for (const copy of map.copies(rows)) {
      // The hidden row of an empty block stands for all its rows, so two merges could both claim it.
      const shown = isOverBlock ? map.withoutHiddenEnds(copy) : copy;
      if (shown && (shown.top < shown.bottom || left < right))
        list.append('mergeCell', { ref: stringifyArea({ ...shown, left, right }) });
      if (draft.pace.isDue()) await draft.pace.rest();
    }
  }
  list.set({ count: list.nodes.length });
  if (list.nodes.length === 0) root.remove(list);
}
