import { toFifteenDigits } from './rounding.ts';

export type Comparable = number | string | boolean | null;

let collator: Intl.Collator | undefined;

export function compareNumbers(a: number, b: number): number {
  if (a === b) return 0;
  const isClose = Math.abs(a - b) <= Math.abs(a) * 1e-14;
  if (isClose && toFifteenDigits(a) === toFifteenDigits(b)) return 0;
  return a < b ? -1 : 1;
}

export function compareTexts(first: string, second: string): number {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  if (a === b) return 0;
  collator ??= new Intl.Collator('ja');
  // Excel passes over hyphens and apostrophes, unless nothing else differs.
  const order = collator.compare(a.replace(/['-]/g, ''), b.replace(/['-]/g, ''));
  return order || a.length - b.length || (a < b ? -1 : 1);
}

/** Numbers come before text, and text before truth values. An empty cell is 0, "" or FALSE. */
export function compare(first: Comparable, second: Comparable): number {
  const a = first ?? emptyLike(second);
  const b = second ?? emptyLike(first);
  if (typeof a === 'number') return typeof b === 'number' ? compareNumbers(a, b) : -1;
  if (typeof a === 'boolean') return typeof b === 'boolean' ? Number(a) - Number(b) : 1;
  if (typeof b === 'string') return compareTexts(a, b);
  return typeof b === 'number' ? 1 : -1;
}

export function areEqual(a: Comparable, b: Comparable): boolean {
  if (typeof a !== 'string' || typeof b !== 'string') return compare(a, b) === 0;
  return a === b || (a.length === b.length && a.toLowerCase() === b.toLowerCase());
}

export function emptyLike(other: Comparable): number | string | boolean {
  return typeof other === 'string' ? '' : typeof other === 'boolean' ? false : 0;
}
