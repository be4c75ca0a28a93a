import { didYouMean } from '../../messages/common.ts';
import { excerpt } from '../../messages/expression.ts';
import { type Cause, cause, type Localized } from '../../problems/cause.ts';

const ADVICE = {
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

export type Hint = keyof typeof ADVICE;

/** Positions count characters from 1. */
export function unexpected(text: string, position: number, hint: Hint): Cause {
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
    ADVICE[hint],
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

export function sourceTooLong(limit: number): Cause {
  return cause(
    'expression-too-long',
    {
      ja: `式が上限の ${limit} 文字を超えています。`,
      en: `The expression is past the limit of ${limit} characters.`,
    },
    { ja: '複数の式に分けてください。', en: 'Split it into several.' },
  );
}

export function nestedTooDeep(limit: number, position: number): Cause {
  return cause(
    'expression-too-deep',
    {
      ja: `式の ${position} 文字目で、入れ子が上限の ${limit} 段を超えています。`,
      en: `At character ${position}, the expression nests deeper than the limit of ${limit}.`,
    },
    { ja: '複数の式に分けてください。', en: 'Split it into several.' },
  );
}
