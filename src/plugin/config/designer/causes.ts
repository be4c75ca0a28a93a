import { type Cause, cause } from '../../../problems/cause.ts';

export const noSheetToDesign = cause(
  'no-sheet-to-design',
  {
    ja: 'このブックには、表示されているワークシートがありません。',
    en: 'This workbook has no visible worksheet.',
  },
  { ja: 'Excel でシートを再表示してください。', en: 'Unhide a sheet in Excel.' },
);

export function belongsInLines(label: string, table?: string): Cause {
  return cause(
    'belongs-in-lines',
    {
      ja: `「${label}」は、明細の行に置く項目です。`,
      en: `"${label}" belongs in the form's lines.`,
    },
    {
      ja: `先に明細の行をドラッグして選び、${table ? `「${table}」` : '繰り返す対象'}を選んでください。`,
      en: `First drag over the form's lines, and choose ${table ? `"${table}"` : 'what they list'}.`,
    },
  );
}

export function hiddenByColumn(label: string): Cause {
  return cause(
    'hidden-by-column',
    {
      ja: `この明細には同じフィールドコードの列があるので、レコードの「${label}」は置けません。`,
      en: `These lines have a column with the same field code, so the record's "${label}" can't go here.`,
    },
    { ja: '明細の外のセルに置いてください。', en: 'Put it in a cell outside the lines.' },
  );
}

export const noRecordToShow = cause(
  'no-record-to-show',
  {
    ja: 'このアプリには、結果の表示に使えるレコードがありません。',
    en: 'This app has no record to show the result with.',
  },
  {
    ja: 'レコードを 1 件追加してから、もう一度お試しください。テンプレートはこのまま保存できます。',
    en: 'Add a record, then try again. You can save the template as it is.',
  },
);
