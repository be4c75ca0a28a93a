// Lengths and positions count code points, so that 𠮷 is one character.

const SURROGATE = /[\ud800-\udfff]/;

export function countCharacters(text: string): number {
  return SURROGATE.test(text) ? Array.from(text).length : text.length;
}

/** Works like `String.slice`, but counts code points. */
export function sliceCharacters(text: string, start: number, end?: number): string {
  return SURROGATE.test(text)
    ? Array.from(text).slice(start, end).join('')
    : text.slice(start, end);
}

/** Converts a result of `indexOf` to a position counted from 1. A result of -1 stays -1. */
export function characterPosition(text: string, index: number): number {
  return index < 0 ? -1 : countCharacters(text.slice(0, index)) + 1;
}

/** Converts a position counted from 1 to a string index. It is undefined past the end. */
export function indexAt(text: string, position: number): number | undefined {
  return position - 1 > countCharacters(text)
    ? undefined
    : sliceCharacters(text, 0, position - 1).length;
}

/** Swaps each character of `from` for the one at its place in `to`. */
export function translate(text: string, from: string, to: string): string {
  let result = '';
  for (const character of text) result += to[from.indexOf(character)] ?? character;
  return result;
}
