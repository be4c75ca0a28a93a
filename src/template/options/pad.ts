import type { Item } from '../fill/scope.ts';
import { type OptionDefinition, readSize } from './define.ts';

/** `(pad 10)` */
export const PAD: OptionDefinition = {
  name: 'pad',
  read(argument) {
    const size = readSize('pad', argument);
    return {
      kind: 'pad',
      apply(items, { blank }) {
        const missing = Math.max(1, Math.ceil(items.length / size)) * size - items.length;
        return items.concat(Array<Item>(missing).fill({ datum: blank, isPadding: true }));
      },
    };
  },
};
