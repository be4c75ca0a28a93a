import type { MarkerDefinition } from './define.ts';
import { FORCOL } from './forcol.ts';
import { FOREACH } from './foreach.ts';
import { NEXT } from './next.ts';
import { WHEN } from './when.ts';

const END: MarkerDefinition = {
  name: 'END',
  follows: /(?=(?: *\( *\))?$)/y,
  read: () => ({ kind: 'end' }),
};

export const MARKERS: readonly MarkerDefinition[] = [FOREACH, FORCOL, WHEN, NEXT, END];
