import type { Item } from '../fill/scope.ts';
import { type OptionDefinition, readSize } from './define.ts';

/** `(chunk 20)` */
export const CHUNK: OptionDefinition = {
  name: 'chunk',
  isForSheets: true,
  read(argument) {
    const size = readSize('chunk', argument);
    return {
      kind: 'chunk',
      apply: (items, { group }) => chunk(items, size, group?.itemsBefore ?? 0),
      groupOf: (item) => ({ ...item, members: [item] }),
    };
  },
};

function chunk(items: readonly Item[], size: number, itemsBefore: number): Item[] {
  const chunks: Item[] = [];
  for (let start = 0; start < items.length; start += size) {
    chunks.push({
      ...(items[start] as Item),
      members: items.slice(start, start + size),
      itemsBefore: itemsBefore + start,
      // A form of nothing but blank lines still shows its heading.
      isPadding: undefined,
    });
  }
  return chunks;
}
