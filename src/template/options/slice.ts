import type { LoopOption } from '../repeat.ts';
import { narrow } from '../syntax/scanner.ts';

/** Two dots, or what people and their input methods put in their place. */
const SLICE = /^(\d*)\s*(?:\.{2,3}|。。|[~〜‥…])\s*(\d*)$/;

/**
 * Reads a slice such as `(0..9)`, which counts from 0 and includes both ends. Anything else gives
 * undefined.
 */
export function readSlice(inside: string): LoopOption | undefined {
  const slice = SLICE.exec(narrow(inside));
  if (!slice) return undefined;
  const [first, last] = [Number(slice[1]), Number(slice[2] || Infinity)];
  return { kind: 'slice', apply: (items) => items.slice(first, last + 1) };
}
