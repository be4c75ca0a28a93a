import { type Cause, cause, type Localized } from '../../problems/cause.ts';

export function unknownField(name: string, advice: Localized = CHECK_THE_CODE): Cause {
  const reason = {
    ja: `「${name}」というフィールドコードはありません。`,
    en: `No field has the code "${name}".`,
  };
  return cause('unknown-field', reason, advice);
}

export const CHECK_THE_CODE = {
  ja: 'アプリのフォーム設定でフィールドコードを確かめてください。',
  en: "Check the field's code in the app's form settings.",
};

export function isALabel(code: string): Localized {
  return {
    ja: `それはフィールド名です。フィールドコードの「${code}」を書いてください。`,
    en: `That is the field's label. Write its code, ${code}.`,
  };
}

export function isAColumn(table: string, column: string): Localized {
  return {
    ja: `それは「${table}」の列です。$FOREACH(${table}) と $END の間に書くか、$(${table})(0)(${column}) のように書いてください。`,
    en: `It is a column of ${table}. Write it between $FOREACH(${table}) and $END, or as $(${table})(0)(${column}).`,
  };
}

export function unknownMember(name: string, known: readonly string[]): Cause {
  return cause(
    'unknown-member',
    {
      ja: `この値に「${name}」という項目はありません。`,
      en: `This value has no member "${name}".`,
    },
    known.length > 0
      ? { ja: `使えるのは ${known.join('、')} です。`, en: `It has ${known.join(', ')}.` }
      : undefined,
  );
}

export function onlyInLoop(name: string): Cause {
  return cause(
    'outside-loop',
    {
      ja: `「${name}」を使える繰り返しの中ではありません。`,
      en: `This is not inside a loop that has "${name}".`,
    },
    {
      ja: '$FOREACH と $END の間に書くか、フィールドコードを指定してください。$key は group の中で、$item は値のリストの繰り返しの中で使えます。',
      en: 'Write it between $FOREACH and $END, or name a field. $key needs the option group, and $item a loop over a list of values.',
    },
  );
}

export function onlyInColumnLoop(name: string): Cause {
  return cause(
    'outside-loop',
    {
      ja: `「${name}」は、$FORCOL が繰り返す列の中でしか使えません。`,
      en: `"${name}" can be used only in a column that $FORCOL repeats.`,
    },
    {
      ja: '$FORCOL と同じ列に書いてください。複数の列を繰り返すには、$FORCOL のセルをその幅に結合します。',
      en: 'Write it in the same column as $FORCOL. To repeat several columns, merge the cell of $FORCOL across them.',
    },
  );
}

export function notOneValue(code: string | undefined): Cause {
  const name = code ?? '…';
  return cause(
    'not-one-value',
    {
      ja: '複数の項目を持つため、そのままではセルに入れられません。',
      en: 'This has fields of its own, and cannot go into one cell.',
    },
    {
      ja: `$FOREACH(${name}) で繰り返すか、$(${name})(0)(列のフィールドコード) のように項目を指定してください。`,
      en: `Repeat it with $FOREACH(${name}), or name one of them, as in $(${name})(0)(column).`,
    },
  );
}

export const pictureNotAlone = cause(
  'picture-not-alone',
  {
    ja: '画像やバーコードは、セルに 1 つだけ置けます。シート名、ヘッダー、図形には置けません。',
    en: 'A picture or a code goes in a cell, one to a cell: not in a sheet name, header or shape.',
  },
  { ja: '1 つずつ別のセルに書いてください。', en: 'Give each a cell of its own.' },
);
