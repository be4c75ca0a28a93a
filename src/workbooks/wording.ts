import type { Language, Localized } from '../problems/cause.ts';

/** Picks the Japanese or the English of a label. */
export type Wording = (message: Localized) => string;

export function wordingFor(language: Language): Wording {
  return (message) => message[language];
}

/**
 * Joins names into one line. If a name holds the separator, all are quoted, so that it does not
 * read as two.
 */
export function listApart(names: readonly string[], separator = ', '): string {
  const isUnclear = (name: string): boolean =>
    [separator.trim(), '"'].some((mark) => name.normalize('NFKC').includes(mark));
  const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;
  return (names.some(isUnclear) ? names.map(quoted) : names).join(separator);
}
