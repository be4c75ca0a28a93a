import type { Datum } from '../../data/datum.ts';
import type { Item } from '../fill/scope.ts';
import type { LoopOption } from '../repeat.ts';
import { isWord, type OptionDefinition, readSizes } from './define.ts';

/**
 * Adds blank items: `(pad 10)` up to a multiple of 10, `(pad 12, 1)` up to 12 only, and
 * `(pad chunk)` to fill the chunk.
 */
export const PAD: OptionDefinition = {
  name: 'pad',
  read(argument) {
    if (isWord(argument, 'chunk')) return TO_CHUNK;
    const [least, step] = readSizes('pad', argument, '(pad chunk)');
    return {
      kind: 'pad',
      apply(items, { blank }) {
        const steps = Math.ceil(Math.max(0, items.length - least) / step);
        return padded(items, least + steps * step, blank);
      },
    };
  },
};

/** This is the same as `(pad 1)`. */
export const AT_LEAST_ONE: LoopOption = {
  kind: 'pad',
  apply: (items, { blank }) => padded(items, 1, blank),
};

const TO_CHUNK: LoopOption = {
  kind: 'pad',
  layout: { padsChunk: true },
  apply: (items, { blank, group }) => padded(items, group?.slots ?? 0, blank),
};

function padded(items: readonly Item[], length: number, datum: Datum): readonly Item[] {
  const missing = Math.max(0, length - items.length);
  return items.concat(Array<Item>(missing).fill({ datum, isPadding: true }));
}
