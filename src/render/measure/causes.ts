import { type Cause, cause } from '../../problems/cause.ts';

const LONGEST_EXCERPT = 20;

/** `text` is the first that does not fit, in the `cell` of the output. */
export function textDoesNotFit(text: string, sheet: string, cell: string, count: number): Cause {
  const characters = [...text.replace(/\s+/g, ' ')];
  const excerpt =
    characters.slice(0, LONGEST_EXCERPT).join('') +
    (characters.length > LONGEST_EXCERPT ? '…' : '');
  const more = count - 1;
  return cause(
    'text-does-not-fit',
    {
      ja:
        `シート「${sheet}」の ${cell} の「${excerpt}」が、高さを固定した枠に収まりません。` +
        (more > 0 ? `収まらないセルは、ほかに ${more} か所あります。` : ''),
      en:
        `"${excerpt}" in ${cell} of the sheet "${sheet}" does not fit in its box of fixed height.` +
        (more > 0 ? ` Nor does the text of ${more} more ${more > 1 ? 'cells' : 'cell'}.` : ''),
    },
    {
      ja: '文字を短くするか、テンプレートの枠を広げるか、フォントを小さくしてください。1 行の文字には「縮小して全体を表示する」も使えます。',
      en: 'Shorten the text, or give the template a larger box or a smaller font. For one line, Shrink to Fit works too.',
    },
  );
}

/** `obstacle` is the cell or the range of the template that rows can't be added to. */
export function cannotAddRows(row: number, obstacle: string): Cause {
  return cause(
    'text-too-tall',
    {
      ja: `${row} 行目の文字が行の高さの上限（409 ポイント）を超え、途中までしか表示されません。テンプレートの ${obstacle} にあるテーブルまたは数式が正しく働かなくなるため、行を追加できません。`,
      en: `The text in row ${row} is taller than a row can be (409 points), and only part of it shows. Rows cannot be added for it, since that would upset the table or the formula at ${obstacle} of the template.`,
    },
    {
      ja: 'セルには全文が入っています。列の幅を広げるか、テーブルを通常の範囲に変換するか、行数を数える数式を $($no) などに置き換えてください。',
      en: 'The cell holds the whole text. Widen the column, convert the table to a range, or replace a formula that counts rows with $($no) or the like.',
    },
  );
}
