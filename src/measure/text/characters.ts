export const VARIATION_SELECTOR = /[\ufe00-\ufe0d\u{e0100}-\u{e01ef}]/u;

const PLAIN = /^[ -~\u3041-\u3096\u30a1-\u9fff]*$/;
// Controls, joiners, direction marks and the selectors for text or emoji form take no room.
const INVISIBLE = /(?!\n)[\p{Cc}\p{Cf}]|\ufe0e|\ufe0f/gu;

/** A character with its size in points. A line feed has no width. */
export interface MeasuredCharacter {
  readonly written: string;
  readonly width: number;
  readonly lineHeight: number;
}

/** Returns the characters that take room. Every kind of line end comes as a line feed. */
export function charactersOf(text: string): Iterable<string> {
  return PLAIN.test(text) ? text : splitCharacters(tidy(text));
}

/**
 * Splits text into code points. Each keeps its variation selector, which people's names often have.
 */
export function splitCharacters(text: string): string[] {
  return text.match(/.[\ufe00-\ufe0d\u{e0100}-\u{e01ef}]?/gsu) ?? [];
}

function tidy(text: string): string {
  return (
    text
      .replace(/\r\n?|[\u2028\u2029]/g, '\n')
      .replaceAll('\t', ' ')
      .replace(INVISIBLE, '')
      // Only marks are composed: NFC would also turn the kanji of names, such as U+FA19, into
      // others.
      .replace(/.[\u0300-\u036f\u3099\u309a]+/gu, (marked) => marked.normalize('NFC'))
  );
}

export function textWidthOf(characters: readonly MeasuredCharacter[]): number {
  let width = 0;
  for (const character of characters) width += character.width;
  return width;
}
