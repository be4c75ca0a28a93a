import type { Item } from '../fill/scope.ts';
import type { ChunkSize, LoopOption } from '../repeat.ts';
import { isWord, type OptionDefinition, readSizes } from './define.ts';

const groupOf: LoopOption['groupOf'] = (item) => ({ ...item, members: [item] });

/**
 * Splits the items into pages: `(chunk 20)`, `(chunk 10, 25)` for a first page of another size, or
 * `(chunk auto)`.
 */
export const CHUNK: OptionDefinition = {
  name: 'chunk',
  isForSheets: true,
  read(argument) {
    if (isWord(argument, 'auto')) return AUTO;
    const [first, others] = readSizes('chunk', argument, '(chunk auto)');
    const sizeAt = (index: number): ChunkSize => {
      const size = index === 0 ? first : others;
      return { items: size, slots: size };
    };
    return { kind: 'chunk', groupOf, apply: (items, { group }) => chunk(items, sizeAt, group) };
  },
};

/** Until the layout has measured the items, they are all one chunk. */
const AUTO: LoopOption = {
  kind: 'chunk',
  groupOf,
  layout: { fillsPages: true },
  apply(items, { group, measured = [] }) {
    const all = { items: items.length, slots: items.length };
    return chunk(items, (index) => measured[index] ?? all, group);
  },
};

function chunk(items: readonly Item[], sizeAt: (index: number) => ChunkSize, outer?: Item): Item[] {
  const chunks: Item[] = [];
  for (let start = 0; start < items.length;) {
    const size = sizeAt(chunks.length);
    chunks.push({
      ...(items[start] as Item),
      members: items.slice(start, start + size.items),
      slots: size.slots,
      itemsBefore: (outer?.itemsBefore ?? 0) + start,
      // A chunk is never padding itself, so that a page of only blank rows still shows its heading.
      isPadding: undefined,
    });
    start += size.items;
  }
  return chunks;
}
