import type { XmlElement } from '../xml/element.ts';
import { decodeString } from '../xml/escape.ts';

/** A piece of a cell's text in one font. Without `properties`, it is in the cell's own font. */
export interface TextRun {
  readonly text: string;
  readonly properties?: XmlElement;
}

/** Reads an `si` or an `is`. Phonetic guides (`rPh`) are no part of the text. */
export function readRuns(item: XmlElement): TextRun[] {
  const runs = item.children().flatMap((child) => {
    if (child.localName === 't') return { text: decodeString(child.text) };
    if (child.localName !== 'r') return [];
    return { text: decodeString(child.child('t')?.text ?? ''), properties: child.child('rPr') };
  });
  // A list that was added to has spare room, which a copy does not.
  return runs.slice();
}

export function plainText(runs: readonly TextRun[]): string {
  return runs.length === 1 ? (runs[0] as TextRun).text : runs.map(({ text }) => text).join('');
}

/** Cuts the text to that many UTF-16 units, as Excel counts, and never through a character. */
export function cutText(text: string, length: number): string {
  return text.length <= length ? text : text.slice(0, length).replace(/[\ud800-\udbff]$/, '');
}
