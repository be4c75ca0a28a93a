import { type Cause, cause, type Localized } from '../problems/cause.ts';
import { didYouMean, excerpt } from './common.ts';

/** The same cause, with the function and the argument in which it arose. */
export function inArgument(inner: Cause, name: string, index: number | undefined): Cause {
  const place: Localized =
    index === undefined
      ? { ja: name, en: name }
      : { ja: `${name} の ${index + 1} 番目の引数`, en: `${name}, argument ${index + 1}` };
  return {
    ...inner,
    reason: { ja: `${place.ja}: ${inner.reason.ja}`, en: `${place.en}: ${inner.reason.en}` },
  };
}

export function numberExpected(text: string): Cause {
  return cause('not-a-number', {
    ja: `「${excerpt(text)}」は数値として読み取れません。`,
    en: `"${excerpt(text)}" is not a number.`,
  });
}

export function dateExpected(text: string): Cause {
  return cause(
    'not-a-date',
    {
      ja: `「${excerpt(text)}」は日付として読み取れません。`,
      en: `"${excerpt(text)}" is not a date.`,
    },
    {
      ja: '日付フィールドか、"2026-04-05" の形の文字列を指定してください。',
      en: 'Give a date field, or text such as "2026-04-05".',
    },
  );
}

export function timeExpected(text: string): Cause {
  return cause('not-a-time', {
    ja: `「${excerpt(text)}」は日付や時刻として読み取れません。`,
    en: `"${excerpt(text)}" is not a date or a time.`,
  });
}

export function conditionExpected(text: string): Cause {
  return cause(
    'not-a-condition',
    {
      ja: `「${excerpt(text)}」は条件として使えません。`,
      en: `"${excerpt(text)}" is neither true nor false.`,
    },
    {
      ja: '区分 == "A" や NOT(ISBLANK(備考)) のように書いてください。',
      en: 'Write a test, such as kind == "A" or NOT(ISBLANK(note)).',
    },
  );
}

export function dateAsNumber(text: string): Cause {
  return cause(
    'date-as-number',
    {
      ja: `日付や時刻（${text}）は、そのままでは数値として計算できません。`,
      en: `A date or time (${text}) can't be used as a number.`,
    },
    {
      ja: '30 日後は MOVEDAY(日付, 30)、シリアル値は VALUE(日付) で求められます。',
      en: 'MOVEDAY(date, 30) is 30 days later, and VALUE(date) is the serial number.',
    },
  );
}

export function listAsOne(): Cause {
  return cause(
    'list-as-one-value',
    {
      ja: '値が 1 つ必要なところに、テーブルの列などの複数の値が指定されています。',
      en: "A list, such as a table's column, stands where one value is needed.",
    },
    {
      ja: '合計は SUM(明細.金額)、先頭の行は 明細.0.金額 と書きます。繰り返しの中では列のフィールドコードだけを書きます。',
      en: "Write SUM(items.price) for the total or items.0.price for the first row. Inside a loop, write the column's code alone.",
    },
  );
}

export function notComparable(a: string, b: string): Cause {
  return cause('not-comparable', {
    ja: `「${excerpt(a)}」と「${excerpt(b)}」は種類が違うため、比較できません。`,
    en: `"${excerpt(a)}" and "${excerpt(b)}" are of different kinds and can't be compared.`,
  });
}

export function divisionByZero(): Cause {
  return cause(
    'division-by-zero',
    {
      ja: '0 または空欄で割ることはできません。',
      en: "A number can't be divided by 0 or a blank.",
    },
    {
      ja: 'IF(数量 == 0, "", 金額 / 数量) のように場合分けしてください。',
      en: 'Test for it first, as in IF(count == 0, "", total / count).',
    },
  );
}

export function numberTooLarge(digits: number): Cause {
  return cause('number-too-large', {
    ja: `数値が上限の ${digits} 桁を超えています。`,
    en: `The number is past the limit of ${digits} digits.`,
  });
}

export function resultTooLong(limit: number): Cause {
  return cause('result-too-long', {
    ja: `結果が上限の ${limit} 文字を超えます。`,
    en: `The result would be past the limit of ${limit} characters.`,
  });
}

export function outOfRange(text: string, least: string | number, most?: string | number): Cause {
  const value = excerpt(text);
  return cause(
    'out-of-range',
    most === undefined
      ? {
          ja: `${value} は指定できません（${least} 以上）。`,
          en: `${value} is less than ${least}.`,
        }
      : {
          ja: `${value} は指定できません（${least} 以上 ${most} 以下）。`,
          en: `${value} is outside the range ${least} to ${most}.`,
        },
  );
}

export function notOneOf(text: string, choices: readonly string[]): Cause {
  return cause(
    'unknown-choice',
    {
      ja: `「${excerpt(text)}」は指定できません。`,
      en: `"${excerpt(text)}" is not a choice here.`,
    },
    {
      ja: `${choices.join('、')} のいずれかを指定してください。`,
      en: `Give one of ${choices.join(', ')}.`,
    },
  );
}

export function integerExpected(text: string): Cause {
  return cause(
    'not-an-integer',
    {
      ja: `「${excerpt(text)}」は整数ではありません。`,
      en: `"${excerpt(text)}" is not an integer.`,
    },
    {
      ja: '小数は VALUE で数値にしてから、ROUND などで丸めてください。',
      en: 'Read a fraction with VALUE, and round it with ROUND.',
    },
  );
}

export function noRequest(): Cause {
  return cause('no-request', {
    ja: 'レコード追加画面の初期値の中でだけ使えます。',
    en: 'This works only in the initial values of a new record.',
  });
}

export function differentLengths(first: number, second: number): Cause {
  return cause(
    'lists-differ',
    {
      ja: `リストの長さが違います（${first} 件と ${second} 件）。`,
      en: `The lists differ in length: ${first} and ${second} items.`,
    },
    {
      ja: '明細.区分 と 明細.金額 のように、同じテーブルの列を指定してください。',
      en: 'Give columns of the same table, such as items.kind and items.price.',
    },
  );
}

const SYNTAX_ADVICE = {
  operator: {
    ja: '値の間には演算子（+ や & など）かカンマを入れ、文字列は " で囲んでください。',
    en: 'Put an operator (such as + or &) or a comma between values, and text in " quotes.',
  },
  value: {
    ja: 'ここにはフィールドコード、数値、" で囲んだ文字列、関数のいずれかを書いてください。',
    en: 'Write a field code, a number, quoted text or a function here.',
  },
  logic: {
    ja: '「かつ」は &&、「または」は || と書いてください。',
    en: 'Write && for "and", and || for "or".',
  },
  comparison: {
    ja: '比較には == != < <= > >= を使ってください。',
    en: 'Compare with == != < <= > or >=.',
  },
  equalsSign: { ja: '式の先頭に = は不要です。', en: 'An expression does not begin with =.' },
  index: {
    ja: '行の番号は 明細.0.金額 のように . でつないでください。',
    en: 'Join an index with dots, as in items.0.price.',
  },
  choice: {
    ja: '場合分けは IF(条件, 値1, 値2) と書いてください。',
    en: 'Write a choice as IF(condition, value1, value2).',
  },
  percent: {
    ja: '% は割り算の余りです。10% は 0.1 と書いてください。',
    en: '% is the remainder of a division. Write 0.1 for 10%.',
  },
  separator: {
    ja: '数値は 1000 のように桁区切りなしで書いてください。',
    en: 'Write numbers without separators, as in 1000.',
  },
  bracket: { ja: 'かっこの対応を確認してください。', en: 'Check that the brackets pair up.' },
} satisfies Record<string, Localized>;

export type SyntaxHint = keyof typeof SYNTAX_ADVICE;

/** Positions count characters from 1. */
export function unexpectedToken(text: string, position: number, hint: SyntaxHint): Cause {
  return cause(
    'expression-syntax',
    text === ''
      ? {
          ja: `式が途中で終わっています（${position} 文字目）。`,
          en: `The expression ends too soon, at character ${position}.`,
        }
      : {
          ja: `式の ${position} 文字目の「${excerpt(text)}」は、ここには書けません。`,
          en: `"${excerpt(text)}" is out of place at character ${position} of the expression.`,
        },
    SYNTAX_ADVICE[hint],
  );
}

export function unclosedBracket(closer: string, position: number): Cause {
  return cause(
    'expression-syntax',
    {
      ja: `式の ${position} 文字目のかっこが閉じられていません。`,
      en: `The bracket at character ${position} of the expression is never closed.`,
    },
    { ja: `${closer} を追加してください。`, en: `Add a ${closer}.` },
  );
}

export function unclosedText(position: number): Cause {
  return cause(
    'expression-syntax',
    {
      ja: `式の ${position} 文字目から始まる文字列が閉じられていません。`,
      en: `The text that begins at character ${position} of the expression is never closed.`,
    },
    {
      ja: '終わりに引用符を追加してください。文字列の中の \\ は \\\\ と書きます。',
      en: 'Add the closing quote. Inside text, write \\\\ for a \\.',
    },
  );
}

export function unknownFunction(name: string, position: number, nearest: readonly string[]): Cause {
  return cause(
    'unknown-function',
    {
      ja: `式の ${position} 文字目の「${excerpt(name)}」という関数はありません。`,
      en: `There is no function "${excerpt(name)}" (character ${position} of the expression).`,
    },
    didYouMean(nearest) ?? {
      ja: '関数の一覧を確認してください。Excel の関数は、セルの数式として書けば使えます。',
      en: "See the list of functions. Excel's own functions work in a cell's formula.",
    },
  );
}

export function wrongArgumentCount(
  name: string,
  position: number,
  given: number,
  allowed: Localized,
): Cause {
  return cause(
    'argument-count',
    {
      ja: `式の ${position} 文字目の ${name} に、引数が ${given} 個指定されています。`,
      en: `${name}, at character ${position} of the expression, is given ${given} argument${given === 1 ? '' : 's'}.`,
    },
    { ja: `${name} の引数は ${allowed.ja}です。`, en: `${name} takes ${allowed.en}.` },
  );
}

export function expressionTooLong(limit: number): Cause {
  return cause(
    'expression-too-long',
    {
      ja: `式が上限の ${limit} 文字を超えています。`,
      en: `The expression is past the limit of ${limit} characters.`,
    },
    { ja: '複数の式に分けてください。', en: 'Split it into several.' },
  );
}

export function expressionTooDeep(limit: number, position: number): Cause {
  return cause(
    'expression-too-deep',
    {
      ja: `式の ${position} 文字目で、入れ子が上限の ${limit} 段を超えています。`,
      en: `At character ${position}, the expression nests deeper than the limit of ${limit}.`,
    },
    { ja: '複数の式に分けてください。', en: 'Split it into several.' },
  );
}

const PATTERN_ADVICE = {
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

export type PatternHint = keyof typeof PATTERN_ADVICE;

export function badPattern(pattern: string, hint: PatternHint): Cause {
  return cause(
    'bad-pattern',
    {
      ja: `書式「${excerpt(pattern)}」は使えません。`,
      en: `The pattern "${excerpt(pattern)}" can't be used.`,
    },
    PATTERN_ADVICE[hint],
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

export function pastTheCalendar(firstYear: number): Cause {
  return cause('date-out-of-range', {
    ja: `日付が ${firstYear} 年から 9999 年までの範囲を超えています。`,
    en: `The date is outside the years ${firstYear} to 9999.`,
  });
}

export function endBeforeStart(start: string, end: string): Cause {
  return cause('end-before-start', {
    ja: `終了日（${end}）が開始日（${start}）より前です。`,
    en: `The end (${end}) is before the start (${start}).`,
  });
}

export function spanTooLong(days: number): Cause {
  return cause('span-too-long', {
    ja: `期間が上限の ${days} 日を超えています。`,
    en: `The period is past the limit of ${days} days.`,
  });
}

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
