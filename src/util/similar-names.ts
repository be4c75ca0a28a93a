import { distance } from 'fastest-levenshtein';

const LONGEST_NAME = 128;

/** Removes differences of case, width and Unicode form. */
export function foldName(name: string): string {
  return name.normalize('NFKC').toLowerCase();
}

/** The known names that a mistyped one most likely meant: all that are equally near. */
export function nearestNames(typed: string, known: Iterable<string>): string[] {
  const wanted = foldName(typed.slice(0, LONGEST_NAME));
  let nearest: string[] = [];
  let least = Infinity;
  for (const name of new Set(known)) {
    const folded = foldName(name);
    const edits = distance(wanted, folded);
    if (edits > least || edits > Math.max(wanted.length, folded.length) / 2) continue;
    if (edits < least) nearest = [];
    nearest.push(name);
    least = edits;
  }
  return nearest;
}
