import type { MarkerDefinition } from './define.ts';

/** `$NEXT` stands in a `$FOREACH` row. From its column on, the loop's rows show the next item. */
export const NEXT: MarkerDefinition = {
  name: 'NEXT',
  follows: /(?=(?: *\( *\))?$)/y,
  read: () => ({ kind: 'next' }),
};
