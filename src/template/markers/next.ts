import type { MarkerDefinition } from './define.ts';

/** `$NEXT`, in a `$FOREACH` row: from its column on, the body shows the next item. */
export const NEXT: MarkerDefinition = {
  name: 'NEXT',
  follows: /(?=(?: *\( *\))?$)/y,
  read: () => ({ kind: 'next' }),
};
