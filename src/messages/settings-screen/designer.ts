import { type Cause, cause, type Localized } from '../../problems/cause.ts';

// The designer ("Edit on screen"). Its proposals' reasons and its problems are in ../design.ts.

/** The bar above the sheet, and the one below it. */
export const TOOLBAR_WORDS = {
  fillIn: { ja: 'おまかせで割り当てる', en: 'Fill in for me' },
  undo: { ja: '元に戻す', en: 'Undo' },
  redo: { ja: 'やり直す', en: 'Redo' },
  sampleRecord: { ja: '見本のレコード', en: 'Sample record' },
  showResult: { ja: '結果を表示', en: 'Show the result' },
  zoom: { ja: '表示倍率', en: 'Zoom' },
  fitWidth: { ja: '幅に合わせる', en: 'Fit the width' },
  isCut: {
    ja: 'シートが大きいため、左上の部分だけを表示しています。',
    en: 'The sheet is large, so only its top left part is shown.',
  },
  makingResult: { ja: '結果を作成しています…', en: 'Making the result…' },
  sheetForScreenReaders: {
    ja: 'シート。矢印キーで移動、Shiftと矢印キーで範囲を選択、Enterでフィールドを選び、スペースで表示方法を選びます。',
    en: 'Sheet. Arrow keys move, Shift and an arrow select, Enter picks a field, and Space chooses how it is shown.',
  },
};

/** The list of fields on the left. */
export const FIELD_PANEL_WORDS = {
  title: { ja: 'フィールド', en: 'Fields' },
  search: { ja: 'フィールドを検索', en: 'Find a field' },
  noMatch: { ja: '一致するフィールドはありません。', en: 'No field matches.' },
  recordGroup: { ja: 'レコード', en: 'Record' },
  otherGroup: { ja: 'その他', en: 'Other' },
  builtIn: {
    lineNumber: { ja: '連番', en: 'Line number' },
    now: { ja: '出力した日', en: 'Date of output' },
    userName: { ja: '出力したユーザー', en: 'User who made the report' },
  },
};

/** The selected cell, on the right. */
export const CELL_PANEL_WORDS = {
  emptyCell: { ja: '空のセル', en: 'Empty cell' },
  hints: {
    nothing: {
      ja: '左の一覧でフィールドをクリックすると、このセルに入ります。セルへドラッグしても置けます。',
      en: 'Click a field on the left to put it in this cell, or drag it onto any cell.',
    },
    constant: {
      ja: 'この文字は、そのまま出力されます。フィールドを選ぶと置き換わります。',
      en: 'This is printed as it is. Pick a field to replace it.',
    },
    formula: {
      ja: 'この数式は、出力するときに計算されます。フィールドを選ぶと置き換わります。',
      en: 'This formula is computed for each report. Pick a field to replace it.',
    },
    command: {
      ja: 'Excelで書かれたコマンドです。変更せずに、そのまま残します。',
      en: 'This command was written in Excel, and is left as it is.',
    },
    field: {
      ja: 'このアプリのフィールドではありません。フィールドを選ぶと置き換わります。',
      en: "This is not one of the app's fields. Pick a field to replace it.",
    },
  },
  howItShows: { ja: '表示方法', en: 'Show as' },
  displays: {
    value: { ja: 'そのまま', en: 'As it is' },
    date: { ja: 'セルの表示形式', en: "Cell's format" },
    'date-slashes': { ja: 'スラッシュ', en: 'Slashes' },
    'date-hyphens': { ja: 'ハイフン', en: 'Hyphens' },
    'date-kanji': { ja: '年月日', en: 'Japanese' },
    'date-weekday': { ja: '曜日付き', en: 'With weekday' },
    'date-era': { ja: '和暦', en: 'Japanese era' },
    'year-month': { ja: '年月', en: 'Year and month' },
    year: { ja: '年だけ', en: 'Year' },
    'era-year': { ja: '和暦の年だけ', en: 'Year of the era' },
    month: { ja: '月だけ', en: 'Month' },
    day: { ja: '日だけ', en: 'Day' },
    thousands: { ja: '桁区切り', en: 'With commas' },
    'yen-sign': { ja: '¥付き', en: 'With ¥' },
    'yen-word': { ja: '円付き', en: 'In yen (円)' },
    picture: { ja: '画像', en: 'Picture' },
    qr: { ja: 'QRコード', en: 'QR code' },
    barcode: { ja: 'バーコード', en: 'Bar code' },
    stamp: { ja: '印鑑', en: 'Stamp' },
    link: { ja: 'リンク', en: 'Link' },
  },
  withHonorific: (word: string): Localized => ({ ja: `「${word}」付き`, en: `With ${word}` }),
  cannotEncode: { ja: 'この値には使えません', en: 'Cannot hold this value' },
  rounded: {
    ja: '小数は、四捨五入して整数で表示されます。計算には元の値が使われます。',
    en: 'Decimals are shown rounded to a whole number. Formulas still use the exact value.',
  },
  clear: { ja: 'セルを空にする', en: 'Clear the cell' },
  textBefore: { ja: '前に付ける文字', en: 'Text before' },
  textAfter: { ja: '後に付ける文字', en: 'Text after' },
};

/** The form's lines, under the selected cell. */
export const LINES_PANEL_WORDS = {
  title: { ja: '明細', en: 'Line items' },
  howTo: {
    ja: 'テーブルなどを並べるには、見出しと合計を除いた明細の行を、ドラッグして選びます。',
    en: "To list a table, drag over the form's lines, without their heading and totals.",
  },
  question: (top: number, bottom: number): Localized => ({
    ja: `${top}～${bottom}行目に、何を並べますか？`,
    en: `What do rows ${top} to ${bottom} list?`,
  }),
  rowsPerLine: { ja: '1件あたりの行数', en: 'Rows in each line' },
  description: (name: string, count: number): Localized => ({
    ja: `「${name}」を、1行目と同じ形で並べます。${count}件より少なければ空の行が残り、多ければ行が増えます。`,
    en: `These lines list "${name}", and each looks like the first. With fewer than ${count} items, the remaining lines stay blank. With more, lines are added.`,
  }),
  stop: { ja: '繰り返しをやめる', en: 'Stop repeating' },
  writtenInExcel: {
    ja: 'この繰り返しはExcelで書かれています。範囲はExcelで変更してください。',
    en: 'This loop was written in Excel. Change its rows there.',
  },
};

/** What the lines repeat for, when that is no table. */
export const LIST_RECORDS: Localized = { ja: '一覧のレコード', en: 'Records of the list' };

/** What "Fill in for me" proposes. */
export const PROPOSAL_WORDS = {
  title: { ja: '割り当ての候補', en: 'Proposals' },
  hint: {
    ja: '正しくない候補は、フィールドを選び直すか、チェックを外してください。',
    en: 'If a proposal is wrong, pick another field or untick it.',
  },
  none: {
    ja: '候補は見つかりませんでした。セルをクリックして、フィールドを選んでください。',
    en: 'There is nothing to propose. Click a cell and pick its field.',
  },
  noField: { ja: '（割り当てない）', en: '(No field)' },
  decline: { ja: '反映しない', en: 'Not now' },
  clearSample: { ja: '記入例を消す', en: 'Clear the sample' },
  accept: (count: number): Localized => ({ ja: `${count}件を反映`, en: `Accept ${count}` }),
};

/** The count of problems, saving and leaving. */
export const DESIGNER_WORDS = {
  problemCount: (count: number): Localized => ({
    ja: `問題${count}件`,
    en: count === 1 ? '1 problem' : `${count} problems`,
  }),
  save: { ja: 'テンプレートを保存', en: 'Save the template' },
  proposalsLeft: {
    ja: '割り当ての候補をまだ反映していません。このまま保存すると、候補はテンプレートに入りません。',
    en: 'You have not accepted the proposals. If you save now, they will not be in the template.',
  },
  problemsLeft: {
    ja: 'テンプレートに次の問題があります。帳票が正しく出力されないおそれがあります。',
    en: 'The template has these problems, and reports may come out wrong.',
  },
  saveAnyway: { ja: 'このまま保存', en: 'Save anyway' },
  keepEditing: { ja: '編集を続ける', en: 'Keep editing' },
  discard: {
    title: { ja: '変更の破棄', en: 'Discard the changes' },
    question: {
      ja: 'テンプレートへの変更は、まだ保存されていません。破棄しますか？',
      en: 'Your changes to the template are not saved. Discard them?',
    },
    action: { ja: '破棄する', en: 'Discard' },
  },
};

// Why an action of the designer was not carried out.

export const noSheetToDesign = cause(
  'no-sheet-to-design',
  {
    ja: 'このブックには、表示されているワークシートがありません。',
    en: 'This workbook has no visible worksheet.',
  },
  { ja: 'Excelでシートを再表示してください。', en: 'Unhide a sheet in Excel.' },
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
      en: `These lines have a column with the same field code, so the record's "${label}" cannot go here.`,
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
    ja: 'レコードを1件追加してから、もう一度お試しください。テンプレートはこのまま保存できます。',
    en: 'Add a record, then try again. You can save the template as it is.',
  },
);
