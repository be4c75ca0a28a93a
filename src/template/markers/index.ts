import type { MarkerDefinition } from './define.ts';
import { END } from './end.ts';
import { FORCOL } from './forcol.ts';
import { FOREACH } from './foreach.ts';
import { NEXT } from './next.ts';
import { WHEN } from './when.ts';

export const MARKERS: readonly MarkerDefinition[] = [FOREACH, FORCOL, WHEN, NEXT, END];
