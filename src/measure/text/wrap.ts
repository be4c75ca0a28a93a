import type { MeasuredCharacter } from './characters.ts';

const NEVER_FIRST =
  /[ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ、。，．・：；？！ー々ゝゞヽヾ）］｝〕〉》」』】’”｡､｣ｰﾞﾟ,.:;?!)\]}%％]/;
const NEVER_LAST = /[（［｛〔〈《「『【‘“｢([{¥￥$＄]/;
/** Excel breaks Latin text between words, and Japanese between any two characters. */
const BREAKS_ANYWHERE = /[^\0-\u2000]/;
const ROUNDING = 0.01;

/**
 * The characters from `start` up to `end`, without the line feed or the spaces that it broke at.
 */
export interface WrappedLine {
  readonly start: number;
  readonly end: number;
  readonly endsParagraph: boolean;
}

/** Breaks at line feeds, and wherever else is needed to stay within the width. */
export function wrap(characters: readonly MeasuredCharacter[], width: number): WrappedLine[] {
  const lines: WrappedLine[] = [];
  for (let start = 0; start < characters.length;) {
    const next = endOfLine(characters, start, width);
    const endsParagraph = next === characters.length || characters[next]?.written === '\n';
    let end = next;
    while (!endsParagraph && end > start && characters[end - 1]?.written === ' ') end--;
    lines.push({ start, end, endsParagraph });
    start = endsParagraph ? next + 1 : next;
  }
  return lines;
}

function endOfLine(characters: readonly MeasuredCharacter[], start: number, width: number): number {
  let used = 0;
  for (let index = start; index < characters.length; index++) {
    const character = characters[index] as MeasuredCharacter;
    if (character.written === '\n') return index;
    used += character.width;
    if (used <= width + ROUNDING || index === start || character.written === ' ') continue;
    for (let at = index; at > start; at--) {
      if (mayBreak(characters[at - 1] as MeasuredCharacter, characters[at] as MeasuredCharacter))
        return at;
    }
    return index;
  }
  return characters.length;
}

function mayBreak(before: MeasuredCharacter, after: MeasuredCharacter): boolean {
  if (after.written === ' ' || NEVER_FIRST.test(after.written)) return false;
  if (NEVER_LAST.test(before.written)) return false;
  return before.written === '-' || isBetweenWords(before, after);
}

export function isBetweenWords(before: MeasuredCharacter, after: MeasuredCharacter): boolean {
  return before.written === ' ' || BREAKS_ANYWHERE.test(before.written + after.written);
}
