// What is wrong with an expression: in ${…}, in a loop's option, or in a condition on the settings
// screen. Each has a code for programs, a reason and, where there is a likely fix, advice.

import { type Cause, cause, type Localized } from '../problems/cause.ts';
import { didYouMean, excerpt } from './common.ts';

// How the expression is written. A position counts characters from 1.

export function unexpectedToken(text: string, position: number, hint: SyntaxHint): Cause {
  return cause(
    'expression-syntax',
    text === ''
      ? {
          ja: `式が途中で終わっています（${position}文字目）。`,
          en: `The expression ends too soon, at character ${position}.`,
        }
      : {
          ja: `式の${position}文字目の「${excerpt(text)}」は、ここには書けません。`,
          en: `"${excerpt(text)}" is out of place at character ${position} of the expression.`,
        },
    SYNTAX_ADVICE[hint],
  );
}

export type SyntaxHint = keyof typeof SYNTAX_ADVICE;

const SYNTAX_ADVICE = {
  operator: {
    ja: '値の間には演算子（「+」や「&」など）かカンマを入れ、文字列は二重引用符（"）で囲んでください。',
    en: 'Put an operator (such as + or &) or a comma between values, and put text in double quotes (").',
  },
  value: {
    ja: 'ここにはフィールドコード、数値、二重引用符（"）で囲んだ文字列、関数のいずれかを書いてください。',
    en: 'Write a field code, a number, quoted text or a function here.',
  },
  logic: {
    ja: '「かつ」は「&&」、「または」は「||」と書いてください。',
    en: 'Write && for "and", and || for "or".',
  },
  comparison: {
    ja: '比較には「==」「!=」「<」「<=」「>」「>=」を使ってください。',
    en: 'Compare with == != < <= > or >=.',
  },
  equalsSign: { ja: '式の先頭に「=」は不要です。', en: 'An expression does not begin with =.' },
  index: {
    ja: '行の番号は「明細.0.金額」のようにピリオドでつないでください。',
    en: 'Join an index with dots, as in items.0.price.',
  },
  choice: {
    ja: '場合分けは「IF(条件, 値1, 値2)」と書いてください。',
    en: 'Write a choice as IF(condition, value1, value2).',
  },
  percent: {
    ja: '「%」は割り算の余りです。10%は0.1と書いてください。',
    en: '% is the remainder of a division. Write 0.1 for 10%.',
  },
  separator: {
    ja: '数値は1000のように桁区切りなしで書いてください。',
    en: 'Write numbers without separators, as in 1000.',
  },
  bracket: { ja: 'かっこの対応を確認してください。', en: 'Check that the brackets pair up.' },
} satisfies Record<string, Localized>;

export function unclosedBracket(closer: string, position: number): Cause {
  return cause(
    'expression-syntax',
    {
      ja: `式の${position}文字目のかっこが閉じられていません。`,
      en: `The bracket at character ${position} of the expression is never closed.`,
    },
    { ja: `「${closer}」を追加してください。`, en: `Add the closing "${closer}".` },
  );
}

export function unclosedText(position: number): Cause {
  return cause(
    'expression-syntax',
    {
      ja: `式の${position}文字目から始まる文字列が閉じられていません。`,
      en: `The text that begins at character ${position} of the expression is never closed.`,
    },
    {
      ja: '終わりに引用符を追加してください。文字列の中の「\\」は「\\\\」と書きます。',
      en: 'Add the closing quote. Inside text, write \\\\ for a \\.',
    },
  );
}

export function expressionTooLong(limit: number): Cause {
  return cause(
    'expression-too-long',
    {
      ja: `式が上限の${limit}文字を超えています。`,
      en: `The expression exceeds the limit of ${limit} characters.`,
    },
    { ja: '複数の式に分けてください。', en: 'Split it into several expressions.' },
  );
}

export function expressionTooDeep(limit: number, position: number): Cause {
  return cause(
    'expression-too-deep',
    {
      ja: `式の${position}文字目で、入れ子が上限の${limit}段を超えています。`,
      en: `At character ${position}, the expression nests deeper than the limit of ${limit}.`,
    },
    { ja: '複数の式に分けてください。', en: 'Split it into several expressions.' },
  );
}

// Calling a function

export function unknownFunction(name: string, position: number, nearest: readonly string[]): Cause {
  return cause(
    'unknown-function',
    {
      ja: `式の${position}文字目の「${excerpt(name)}」という関数はありません。`,
      en: `There is no function "${excerpt(name)}" (character ${position} of the expression).`,
    },
    didYouMean(nearest) ?? {
      ja: '関数の一覧を確認してください。Excelの関数は、セルの数式として書けば使えます。',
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
      ja: `式の${position}文字目の${name}に、引数が${given}個指定されています。`,
      en: `${name}, at character ${position} of the expression, is given ${given} argument${given === 1 ? '' : 's'}.`,
    },
    { ja: `${name}の引数は${allowed.ja}です。`, en: `${name} takes ${allowed.en}.` },
  );
}

/** These end the sentence "ROUND takes …" above. */
export const ARGUMENT_COUNTS = {
  exactly: (count: number): Localized => ({ ja: `${count}個`, en: String(count) }),
  atLeast: (least: number): Localized => ({ ja: `${least}個以上`, en: `${least} or more` }),
  between: (least: number, most: number): Localized => ({
    ja: `${least}～${most}個`,
    en: `${least} to ${most}`,
  }),
  either: (least: number, most: number): Localized => ({
    ja: `${least}個または${most}個`,
    en: `${least} or ${most}`,
  }),
  inPairs: (least: number): Localized => ({
    ja: `${least}個、${least + 2}個、${least + 4}個…のいずれか`,
    en: `${least}, ${least + 2}, ${least + 4} and so on`,
  }),
};

/** Puts the function, and the argument if it is known, in front of another reason. */
export function inArgument(inner: Cause, name: string, index: number | undefined): Cause {
  const place: Localized =
    index === undefined
      ? { ja: name, en: name }
      : { ja: `${name}の${index + 1}番目の引数`, en: `${name}, argument ${index + 1}` };
  return {
    ...inner,
    reason: { ja: `${place.ja}: ${inner.reason.ja}`, en: `${place.en}: ${inner.reason.en}` },
  };
}

export function outOfRange(text: string, least: string | number, most?: string | number): Cause {
  const value = excerpt(text);
  return cause(
    'out-of-range',
    most === undefined
      ? {
          ja: `${value}は指定できません。${least}以上にしてください。`,
          en: `${value} is less than ${least}.`,
        }
      : {
          ja: `${value}は指定できません。${least}以上${most}以下にしてください。`,
          en: `${value} is outside the range ${least} to ${most}.`,
        },
  );
}

export function notOneOf(text: string, choices: readonly string[]): Cause {
  return cause(
    'unknown-choice',
    {
      ja: `「${excerpt(text)}」は指定できません。`,
      en: `"${excerpt(text)}" is not allowed here.`,
    },
    {
      ja: `${choices.join('、')}のいずれかを指定してください。`,
      en: `Give one of ${choices.join(', ')}.`,
    },
  );
}

export function noRequest(): Cause {
  return cause('no-request', {
    ja: 'この関数は、レコード追加画面の初期値でだけ使えます。',
    en: 'This works only in the initial values of a new record.',
  });
}

/** The template's author writes the second sentence, as the argument of ERROR. */
export function refusedByTemplate(japanese: string, english: string): Cause {
  return cause('refused-by-template', {
    ja: `このテンプレートでは使えない値です。${japanese}`,
    en: `The template does not accept this value. ${english}`,
  });
}

// A value of the wrong kind

export function numberExpected(text: string): Cause {
  return cause('not-a-number', {
    ja: `「${excerpt(text)}」は数値として読み取れません。`,
    en: `"${excerpt(text)}" is not a number.`,
  });
}

export function integerExpected(text: string): Cause {
  return cause(
    'not-an-integer',
    {
      ja: `「${excerpt(text)}」は整数ではありません。`,
      en: `"${excerpt(text)}" is not an integer.`,
    },
    {
      ja: '小数はVALUEで数値にしてから、ROUNDなどで丸めてください。',
      en: 'Turn a decimal into a number with VALUE, then round it with ROUND or the like.',
    },
  );
}

export function dateExpected(text: string): Cause {
  return cause(
    'not-a-date',
    {
      ja: `「${excerpt(text)}」は日付として読み取れません。`,
      en: `"${excerpt(text)}" is not a date.`,
    },
    {
      ja: '日付フィールドか、「"2026-04-05"」の形の文字列を指定してください。',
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
      ja: '「区分 == "A"」や「NOT(ISBLANK(備考))」のように書いてください。',
      en: 'Write a test, such as kind == "A" or NOT(ISBLANK(note)).',
    },
  );
}

export function dateAsNumber(text: string): Cause {
  return cause(
    'date-as-number',
    {
      ja: `日付や時刻（${text}）は、そのままでは数値として計算できません。`,
      en: `A date or time (${text}) cannot be used as a number.`,
    },
    {
      ja: '30日後は「MOVEDAY(日付, 30)」、シリアル値は「VALUE(日付)」で求められます。',
      en: 'MOVEDAY(date, 30) is 30 days later, and VALUE(date) is the serial number.',
    },
  );
}

export function listAsOne(): Cause {
  return cause(
    'list-as-one-value',
    {
      ja: '値が1つ必要なところに、テーブルの列などの複数の値が指定されています。',
      en: "A list, such as a table's column, stands where one value is needed.",
    },
    {
      ja: '合計は「SUM(明細.金額)」、先頭の行は「明細.0.金額」と書きます。繰り返しの中では列のフィールドコードだけを書きます。',
      en: "Write SUM(items.price) for the total or items.0.price for the first row. Inside a loop, write the column's code alone.",
    },
  );
}

export function notComparable(a: string, b: string): Cause {
  return cause('not-comparable', {
    ja: `「${excerpt(a)}」と「${excerpt(b)}」は種類が違うため、比較できません。`,
    en: `"${excerpt(a)}" and "${excerpt(b)}" are of different kinds and cannot be compared.`,
  });
}

export function differentLengths(first: number, second: number): Cause {
  return cause(
    'lists-differ',
    {
      ja: `リストの長さが違います（${first}件と${second}件）。`,
      en: `The lists differ in length: ${first} and ${second} items.`,
    },
    {
      ja: '「明細.区分」と「明細.金額」のように、同じテーブルの列を指定してください。',
      en: 'Give columns of the same table, such as items.kind and items.price.',
    },
  );
}

// Numbers and dates

export function divisionByZero(): Cause {
  return cause(
    'division-by-zero',
    {
      ja: '0または空欄で割ることはできません。',
      en: 'A number cannot be divided by 0 or a blank.',
    },
    {
      ja: '「IF(数量 == 0, "", 金額 / 数量)」のように場合分けしてください。',
      en: 'Test for it first, as in IF(count == 0, "", total / count).',
    },
  );
}

export function numberTooLarge(digits: number): Cause {
  return cause('number-too-large', {
    ja: `数値が上限の${digits}桁を超えています。`,
    en: `The number exceeds the limit of ${digits} digits.`,
  });
}

export function pastTheCalendar(firstYear: number): Cause {
  return cause('date-out-of-range', {
    ja: `日付が${firstYear}年から9999年までの範囲を超えています。`,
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
    ja: `期間が上限の${days}日を超えています。`,
    en: `The period exceeds the limit of ${days} days.`,
  });
}

// The patterns of TEXT

export function badPattern(pattern: string, hint: PatternHint): Cause {
  return cause(
    'bad-pattern',
    {
      ja: `書式「${excerpt(pattern)}」は使えません。`,
      en: `The pattern "${excerpt(pattern)}" cannot be used.`,
    },
    PATTERN_ADVICE[hint],
  );
}

export type PatternHint = keyof typeof PATTERN_ADVICE;

const PATTERN_ADVICE = {
  number: {
    ja: '数値の書式は「"#,##0"」「"0.0%"」「"#,###;▲#,###"」のように書きます。数字や記号を文字として出力するには、一重引用符（\'）で囲んでください。',
    en: 'Number patterns look like "#,##0", "0.0%" or "#,###;▲#,###". Put literal digits and signs in single quotes (\').',
  },
  letter: {
    ja: '日付の書式は「"yyyy年M月d日(E)"」、和暦は「"ggge年"」のように書きます。英字を文字として出力するには、一重引用符（\'）で囲んでください。',
    en: 'Date patterns look like "yyyy-MM-dd", or "ggge年" for the era. Put literal letters in single quotes (\').',
  },
  month: {
    ja: '月は大文字のMMです。小文字のmmは分を表します。',
    en: 'The month is MM in capitals; mm is the minute.',
  },
  day: {
    ja: '日は小文字のddです。大文字のDDは1月1日からの日数を表します。',
    en: 'The day of the month is dd in lower case; DD is the day of the year.',
  },
  english: {
    ja: '英語の曜日や月の名前（ddd、mmm）は使えません。曜日はaaa、月はmです。',
    en: "Excel's English names, ddd and mmm, are not available. The day of the week is aaa, and the month m.",
  },
  era: {
    ja: '和暦の書式では、{0}、{6}、{7}が元号、{1}が年、{2}が月、{3}が日です。',
    en: 'In an era pattern {0}, {6} and {7} are the era, {1} the year, {2} the month and {3} the day.',
  },
  quote: {
    ja: "一重引用符（'）の対応を確認してください。",
    en: "Check that the single quotes (') pair up.",
  },
} satisfies Record<string, Localized>;

export function patternTooLong(limit: number): Cause {
  return cause('bad-pattern', {
    ja: `書式が上限の${limit}文字を超えています。`,
    en: `The pattern exceeds the limit of ${limit} characters.`,
  });
}

export function beforeMeiji(): Cause {
  return cause('before-meiji', {
    ja: '明治より前の日付は、和暦にできません。',
    en: 'A date before the Meiji era cannot be shown with a Japanese era.',
  });
}

// Text functions

export function resultTooLong(limit: number): Cause {
  return cause('result-too-long', {
    ja: `結果が上限の${limit}文字を超えます。`,
    en: `The result would exceed the limit of ${limit} characters.`,
  });
}

export function badRegex(pattern: string): Cause {
  return cause(
    'bad-regex',
    {
      ja: `正規表現「${excerpt(pattern)}」を読み取れません。`,
      en: `The regular expression "${excerpt(pattern)}" cannot be read.`,
    },
    {
      ja: 'かっこの対応を確認してください。先読み・後読み、後方参照、1000回を超える繰り返しは使えません。',
      en: 'Check its brackets. Lookaround, backreferences and counts over 1000 are not supported.',
    },
  );
}

export function regexTooLong(limit: number): Cause {
  return cause('regex-too-costly', {
    ja: `正規表現が上限の${limit}文字を超えています。`,
    en: `The regular expression exceeds the limit of ${limit} characters.`,
  });
}

export function regexTooCostly(): Cause {
  return cause(
    'regex-too-costly',
    {
      ja: '正規表現の検索が、処理量の上限を超えます。',
      en: 'This search would take more work than a regular expression is allowed.',
    },
    {
      ja: '正規表現を簡単にするか、LEFTなどで対象の文字列を短くしてください。',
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
      ja: `${part}は、ライセンスが必要な住所辞書がないと求められないため、使えません。`,
      en: `${part} needs a licensed address book, and is not supported.`,
    },
    {
      ja: `${available.join('、')}は使えます。`,
      en: `These parts are available: ${available.join(', ')}.`,
    },
  );
}
