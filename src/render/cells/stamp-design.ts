import { characterWidth } from '../../measure/fonts/character-widths.ts';
import { familyNamed } from '../../measure/fonts/families.ts';
import { charactersOf } from '../../measure/text/characters.ts';
import { tooLongForStamp } from '../../messages/render.ts';
import { FillError } from '../../problems/errors.ts';
import type { StampRequest } from '../../template/command.ts';

// Lengths are shares of the stamp's diameter, from its centre, rightwards and downwards.

/** A character or a line of characters. Its position is that of its middle. */
export interface Lettering {
  readonly text: string;
  readonly font: string;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  /** In ems. */
  readonly width: number;
  /** A long vowel's dash runs down a column. */
  readonly isTurned?: boolean;
}

/** A round stamp. It is fitted to its cell as a picture is, and drawn as shapes. */
export interface Stamp {
  readonly format: 'stamp';
  /** This is the size of a real stamp, in pixels. A row grows no further than that for it. */
  readonly width: number;
  readonly height: number;
  readonly turn: 0;
  readonly description: string;
  /** The thickness of the rim. */
  readonly rim: number;
  /** These are the heights at which lines cross the stamp. */
  readonly rules: readonly number[];
  readonly letterings: readonly Lettering[];
}

/** Every Office that shows Japanese has these fonts. */
const FONTS = { kanji: 'ＭＳ 明朝', latin: 'Times New Roman', date: 'Arial' };
const PIXELS_PER_MM = 96 / 25.4;
/** Ink may reach this far from the centre. */
const REACH = 0.445;
/** How far a kanji's ink, and that of Latin letters, reaches above and below its middle, in ems. */
const [KANJI_INK, LATIN_INK] = [0.44, 0.36];
/** Half the height of the band that holds the date. */
const BAND = 0.125;
/** Smaller letters could not be read in print. */
const SMALLEST = 0.07;
const LONGEST = 60;
const UPRIGHT = /^[\p{sc=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}]/u;

/** A name alone makes a 認印, and one with a date a データ印. Throws a FillError. */
export function designStamp({ name, date, word = '' }: StampRequest): Stamp {
  const tooLong = [name, date ?? '', word].find(({ length }) => length > LONGEST);
  if (tooLong) throw new FillError(tooLongForStamp(tooLong));
  const letterings = date === undefined ? sealOf(name) : dateStampOf(name, date, word);
  const diameter = (date === undefined ? 10.5 : 15.5) * PIXELS_PER_MM;
  return {
    format: 'stamp',
    width: diameter,
    height: diameter,
    turn: 0,
    description: [word, date, name].filter(Boolean).join(' '),
    rim: date === undefined ? 0.04 : 0.028,
    rules: date === undefined ? [] : [-BAND, BAND],
    letterings,
  };
}

/** The parts of a name, as lists of characters. Kanji are never normalised: 神 and 神 are two names. */
function wordsOf(text: string): string[][] {
  const usual = text.replace(/[！-～\uff61-\uff9f]+/g, (run) => run.normalize('NFKC'));
  return usual
    .split(/[\s・]+/)
    .map((word) => [...charactersOf(word)])
    .filter(({ length }) => length > 0);
}

function isUpright(words: readonly string[][]): boolean {
  return words.flat().every((character) => UPRIGHT.test(character));
}

function sealOf(name: string): Lettering[] {
  const words = wordsOf(name);
  const ways = isUpright(words)
    ? columnings(words).map(inColumns)
    : [1, 2, 3].map((count) => inLines(shareOut(words, count, ' '), () => 0));
  return legible(name, ways);
}

/** Columns read from the right. A full name has a column for each part; up to three stand in one. */
function columnings(words: readonly string[][]): string[][][] {
  const all = words.flat();
  if (words.length === 2 && words.every(({ length }) => length <= 5)) return [[...words]];
  if (all.length <= 3) return [[all]];
  const singly = all.map((character) => [character]);
  return [2, 3, 4].map((count) => shareOut(singly, count));
}

/** Divides the words into that many lines of about equal length, with the longer lines first. */
function shareOut(words: readonly string[][], count: number, between?: string): string[][] {
  const lengthOf = (some: readonly string[][]): number => some.flat().length;
  const join = (some: readonly string[][]): string[] =>
    some.flatMap((word, index) => (index > 0 && between ? [between, ...word] : word));
  if (count === 1 || words.length < 2) return [join(words)];
  const missBy = (cut: number): number =>
    Math.abs(lengthOf(words.slice(0, cut)) - lengthOf(words) / count);
  let cut = 1;
  while (cut < words.length - 1 && missBy(cut + 1) <= missBy(cut)) cut++;
  return [join(words.slice(0, cut)), ...shareOut(words.slice(cut), count - 1, between)];
}

/** A short column is spread towards the height of the longest, as a carver would fill the face. */
function inColumns(columns: readonly string[][]): Lettering[] {
  const longest = Math.max(...columns.map(({ length }) => length));
  const unscaled = columns.flatMap((column, across) => {
    const pitch = 0.97 * Math.min(1.35, longest / column.length);
    return column.map((text, down) => ({
      text,
      font: FONTS.kanji,
      x: (columns.length - 1) / 2 - across,
      y: (down - (column.length - 1) / 2) * pitch,
      size: 1,
      width: 1,
      isTurned: /[ー〜～]/.test(text),
    }));
  });
  const reach = Math.max(
    ...unscaled.map(({ x, y }) => Math.hypot(Math.abs(x) + KANJI_INK, Math.abs(y) + KANJI_INK)),
  );
  const size = Math.min(0.64, REACH / reach);
  return unscaled.map((each) => ({ ...each, x: each.x * size, y: each.y * size, size }));
}

/**
 * Sets horizontal lines as large as will fit. `middleOf` places a block of the height that it is
 * given.
 */
function inLines(
  lines: readonly string[][],
  middleOf: (height: number) => number,
  largest = 0.5,
  latinFont = FONTS.latin,
): Lettering[] {
  const set = lines.map((line) => setLine(line, latinFont));
  const at = (size: number): Lettering[] =>
    set.flatMap((runs, index) => {
      const y = middleOf(lines.length * size) + (index - (lines.length - 1) / 2) * size;
      return runs.map((run) => ({ ...run, x: run.x * size, y, size }));
    });
  const fits = ({ font, x, y, size, width }: Lettering): boolean => {
    const [aside, down] = font === FONTS.kanji ? [KANJI_INK - 0.5, KANJI_INK] : [0.05, LATIN_INK];
    return Math.hypot(Math.abs(x) + (width / 2 + aside) * size, Math.abs(y) + down * size) <= REACH;
  };
  let size = largest;
  while (size >= SMALLEST && !at(size).every(fits)) size -= 0.005;
  return at(size);
}

/**
 * Centres one line, measured in ems. Kanji and Latin letters go in separate runs, or some programs
 * would space them out.
 */
function setLine(line: readonly string[], latinFont: string): Lettering[] {
  const runs: { text: string; font: string; left: number; right: number }[] = [];
  let end = 0;
  for (const character of line) {
    const font = UPRIGHT.test(character) ? FONTS.kanji : latinFont;
    const left = end;
    end += characterWidth(character, familyNamed(font), true);
    if (character === ' ') continue;
    const last = runs.at(-1);
    if (last?.font !== font) runs.push({ text: character, font, left, right: end });
    else
      Object.assign(last, {
        text: last.text + (last.right < left ? ' ' : '') + character,
        right: end,
      });
  }
  return runs.map(({ text, font, left, right }) => {
    return { text, font, x: (left + right - end) / 2, y: 0, size: 1, width: right - left };
  });
}

/** Without a word to stand above the date, the name is divided round it. */
function dateStampOf(name: string, date: string, word: string): Lettering[] {
  const [names, words] = [wordsOf(name), wordsOf(word)];
  const [above, below] = words.length > 0 ? [words, names] : halvesOf(names);
  const halves = [inHalf(above, -1, word || name), inHalf(below, 1, name)];
  // The halves of one name are of one size.
  const size = Math.min(...halves.flat().map((each) => each.size));
  const lettered =
    words.length > 0 ? halves : [inHalf(above, -1, name, size), inHalf(below, 1, name, size)];
  const dated = shareOut(wordsOf(date), 1, ' ').filter(({ length }) => length > 0);
  const band = dated.length > 0 ? legible(date, [inLines(dated, () => 0, 0.19, FONTS.date)]) : [];
  return [...(lettered[0] ?? []), ...band, ...(lettered[1] ?? [])];
}

function halvesOf(words: readonly string[][]): [string[][], string[][]] {
  const [only = []] = words;
  if (words.length > 1) return [words.slice(0, -1), words.slice(-1)];
  if (only.length < 2 || !isUpright(words)) return [[], [only]];
  const half = Math.ceil(only.length / 2);
  return [[only.slice(0, half)], [only.slice(half)]];
}

/** Sets words above or below the date. They stay close to the line, where the stamp is widest. */
function inHalf(words: readonly string[][], side: 1 | -1, of: string, largest = 0.27): Lettering[] {
  if (words.flat().length === 0) return [];
  const between = isUpright(words) ? undefined : ' ';
  const middleOf = (height: number): number => side * (BAND + 0.025 + height / 2);
  const ways = [1, 2].map((count) => inLines(shareOut(words, count, between), middleOf, largest));
  return legible(of, ways);
}

/** Chooses the arrangement with the largest letters, or the earlier of two that are much alike. */
function legible(text: string, ways: readonly Lettering[][]): Lettering[] {
  const sizeOf = (way: readonly Lettering[]): number => way[0]?.size ?? Infinity;
  const best = ways.reduce((kept, way) => (sizeOf(way) > sizeOf(kept) * 1.1 ? way : kept));
  if (sizeOf(best) < SMALLEST) throw new FillError(tooLongForStamp(text));
  return best;
}
