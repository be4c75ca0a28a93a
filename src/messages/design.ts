import { cause, type Cause, type Localized } from '../problems/cause.ts';

// What the designer says about a form. The words of its screen are in settings-screen/designer.ts.

/** Why "Fill in for me" proposes an edit. Each shows under its proposal. */
export const PROPOSAL_REASONS = {
  beforeHonorific: (word: string): Localized => ({
    ja: `「${word}」の前に入る宛名です。`,
    en: `It is the name that comes before ${word}.`,
  }),
  belowLabel: (text: string): Localized => ({
    ja: `「${text}」の下のセルです。`,
    en: `It is below "${text}".`,
  }),
  rightOfLabel: (text: string): Localized => ({
    ja: `「${text}」の右のセルです。`,
    en: `It is to the right of "${text}".`,
  }),
  endOfPeriod: (label: string): Localized => ({
    ja: `「${label}」の「～」の前後です。`,
    en: `It is one end of "${label}".`,
  }),
  addressSample: {
    ja: '宛名の上にある住所の記入例です。',
    en: "It is a sample of the addressee's address.",
  },
  photoBox: { ja: '写真を貼る枠です。', en: 'It is a box for a photo.' },
  sampleWithoutField: (label: string): Localized => ({
    ja: `「${label}」に記入例が残っています。対応するフィールドは見つかりません。`,
    en: `"${label}" holds a sample, and no field matches it.`,
  }),
  afterLabelInCell: (label: string): Localized => ({
    ja: `「${label}」の後ろに入ります。`,
    en: `It follows "${label}" in the same cell.`,
  }),
  documentDate: { ja: '書類の上部にある日付です。', en: 'It is the date at the head of the form.' },
  columnWithoutField: (text: string): Localized => ({
    ja: `「${text}」の列に記入例が残っています。対応するフィールドは見つかりません。`,
    en: `The column "${text}" holds samples, and no field matches it.`,
  }),
  headingsMatch: (headings: readonly string[], table: string | undefined): Localized => ({
    ja: `見出し「${headings.join('」「')}」が、${table === undefined ? 'このアプリのフィールド' : `「${table}」の列`}と一致します。`,
    en: `The headings ${headings.join(', ')} match ${table === undefined ? "this app's fields" : `the columns of "${table}"`}.`,
  }),
};

// Why an edit is refused.

export function noSuchPlace(place: string): Cause {
  return cause('no-such-place', {
    ja: `「${place}」は、このブックにありません。`,
    en: `This workbook has no "${place}".`,
  });
}

export function noSuchField(field: string, cell: string): Cause {
  return cause(
    'no-such-field',
    {
      ja: `${cell}では、フィールド「${field}」を使えません。`,
      en: `The field "${field}" cannot be used in ${cell}.`,
    },
    {
      ja: 'テーブルの列は、そのテーブルを繰り返す明細行に置いてください。',
      en: "A table's column belongs in the lines that repeat for that table.",
    },
  );
}

export function inTableHeading(cell: string): Cause {
  return cause(
    'in-table-heading',
    {
      ja: `${cell}はExcelのテーブルの見出し行か集計行なので、ここでは変更できません。`,
      en: `${cell} is in the header or total row of an Excel table, and cannot be changed here.`,
    },
    { ja: 'Excelで変更してください。', en: 'Change it in Excel.' },
  );
}

export function inArrayFormula(cell: string): Cause {
  return cause(
    'in-array-formula',
    {
      ja: `${cell}は複数のセルにわたる数式の一部なので、ここでは変更できません。`,
      en: `${cell} is part of a formula that fills several cells, and cannot be changed here.`,
    },
    { ja: 'Excelで変更してください。', en: 'Change it in Excel.' },
  );
}

export function isMarker(cell: string): Cause {
  return cause(
    'is-marker',
    {
      ja: `${cell}は繰り返しや条件の範囲を示しているので、ここでは変更できません。`,
      en: `${cell} marks where a loop or a condition starts or ends, and cannot be changed here.`,
    },
    { ja: 'Excelで変更してください。', en: 'Change it in Excel.' },
  );
}

export function unevenLines(rows: number, rowsPerLine: number): Cause {
  return cause(
    'uneven-lines',
    {
      ja: `選んだ${rows}行は、${rowsPerLine}行ずつの明細に分けられません。`,
      en: `The ${rows} rows cannot be divided into lines of ${rowsPerLine} rows.`,
    },
    {
      ja: '見出しと合計を除いて、明細の行だけを選んでください。',
      en: 'Select just the lines, without the heading and the totals.',
    },
  );
}

export function alreadyMarked(cell: string): Cause {
  return cause(
    'already-marked',
    {
      ja: `選んだ行には、Excelで書いた繰り返しがあります（${cell}）。`,
      en: `Those rows have a loop that was written in Excel (${cell}).`,
    },
    {
      ja: 'ほかの行を選ぶか、その繰り返しをExcelで変更してください。',
      en: 'Select other rows, or change that loop in Excel.',
    },
  );
}

export function mergeCrossesLines(merge: string): Cause {
  return cause(
    'merge-crosses-lines',
    {
      ja: `結合セル${merge}が、明細の区切りをまたいでいます。`,
      en: `The merged cells ${merge} run from one line into another row.`,
    },
    {
      ja: '明細の行だけを選び、1件あたりの行数を確認してください。解決しないときは、Excelで結合を解除してください。',
      en: 'Select just the lines, and check the number of rows in each. If that does not help, unmerge the cells in Excel.',
    },
  );
}

// What would come out wrong in a report. These show in the designer's list of problems.

export const repeatedOnEveryLine = cause(
  'repeated-on-every-line',
  {
    ja: 'この内容は、明細のすべての行に出力されます。',
    en: 'This will be printed on every line.',
  },
  {
    ja: '記入例なら、フィールドを選ぶか、セルを空にしてください。',
    en: 'If it is a sample, pick a field for it or clear the cell.',
  },
);

export const leftOutOfLines = cause(
  'left-out-of-lines',
  {
    ja: '明細はすべて1行目と同じ形になるので、この内容は出力されません。',
    en: 'Every line is a copy of the first, so this will not be printed.',
  },
  {
    ja: '記入例なら、セルを空にしてください。必要な内容なら、この行を除いて明細を選び直してください。',
    en: 'If it is a sample, clear the cell. If it is needed, select the lines again without this row.',
  },
);

export const drawingInLines = cause(
  'drawing-in-lines',
  {
    ja: 'ここにある図形や画像は明細の行の中にあるので、行ごとに繰り返されるか、出力されません。',
    en: 'A shape or picture starts here, among the lines, so it will be repeated or left out.',
  },
  {
    ja: 'Excelで、左上の角が明細より上か下になるように動かしてください。',
    en: 'In Excel, move its top left corner above or below the lines.',
  },
);

export const readsAnotherLine = cause(
  'reads-another-line',
  {
    ja: 'この数式は明細のほかの行を参照しているので、繰り返すと正しく計算されません。',
    en: 'This formula reads another line, and would be wrong once the lines repeat.',
  },
  {
    ja: 'この列にフィールドを選ぶか、ExcelでOFFSETを使った数式に直してください。',
    en: 'Pick a field for this column, or rewrite the formula with OFFSET in Excel.',
  },
);

export function readsSomeLines(reference: string): Cause {
  return cause(
    'reads-some-lines',
    {
      ja: `この数式は明細の途中の行（${reference}）を参照しているので、正しく計算されません。`,
      en: `This formula reads a line other than the first (${reference}), and would be wrong.`,
    },
    {
      ja: 'このセルにフィールドを選ぶか、Excelで明細の全行を範囲にしたSUMなどに直してください。',
      en: 'Pick a field for this cell, or in Excel make it a SUM or the like over all the lines.',
    },
  );
}

export function textInFormula(formulaCell: string): Cause {
  return cause(
    'text-in-formula',
    {
      ja: `前後に文字を付けた値は文字列になるので、${formulaCell}の数式で計算できません。`,
      en: `Text before or after this value turns it into text, so the formula in ${formulaCell} cannot calculate with it.`,
    },
    { ja: '前後の文字を消してください。', en: 'Remove the text before and after it.' },
  );
}

export const outsidePrintArea = cause(
  'outside-print-area',
  {
    ja: 'このセルは印刷範囲の外にあるので、PDFには出力されません。',
    en: 'This cell is outside the print area, so a PDF will not show it.',
  },
  {
    ja: 'ほかのセルに置くか、Excelで印刷範囲を広げてください。',
    en: 'Use another cell, or widen the print area in Excel.',
  },
);
