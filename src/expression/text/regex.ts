import { type Matcher, RE2JS, RE2JSException } from 're2js';
import { badRegex, regexTooCostly, regexTooLong } from '../../messages/expression.ts';
import { FillError } from '../../problems/errors.ts';

const LONGEST_PATTERN = 500;
/** A step is one instruction of the compiled pattern on one character. */
const MOST_STEPS_A_SEARCH = 3_000_000;
const MOST_STEPS_IN_ALL = 30_000_000;
/** Compiling writes each `{n}` out in full. */
const LARGEST_EXPANSION = 50_000;
const CACHE_SIZE = 32;

const compiled = new Map<string, RE2JS | FillError>();

/**
 * Java takes CR LF as one line end, but RE2 knows only LF. So CR is removed unless the pattern
 * names it.
 */
export function searchable(pattern: string, text: string): string {
  return /\r|\\r/.test(pattern) ? text : text.replaceAll('\r\n', '\n');
}

/**
 * Yields the matcher at each match. RE2 never backtracks, so the work can be bounded beforehand.
 */
export function* matchesOf(pattern: string, text: string, from = 0): Generator<Matcher> {
  const regex = compileRegex(pattern);
  const size = regex.programSize();
  let steps = size * (text.length + 1);
  if (steps > MOST_STEPS_A_SEARCH) throw new FillError(regexTooCostly());
  const matcher = regex.matcher(text);
  for (let found = matcher.find(from); found; found = matcher.find()) {
    yield matcher;
    // Each search may read on to the end of the text, as one for `a*b|a` does.
    steps += size * (text.length - matcher.end());
    if (steps > MOST_STEPS_IN_ALL) throw new FillError(regexTooCostly());
  }
}

export function compileRegex(pattern: string): RE2JS {
  if (pattern.length > LONGEST_PATTERN) throw new FillError(regexTooLong(LONGEST_PATTERN));
  let regex = compiled.get(pattern);
  if (!regex) {
    if (compiled.size >= CACHE_SIZE) compiled.clear();
    regex = tryCompiling(pattern);
    compiled.set(pattern, regex);
  }
  if (regex instanceof FillError) throw regex;
  return regex;
}

function tryCompiling(pattern: string): RE2JS | FillError {
  const counts = Array.from(pattern.matchAll(/\{(?:\d+,)?(\d{1,3}|1000),?\}/g), ([, count]) =>
    Number(count),
  );
  if (pattern.length * Math.max(...counts) > LARGEST_EXPANSION) {
    return new FillError(regexTooCostly());
  }
  try {
    return RE2JS.compile(fromJava(pattern), RE2JS.MULTILINE);
  } catch (error) {
    if (error instanceof RE2JSException) return new FillError(badRegex(pattern));
    throw error;
  }
}

/** Rewrites Java's `\u3042` and `\p{IsHiragana}` in RE2's spelling. */
function fromJava(pattern: string): string {
  return pattern.replace(
    /\\(?:u([\da-fA-F]{4})|([pP]\{)I[sn](?=[A-Z])|.)/g,
    (escape, code?: string, property?: string) =>
      code ? `\\x{${code}}` : property ? `\\${property}` : escape,
  );
}
