import { excerpt } from '../../messages/expression.ts';
import { type Cause, cause } from '../../problems/cause.ts';

export function badRegex(pattern: string): Cause {
  return cause(
    'bad-regex',
    {
      ja: `正規表現「${excerpt(pattern)}」を読み取れません。`,
      en: `The regular expression "${excerpt(pattern)}" can't be read.`,
    },
    {
      ja: 'かっこの対応を確認してください。先読み・後読み、後方参照、1000 回を超える繰り返しは使えません。',
      en: 'Check its brackets. Lookaround, backreferences and counts over 1000 are not supported.',
    },
  );
}

export function regexTooLong(limit: number): Cause {
  return cause('regex-too-costly', {
    ja: `正規表現が上限の ${limit} 文字を超えています。`,
    en: `The regular expression is past the limit of ${limit} characters.`,
  });
}

export function regexTooCostly(): Cause {
  return cause(
    'regex-too-costly',
    {
      ja: '正規表現の検索が、処理量の上限を超えます。',
      en: 'This search would be past the limit on work for a regular expression.',
    },
    {
      ja: '正規表現を簡単にするか、LEFT などで対象の文字列を短くしてください。',
      en: 'Simplify the pattern, or shorten the text with LEFT.',
    },
  );
}

export function nothingLeftToDraw(): Cause {
  return cause('nothing-to-draw', {
    ja: 'すべての英数字が除外されています。',
    en: 'Every letter and digit is excluded.',
  });
}

export function needsAddressBook(part: string, available: readonly string[]): Cause {
  return cause(
    'needs-address-book',
    {
      ja: `${part} を求めるには、ライセンスの必要な住所辞書が必要なため、対応していません。`,
      en: `${part} needs a licensed address book, and is not supported.`,
    },
    {
      ja: `${available.join('、')} は使えます。`,
      en: `These work without one: ${available.join(', ')}.`,
    },
  );
}
