import { type Cause, cause, type Localized } from '../problems/cause.ts';

const LONGEST_QUOTE = 40;

/** A value cut short enough for a message. */
export function excerpt(text: string): string {
  const characters = Array.from(text.slice(0, 2 * LONGEST_QUOTE + 1));
  return characters.length > LONGEST_QUOTE
    ? `${characters.slice(0, LONGEST_QUOTE).join('')}…`
    : text;
}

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

export function notNumber(text: string): Cause {
  return cause('not-a-number', {
    ja: `「${excerpt(text)}」は数値として読み取れません。`,
    en: `"${excerpt(text)}" is not a number.`,
  });
}

export function notDate(text: string): Cause {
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

export function notTime(text: string): Cause {
  return cause('not-a-time', {
    ja: `「${excerpt(text)}」は日付や時刻として読み取れません。`,
    en: `"${excerpt(text)}" is not a date or a time.`,
  });
}

export function notTruth(text: string): Cause {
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

export function textTooLong(limit: number): Cause {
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

export function notWhole(text: string): Cause {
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
