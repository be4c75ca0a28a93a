import { excerpt } from '../../messages/expression.ts';
import { type Cause, cause, type Localized } from '../../problems/cause.ts';

const ADVICE = {
  number: {
    ja: '数値の書式は "#,##0"、"0.0%"、"#,###;▲#,###" のように書きます。数字や記号を文字として出すには \' で囲んでください。',
    en: 'Number patterns look like "#,##0", "0.0%" or "#,###;▲#,###". Put literal digits and signs in \' quotes.',
  },
  letter: {
    ja: '日付の書式は "yyyy年M月d日(E)"、和暦は "ggge年" のように書きます。英字を文字として出すには \' で囲んでください。',
    en: 'Date patterns look like "yyyy-MM-dd", or "ggge年" for the era. Put literal letters in \' quotes.',
  },
  month: {
    ja: '月は大文字の MM です。小文字の mm は分を表します。',
    en: 'The month is MM in capitals; mm is the minute.',
  },
  day: {
    ja: '日は小文字の dd です。大文字の DD は 1 月 1 日からの日数を表します。',
    en: 'The day of the month is dd in lower case; DD is the day of the year.',
  },
  english: {
    ja: '英語の曜日や月の名前 (ddd、mmm) は使えません。曜日は aaa、月は m です。',
    en: "Excel's English names, ddd and mmm, are not available. The day of the week is aaa, and the month m.",
  },
  era: {
    ja: '和暦の書式では {0} {6} {7} が元号、{1} が年、{2} が月、{3} が日です。',
    en: 'In an era pattern {0}, {6} and {7} are the era, {1} the year, {2} the month and {3} the day.',
  },
  quote: { ja: "' の対応を確認してください。", en: "Check that the ' quotes pair up." },
} satisfies Record<string, Localized>;

export type PatternHint = keyof typeof ADVICE;

export function badPattern(pattern: string, hint: PatternHint): Cause {
  return cause(
    'bad-pattern',
    {
      ja: `書式「${excerpt(pattern)}」は使えません。`,
      en: `The pattern "${excerpt(pattern)}" can't be used.`,
    },
    ADVICE[hint],
  );
}

export function patternTooLong(limit: number): Cause {
  return cause('bad-pattern', {
    ja: `書式が上限の ${limit} 文字を超えています。`,
    en: `The pattern is past the limit of ${limit} characters.`,
  });
}

export function beforeMeiji(): Cause {
  return cause('before-meiji', {
    ja: '明治より前の日付は、和暦にできません。',
    en: 'A date before the Meiji era has no era name here.',
  });
}
