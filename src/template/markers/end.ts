import type { MarkerDefinition } from './define.ts';

export const END: MarkerDefinition = {
  name: 'END',
  follows: /(?=(?: *\( *\))?$)/y,
  read: () => ({ kind: 'end' }),
};
