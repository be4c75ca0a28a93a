import { parseValue } from 'numfmt';
import { readMoment } from '../../data/read-moment.ts';
import { type DateSystem, toSerial } from '../../xlsx/serial.ts';
import { dateOf, DAYS_BEFORE_1904 } from './calendar.ts';
import { toFifteenDigits } from './rounding.ts';

export interface DateSettings {
  readonly dateSystem: DateSystem;
  readonly isJapanese: boolean;
  readonly now: number;
}

export interface TypedNumber {
  readonly number: number;
  readonly isMoment: boolean;
}

const PLAIN = /^ *[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,2})? *$/i;
const MIGHT_BE_A_NUMBER =
  /^(?=.*[\d０-９])[ -~¥€£　！-～￥年月日時分秒明治大正昭和平成令元]{1,40}$/;
const ERA_DATE = /^(?:[MTSHR]|\p{Script=Han}{1,2})(?:\d\d?|元)([-/.]|年)\d\d?[-/.月]\d\d?日?$/iu;
const WITHOUT_YEAR = /^(\d\d?)[-/](\d\d?)(?= |$)/;
const MONTH_NAME = /jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec/i;
/** Excel reads a month's name beside numbers in more spellings than numfmt does. */
const NAMED_DATE = new RegExp(
  `^(?:\\d{1,4}[-/., ]*)?(?:${MONTH_NAME.source})[a-z]{0,6}(?:[-/.,: ]*(?:\\d{4}|\\d\\d?)\\b){0,5} *(?:[ap]m?)?$`,
  'i',
);
/**
 * Matches letters other than those of an exponent, AM and PM, so that product codes are never
 * parsed.
 */
const OTHER_LETTERS = /^[a-z]|[b-df-ln-oq-z]/i;
const DATE_FORMATS = [14, 15, 16, 17, 22];
const TIME_FORMATS = [18, 19, 20, 21, 45, 46, 47];

/**
 * Text as Japanese Excel reads it where a number is wanted: `1,200`, `５％`, `2026/4/5`, `9:30`.
 * It is `unsure` where the reading depends on the language that Excel runs in.
 */
export function readTypedNumber(
  typed: string,
  dateSettings: DateSettings,
): TypedNumber | 'unsure' | undefined {
  if (PLAIN.test(typed)) return { number: keepFifteenDigits(typed), isMoment: false };
  if (!MIGHT_BE_A_NUMBER.test(typed)) return undefined;
  const read = readInJapanese(typed, dateSettings);
  const isJapaneseOnly = /[^ -~]|\\|^[MTSHR]\d/i.test(typed);
  return read && isJapaneseOnly && !dateSettings.isJapanese ? 'unsure' : read;
}

function readInJapanese(
  typed: string,
  dateSettings: DateSettings,
): TypedNumber | 'unsure' | undefined {
  const narrow = typed.normalize('NFKC').trim();
  if (ERA_DATE.test(narrow)) {
    const moment = readMoment(narrow, 'UTC');
    return moment && { number: toSerial(moment.ms, dateSettings.dateSystem), isMoment: true };
  }
  const hasMonthName = MONTH_NAME.test(narrow);
  if (!hasMonthName && OTHER_LETTERS.test(narrow)) return undefined;
  if (hasMonthName && !/\d{4}|\d-[a-z]+-\d/i.test(narrow)) {
    return parseValue(narrow) || NAMED_DATE.test(narrow) ? 'unsure' : undefined;
  }
  const text = inWesternSigns(narrow, dateSettings);
  const read = parseValue(text, { locale: hasMonthName ? 'en' : 'ja' });
  if (!read)
    return /[€£]/.test(text) || parseValue(text) || NAMED_DATE.test(text) ? 'unsure' : undefined;
  if (typeof read.value !== 'number') return undefined;
  const format = read.formatId ?? 0;
  const isDate = DATE_FORMATS.includes(format);
  if (format === 16 || (isDate && !hasMonthName && !/^\d{4}/.test(text))) return 'unsure';
  const number = read.value - (isDate && dateSettings.dateSystem === 1904 ? DAYS_BEFORE_1904 : 0);
  if (isDate && number < 0) return undefined;
  return { number, isMoment: isDate || TIME_FORMATS.includes(format) };
}

/** Digits past the fifteenth become zeros; they are not rounded. */
function keepFifteenDigits(plain: string): number {
  if (plain.length <= 15) return Number(plain);
  let seen = 0;
  const kept = plain.replace(/e.*|\d/gi, (digit) => {
    if (digit.length > 1 || (seen === 0 && digit === '0')) return digit;
    return ++seen > 15 ? '0' : digit;
  });
  return toFifteenDigits(Number(kept));
}

function inWesternSigns(text: string, { now, dateSystem }: DateSettings): string {
  return text
    .replace(/^(-?)\\/, '$1¥')
    .replace(/^(\d+)年(\d+)月(?:(\d+)日)?/, (_, y: string, m: string, d = '1') => `${y}/${m}/${d}`)
    .replace(/^(\d+)月(\d+)日/, '$1/$2')
    .replace(
      /(\d+)時(?:(\d+)分(?:(\d+)秒)?)?$/,
      (_, h: string, m = '0', s = '0') => `${h}:${m}:${s}`,
    )
    .replace(WITHOUT_YEAR, (both, month: string) =>
      Number(month) <= 12 ? `${dateOf(now, dateSystem).year}/${both.replace('-', '/')}` : both,
    );
}
