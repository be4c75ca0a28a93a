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

const ANY_ONE = Symbol('?');
type Piece = readonly (string | typeof ANY_ONE)[];

export function hasWildcards(text: string): boolean {
  return /[*?~]/.test(text);
}

/**
 * Excel's `*`, `?` and `~`, in any case. A regular expression could take exponential time over
 * many stars; placing each piece between them as early as it fits cannot.
 */
export class Wildcards {
  readonly #pieces: Piece[] = [];

  constructor(pattern: string) {
    let piece: Piece[number][] = [];
    for (const sign of pattern.toLowerCase().match(/~[^]|[^~]/g) ?? []) {
      if (sign === '*') {
        this.#pieces.push(piece);
        piece = [];
      } else piece.push(sign === '?' ? ANY_ONE : sign.slice(-1));
    }
    this.#pieces.push(piece);
  }

  matches(whole: string): boolean {
    const text = whole.toLowerCase();
    const [first = [], ...others] = this.#pieces;
    const last = others.pop();
    if (!fits(first, text, 0)) return false;
    if (!last) return first.length === text.length;
    const end = placeAll(others, text, first.length);
    return (
      end >= 0 && end <= text.length - last.length && fits(last, text, text.length - last.length)
    );
  }

  /** Where the pattern first occurs, or -1. */
  indexIn(whole: string, from: number): number {
    const text = whole.toLowerCase();
    const [first = [], ...others] = this.#pieces;
    const start = place(first, text, from);
    return start >= 0 && placeAll(others, text, start + first.length) >= 0 ? start : -1;
  }
}

function fits(piece: Piece, text: string, at: number): boolean {
  if (at + piece.length > text.length) return false;
  return piece.every((sign, index) => sign === ANY_ONE || sign === text[at + index]);
}

function place(piece: Piece, text: string, from: number): number {
  for (let at = from; at + piece.length <= text.length; at++) if (fits(piece, text, at)) return at;
  return -1;
}

/** Where the last piece ends, or -1. */
function placeAll(pieces: readonly Piece[], text: string, from: number): number {
  let end = from;
  for (const piece of pieces) {
    const start = place(piece, text, end);
    if (start < 0) return -1;
    end = start + piece.length;
  }
  return end;
}
