import type { Moment } from '../../data/moment.ts';
import { badPattern, dateExpected, type PatternHint } from '../../messages/expression.ts';
import { FillError } from '../../problems/errors.ts';
import { HOUR } from '../../util/time-units.ts';
import { civilDate, eraYearOf } from '../calendar/days.ts';
import { decimal } from '../decimal.ts';
import { DATE_FIELDS, TIME_FIELDS } from './date-fields.ts';
import { formatNumber } from './number-format.ts';
import { cachedByPattern, splitAtQuotes } from './pattern.ts';

interface DatePiece {
  readonly needsDate?: boolean;
  readonly write: (moment: Moment, timeZone: string) => string;
}

/** A token has no piece until it is known whether its letters are Java's or Excel's. */
interface Token {
  readonly letters?: string;
  readonly piece?: DatePiece;
}

const PIECES = /\{\s*\d[^{}]*\}|\[(?:h+|H+)\]|([A-Za-z])\1*|[^]/g;
/**
 * In Wagby's era patterns, a word is plain text, and so is the H of `H{1}`. A lone field such as
 * `MM` still works.
 */
const ERA_PIECES = /\{\s*\d[^{}]*\}|([yMdEaHhms])\1*(?![A-Za-z{])|[A-Za-z]+|[^]/g;
const ERA_ARGUMENT = /^\{\s*(\d)\s*(?:,\s*number\s*(?:,\s*(.+?)\s*)?)?\}$/;
const ERA_ARGUMENTS: Readonly<Record<string, (ms: number) => string | number>> = {
  0: (ms) => eraYearOf(ms).name,
  1: (ms) => eraYearOf(ms).year,
  2: (ms) => civilDate(ms).month,
  3: (ms) => civilDate(ms).day,
  5: (ms) => eraYearOf(ms).name,
  6: (ms) => eraYearOf(ms).name.charAt(0),
  7: (ms) => eraYearOf(ms).letter,
};

/** Matches Excel's letters for the era and its year, outside a word. Java uses neither letter. */
const EXCEL_ERA = /(?<![A-Za-z])(?:g{1,3}e{0,2}|ee?)(?![A-Za-z])|g{1,3}ee?(?=m)/;
const EXCEL_ERA_LETTERS: Readonly<Record<string, string>> = {
  g: '{7}',
  gg: '{6}',
  ggg: '{0}',
  e: '{1}',
  ee: '{1,number,00}',
};

/** Takes the patterns of Java's SimpleDateFormat, Wagby's `{0}{1,number,integer}年` and Excel's `ggge年`. */
export function formatMoment(moment: Moment, pattern: string, timeZone: string): string {
  let text = '';
  for (const piece of readDatePattern(pattern)) {
    if (piece.needsDate && moment.kind === 'time')
      throw new FillError(dateExpected(moment.toString()));
    text += piece.write(moment, timeZone);
  }
  return text;
}

export const readDatePattern = cachedByPattern((pattern): DatePiece[] => {
  const isWagby = /\{\s*\d/.test(pattern);
  const runs = splitAtQuotes(pattern);
  const tokens = runs.flatMap(({ text, quoted }): Token[] => {
    if (quoted) return [{ piece: literal(text) }];
    return Array.from(text.matchAll(isWagby ? ERA_PIECES : PIECES), ([piece, letter]) => {
      if (letter) return { letters: piece };
      if (/^\{./.test(piece)) return { letters: '{', piece: eraArgument(piece, pattern) };
      if (/^\[./.test(piece)) return { letters: 'H', piece: elapsedHours(piece.length - 2) };
      return { piece: literal(piece) };
    });
  });
  const fields = tokens.flatMap(({ letters }) => letters ?? []);
  const hasHour = fields.some((letters) => /[HhKk]/.test(letters));
  // With an hour, Java's `aaa` is am or pm.
  const isExcel =
    (!isWagby && runs.some(({ text, quoted }) => !quoted && EXCEL_ERA.test(text))) ||
    (!hasHour && fields.some((letters) => letters.startsWith('aaa')));
  const meant = isExcel ? fields.map((_, index) => fromExcel(fields, index, pattern)) : fields;

  let next = 0;
  const pieces = tokens.map(({ letters, piece }) => {
    const own = letters === undefined ? '' : (meant[next++] ?? '');
    return piece ?? (isExcel && /^[ge]/.test(own) ? excelEra(own, pattern) : field(own, pattern));
  });
  const slip = likelyMistakeIn(meant.join(' '), hasHour);
  if (slip) throw new FillError(badPattern(pattern, slip));
  return pieces;
});

/** Excel's `yyyy/mm/dd` is a valid pattern here too, and would quietly print the minute. */
function likelyMistakeIn(letters: string, hasHour: boolean): PatternHint | undefined {
  if (/m/.test(letters) && /[yYd{]/.test(letters) && !/M/.test(letters) && !hasHour) return 'month';
  return /D/.test(letters) && /M/.test(letters) && !/d/.test(letters) ? 'day' : undefined;
}

/** Translates one field of a pattern in Excel's style into Java's letters. */
function fromExcel(fields: readonly string[], index: number, pattern: string): string {
  const letters = fields[index] ?? '';
  if (letters.startsWith('aaa')) return 'E'.repeat(letters.length);
  if (/^(ddd|mmm)/.test(letters)) throw new FillError(badPattern(pattern, 'english'));
  if (letters.startsWith('h') && !fields.includes('a')) return letters.toUpperCase();
  const isMinute = /^[HhKk]/.test(fields[index - 1] ?? '') || fields[index + 1]?.startsWith('s');
  return letters.startsWith('m') && !isMinute ? letters.toUpperCase() : letters;
}

function excelEra(letters: string, pattern: string): DatePiece {
  const same = EXCEL_ERA_LETTERS[letters];
  if (!same) throw new FillError(badPattern(pattern, 'letter'));
  return eraArgument(same, pattern);
}

function literal(text: string): DatePiece {
  return { write: () => text };
}

function field(letters: string, pattern: string): DatePiece {
  // Without a week number beside it, YYYY is meant as the year, which it is not in late December.
  const letter = letters.startsWith('Y') && !pattern.includes('w') ? 'y' : letters.charAt(0);
  const read = DATE_FIELDS[letter] ?? TIME_FIELDS[letter];
  if (!read) throw new FillError(badPattern(pattern, 'letter'));
  const write: DatePiece['write'] = ({ ms, kind }, timeZone) => {
    const value = read(kind === 'time' ? Math.abs(ms) : ms, letters.length, timeZone);
    if (typeof value === 'string') return value;
    const sign = kind === 'time' && ms < 0 && /[HhKk]/.test(letter) ? '-' : '';
    return sign + String(value).padStart(letters.length, '0');
  };
  return { needsDate: letter in DATE_FIELDS, write };
}

/** Writes Excel's `[h]`, which goes on past 24 hours where `H` starts again. */
function elapsedHours(width: number): DatePiece {
  const write: DatePiece['write'] = ({ ms, kind }) => {
    const hours = kind === 'time' ? Math.floor(Math.abs(ms) / HOUR) : new Date(ms).getUTCHours();
    return (kind === 'time' && ms < 0 ? '-' : '') + String(hours).padStart(width, '0');
  };
  return { write };
}

function eraArgument(text: string, pattern: string): DatePiece {
  const [, index = '', style = 'integer'] = ERA_ARGUMENT.exec(text) ?? [];
  const read = ERA_ARGUMENTS[index];
  if (!read) throw new FillError(badPattern(pattern, 'era'));
  const write: DatePiece['write'] = ({ ms }) => {
    const value = read(ms);
    const isPlain = typeof value === 'string' || style === 'integer';
    return isPlain ? String(value) : formatNumber(decimal(value), style);
  };
  return { needsDate: true, write };
}
