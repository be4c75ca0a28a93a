import { type Cause, cause } from '../../problems/cause.ts';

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

export const markerNotAlone = cause(
  'marker-not-alone',
  {
    ja: '$FOREACH、$WHEN、$END は、ほかの文字と同じセルには書けません。',
    en: '$FOREACH, $WHEN and $END cannot share a cell with other text.',
  },
  { ja: '1 つずつ別のセルに書いてください。', en: 'Give each a cell of its own.' },
);
