import { badPattern, patternTooLong } from '../../messages/expression.ts';
import { FillError } from '../../problems/errors.ts';

const LONGEST_PATTERN = 500;
const CACHE_SIZE = 256;

export interface PatternText {
  readonly text: string;
  readonly quoted: boolean;
}

/** In Java's patterns `'…'` is literal text, and `''` is a quote. */
export function splitAtQuotes(pattern: string): PatternText[] {
  return Array.from(pattern.matchAll(/''|'((?:[^']|'')+)'|[^']+|'/g), ([whole, inner]) => {
    if (whole === "'") throw new FillError(badPattern(pattern, 'quote'));
    return { text: (inner ?? whole).replaceAll("''", "'"), quoted: whole.startsWith("'") };
  });
}

/** Caches what is read from a pattern, because the same pattern may be used on every row. */
export function cachedByPattern<Result>(
  read: (pattern: string) => Result,
): (pattern: string) => Result {
  const results = new Map<string, Result>();
  return (pattern) => {
    let result = results.get(pattern);
    if (result === undefined) {
      if (pattern.length > LONGEST_PATTERN) throw new FillError(patternTooLong(LONGEST_PATTERN));
      if (results.size >= CACHE_SIZE) results.clear();
      result = read(pattern);
      results.set(pattern, result);
    }
    return result;
  };
}
