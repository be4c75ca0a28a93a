import { type OptionDefinition, readSize } from './define.ts';

/** `(skip 3)`. A label template can keep `(skip 0)`, to be changed for a used sheet. */
export const SKIP: OptionDefinition = {
  name: 'skip',
  read(argument) {
    const skippedSlots = readSize('skip', argument, [], 0);
    return { kind: 'skip', layout: { skippedSlots } };
  },
};
