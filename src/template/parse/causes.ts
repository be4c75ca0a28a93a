import { type Cause, cause } from '../../problems/cause.ts';
import { didYouMean, nearestNames } from '../../problems/suggest.ts';

export function unclosed(bracket: ')' | '}'): Cause {
  return cause('unclosed', {
    ja: `閉じかっこ「${bracket}」がありません。`,
    en: `The closing "${bracket}" is missing.`,
  });
}

export const missingName = cause(
  'bad-command',
  { ja: '$(..) の後にフィールドコードがありません。', en: 'No field code follows $(..).' },
  { ja: '$(..)(フィールドコード) のように書いてください。', en: 'Write it as $(..)(field code).' },
);

export function takesNoOption(option: string): Cause {
  return cause(
    'bad-command',
    {
      ja: `このコマンドには「,${option}」を付けられません。`,
      en: `This command takes no ",${option}".`,
    },
    { ja: 'カンマからかっこの前までを消してください。', en: 'Remove it.' },
  );
}

export function unknownTimeZone(name: string): Cause {
  return cause(
    'unknown-time-zone',
    { ja: `「${name}」というタイムゾーンはありません。`, en: `There is no time zone "${name}".` },
    {
      ja: 'UTC、GMT+1:00、Asia/Bangkok のように書いてください。',
      en: 'Write it like UTC, GMT+1:00 or Asia/Bangkok.',
    },
  );
}

export function unknownSymbology(name: string, known: readonly string[]): Cause {
  return cause(
    'unknown-barcode',
    {
      ja: `「${name}」というバーコードの種類はありません。`,
      en: `There is no bar code "${name}".`,
    },
    { ja: `${known.join('、')} から選んでください。`, en: `Choose one of ${known.join(', ')}.` },
  );
}

export const badChoice = cause(
  'bad-if',
  { ja: '$IF の書き方が正しくありません。', en: 'This $IF is not written correctly.' },
  {
    ja: '$IF(フィールドコード)$("比べる値")$("一致したとき")$("それ以外") のように書いてください。',
    en: 'Write it as $IF(field code)$("value to match")$("if it matches")$("if not").',
  },
);

export const markerNotAlone = cause(
  'marker-not-alone',
  {
    ja: '$FOREACH、$WHEN、$END は、ほかの文字と同じセルには書けません。',
    en: '$FOREACH, $WHEN and $END cannot share a cell with other text.',
  },
  { ja: '1 つずつ別のセルに書いてください。', en: 'Give each a cell of its own.' },
);

export function unknownOption(word: string, known: readonly string[]): Cause {
  return cause(
    'unknown-option',
    {
      ja: `「${word}」は繰り返しのオプションではありません。`,
      en: `"${word}" is not an option of a loop.`,
    },
    didYouMean(nearestNames(word, known)) ?? {
      ja: `使えるのは ${known.join('、')} と、0..9 のような範囲です。`,
      en: `The options are ${known.join(', ')}, and a slice such as 0..9.`,
    },
  );
}

export function badSize(option: string): Cause {
  return cause(
    'bad-option',
    {
      ja: `${option} には 1 から 1,048,576 までの整数を指定します。`,
      en: `${option} takes a whole number from 1 to 1,048,576.`,
    },
    { ja: `(${option} 20) のように書いてください。`, en: `Write it like (${option} 20).` },
  );
}
