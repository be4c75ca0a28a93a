import { type OptionDefinition, readSize } from './define.ts';

/**
 * `(skip 3)` leaves the first three slots empty. `(skip 0)` is allowed, so that a label template
 * can keep the option.
 */
export const SKIP: OptionDefinition = {
  name: 'skip',
  read(argument) {
    const skippedSlots = readSize('skip', argument, [], 0);
    return { kind: 'skip', layout: { skippedSlots } };
  },
};
