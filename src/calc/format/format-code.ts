import { isValidFormat, type Token, tokenize } from 'numfmt';
import { RecentCache } from '../recent-cache.ts';
import type { NumeralStyle } from './numerals.ts';

/** One of a code's parts between semicolons. */
export interface FormatSection {
  readonly isDate: boolean;
  readonly numerals?: NumeralStyle;
  /** Whether an era's first year is 元. */
  readonly gannen: boolean;
  /**
   * numfmt multiplies by 100 once, but Excel does so for each `%`. This factor makes up the
   * difference.
   */
  readonly scale: number;
}

/**
 * A format code as numfmt can read it. What numfmt lacks is left in its output between marks:
 * `MARK_START kind : text MARK_END`, where the kind is a Japanese date code, `section`, `named`, `half` or `literal`.
 */
export interface FormatCode {
  readonly pattern: string;
  readonly sections: readonly FormatSection[];
  /** The two letters of `a/p`, which keep the case in which they were typed. */
  readonly halfDays?: string;
  /** Whether numfmt is known to show it as Excel does. */
  readonly isExact: boolean;
}

// These marks are Unicode noncharacters, so they never occur in text.
export const MARK_START = '\uFDD0';
export const MARK_END = '\uFDD1';

const COLORS: Readonly<Record<string, string>> = {
  黒: 'Black',
  白: 'White',
  赤: 'Red',
  緑: 'Green',
  青: 'Blue',
  黄: 'Yellow',
  紫: 'Magenta',
  水: 'Cyan',
  色: 'Color',
};
const LOCAL_WORDS =
  /"[^"]*"|[\\_*].|General|G\/標準|\[([黒白赤緑青黄紫水色])(\d*)\]|\[[^\]]*\]|rr?|\ba\/p\b/gi;
const JAPANESE_DATE_CODE = /^(?:g+|e+|a{3,})$/i;
const SYSTEM_DATE = /^\[\$-(?:F800|x-sysdate)\]$/i;
const SYSTEM_TIME = /^\[\$-(?:F400|x-systime)\]$/i;
const JAPANESE_LOCALE = /-(?:ja\b.*|[\dA-F]*0411|411)\]$/i;

const HALF_DAYS = /^(?:"[^"]*"|\\.|[^"\\])*?\b(a)\/(p)\b/i;
const DIGITS = ['ZERO', 'HASH', 'QMARK', 'DIGIT'];
/**
 * Matches simple fractions such as `# ?/?` and `??/100`. Excel places other literals in a fraction
 * by undocumented rules.
 */
const PLAIN_FRACTION = /^(?:[#0,]+ )?(?:\?+\/\?+|\?+\/[1-9]\d*|#+\/#+|#+\/[1-9]\d*|0\/0)$/;
/** One elapsed unit, followed only by smaller ones. */
const PLAIN_ELAPSED = /^(?:\[h+\](?:m+s*)?|\[m+\]s*|\[s+\])$/i;

const known = new RecentCache<string, FormatCode | null>(500);

/** Undefined if it is not a format code. */
export function readFormatCode(code: string): FormatCode | undefined {
  return known.get(code, () => translate(code)) ?? undefined;
}

function translate(code: string): FormatCode | null {
  const parts: Token[][] = [[]];
  try {
    for (const token of tokenize(code.replace(LOCAL_WORDS, inEnglish))) {
      if (token.type === 'BREAK') parts.push([]);
      else parts.at(-1)?.push(token);
    }
  } catch {
    return null;
  }
  const sections = parts.map(describe);
  const pattern = parts
    .map((tokens, index) =>
      sectionPattern(withScalingLast(tokens), sections[index] as FormatSection, index),
    )
    .join(';');
  const halfDays = HALF_DAYS.exec(code)?.slice(1).join('');
  return isValidFormat(pattern)
    ? { pattern, sections, halfDays, isExact: parts.every(isShownExactly) }
    : null;
}

function isShownExactly(tokens: readonly Token[]): boolean {
  const textOf = (some: readonly Token[]): string => some.map(({ raw }) => raw).join('');
  const units = tokens.filter(({ type }) => ['DATETIME', 'DURATION', 'AMPM'].includes(type));
  if (units.some(({ type }) => type === 'DURATION')) return PLAIN_ELAPSED.test(textOf(units));
  const digits = tokens.slice(
    tokens.findIndex(({ type }) => DIGITS.includes(type)),
    tokens.findLastIndex(({ type }) => DIGITS.includes(type)) + 1,
  );
  const isFraction = units.length === 0 && digits.some(({ type }) => type === 'SLASH');
  return !isFraction || PLAIN_FRACTION.test(textOf(digits).replace('\\ ', ' '));
}

/** Commas just before the point divide by a thousand too. numfmt knows them only after the digits. */
function withScalingLast(tokens: readonly Token[]): readonly Token[] {
  const at = tokens.findIndex(
    ({ type }, index) => type === 'GROUP' && tokens[index + 1]?.type === 'POINT',
  );
  if (at < 0) return tokens;
  let end = at + 2;
  while (DIGITS.includes(tokens[end]?.type ?? '')) end++;
  return [
    ...tokens.slice(0, at),
    ...tokens.slice(at + 1, end),
    ...tokens.slice(at, at + 1),
    ...tokens.slice(end),
  ];
}

function inEnglish(word: string, color?: string, index?: string): string {
  if (color) return `[${COLORS[color]}${index}]`;
  if (/^a/i.test(word)) return 'A/P';
  if (/^r/i.test(word)) return word.length === 1 ? 'ee' : 'gggee';
  return /^G/i.test(word) ? 'General' : word;
}

function describe(tokens: readonly Token[]): FormatSection {
  const style = Number(tokens.find(({ type }) => type === 'DBNUM')?.raw.at(-2));
  const percents = tokens.filter(({ type }) => type === 'PERCENT').length;
  return {
    scale: 100 ** Math.max(percents - 1, 0),
    isDate: tokens.some(({ type }) => ['DATETIME', 'DURATION', 'AMPM'].includes(type)),
    numerals: style === 1 || style === 2 || style === 3 ? style : undefined,
    gannen: tokens.some(({ type, raw }) => type === 'LOCALE' && /x-gannen/i.test(raw)),
  };
}

function sectionPattern(tokens: readonly Token[], section: FormatSection, index: number): string {
  if (tokens.some(({ raw }) => SYSTEM_DATE.test(raw))) {
    return `${mark('section', index)}yyyy"年"m"月"d"日"`;
  }
  if (tokens.some(({ raw }) => SYSTEM_TIME.test(raw))) return `${mark('section', index)}h:mm:ss`;
  const isBare = section.numerals && tokens.every(({ raw }) => raw.startsWith('['));
  const pattern = (isBare ? [...tokens, ...tokenize('General')] : tokens)
    .map((token, at) => tokenPattern(token, tokens[at + 1], section))
    .join('');
  return section.isDate || section.numerals || section.scale > 1
    ? pattern + mark('section', index)
    : pattern;
}

function tokenPattern(
  { type, raw, value }: Token,
  next: Token | undefined,
  of: FormatSection,
): string {
  if (type === 'DBNUM') return '';
  // Older files have the yen sign as a backslash, which Japanese fonts draw as one.
  if (raw === '"\\"') return '"¥"';
  if (type === 'LOCALE') return raw.replace(JAPANESE_LOCALE, '-411]').replace('$\\', '$¥');
  if (type === 'DATETIME' && JAPANESE_DATE_CODE.test(raw)) {
    return mark(raw.toLowerCase(), next?.value.startsWith('年') ? '年' : '');
  }
  if (raw === 'A/P') return `"${MARK_START}half:"A/P"${MARK_END}"`;
  if (!of.numerals) return raw;
  if (type === 'STRING') return mark('literal', value);
  const isNamed = type === 'GENERAL' || (of.numerals !== 3 && /^[mdhs]$/i.test(raw));
  return isNamed && type !== 'CHAR' ? `"${MARK_START}named:"${raw}"${MARK_END}"` : raw;
}

function mark(kind: string, text: string | number): string {
  return `"${MARK_START}${kind}:${text}${MARK_END}"`;
}
