// What the PDF and the preview say: why no pages can be made, and what the pages leave out.

import { type Cause, cause, type Localized } from '../problems/cause.ts';

const count = (number: number): string => String(number).replace(/\B(?=(\d{3})+$)/g, ',');

// No PDF or preview can be made. These appear in the failure dialog and on the command line.

const FEWER_RECORDS: Localized = {
  ja: 'レコードを絞り込むか、印刷範囲を見直すか、Excel形式で出力してください。',
  en: 'Choose fewer records, check the print area, or make an Excel file instead.',
};

export function tooManyPages(limit: number, sheet: string): Cause {
  return cause(
    'too-many-pages',
    {
      ja: `シート「${sheet}」で、PDFの上限の${count(limit)}ページを超えました。`,
      en: `At the sheet "${sheet}", the PDF goes over the limit of ${count(limit)} pages.`,
    },
    FEWER_RECORDS,
  );
}

export function tooMuchToPrint(megabytes: number): Cause {
  return cause(
    'too-much-to-print',
    {
      ja: `シートのデータが、PDFにできる上限の${megabytes}MB（展開後）を超えています。`,
      en: `The sheets are over the limit for a PDF, which is ${megabytes} MB unpacked.`,
    },
    FEWER_RECORDS,
  );
}

/** `notice` says why the workbook's only content was left out, if it had any. */
export function nothingToPrint(notice: Cause | undefined): Cause {
  return cause(
    'nothing-to-print',
    {
      ja: `印刷する内容がありません。${notice?.reason.ja ?? ''}`,
      en: `There is nothing to print. ${notice?.reason.en ?? ''}`.trim(),
    },
    notice?.advice ?? {
      ja: 'シートが空でないか、非表示になっていないかを確認してください。',
      en: 'Check that the sheets are neither empty nor hidden.',
    },
  );
}

// The font file for PDF cannot be used. These also appear on the settings screen.

const ANOTHER_FONT: Localized = {
  ja: 'IPAexゴシックなど、埋め込みのできるTTF・OTF・TTCファイルを指定してください。',
  en: 'Choose a TTF, OTF or TTC file that may be embedded, such as IPAex Gothic.',
};

export function notAFont(): Cause {
  const reason = {
    ja: 'PDF用のフォントファイルがTTF・OTF・TTCのいずれでもありません。WOFFやZIPは使えません。',
    en: 'The font file for PDF is not a TTF, OTF or TTC file. WOFF and ZIP files cannot be used.',
  };
  return cause('not-a-font', reason, ANOTHER_FONT);
}

export function damagedFont(): Cause {
  const reason = {
    ja: 'PDF用のフォントファイルが壊れているため、読み込めません。',
    en: 'The font file for PDF is damaged and cannot be read.',
  };
  return cause('damaged-font', reason, ANOTHER_FONT);
}

export function fontForbidsEmbedding(name: string): Cause {
  const reason = {
    ja: `フォント「${name}」は、使う文字だけをPDFに埋め込むことを許可していません。`,
    en: `The font "${name}" does not permit a subset of it to be embedded in a PDF.`,
  };
  return cause('font-forbids-embedding', reason, ANOTHER_FONT);
}

export function unusableOutlines(name: string): Cause {
  const reason = {
    ja: `フォント「${name}」は、カラー・ビットマップ・可変OTFのいずれかのため、PDFに埋め込めません。`,
    en: `The font "${name}" is a colour, bitmap or variable OTF font, which cannot be embedded.`,
  };
  return cause('unusable-font', reason, ANOTHER_FONT);
}

// Notices about cells and pages. They are listed beside the preview, and before a PDF is delivered.

/** What is drawn for a character that the font lacks. */
export type StandIn = 'standard-font' | 'base-form' | 'geta' | 'up-to-reader';

const STAND_INS: Readonly<Record<StandIn, Localized>> = {
  'standard-font': {
    ja: 'フォントにないため、標準のフォントで表示します',
    en: 'is not in the font, and is shown in the standard font',
  },
  'base-form': {
    ja: 'フォントにないため、通常の字形で表示します',
    en: 'is not in the font, and is shown in its ordinary form',
  },
  geta: {
    ja: 'フォントにないため、「〓」と表示します',
    en: 'is not in the font, and is shown as 〓',
  },
  'up-to-reader': {
    ja: 'PDFを開く環境によっては表示されません',
    en: 'does not show in every PDF reader',
  },
};

export function missingCharacter(character: string, standIn: StandIn): Cause {
  const codes = [...character]
    .map((each) => `U+${each.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`)
    .join(' ');
  return cause(
    'missing-character',
    {
      ja: `文字「${character}」（${codes}）は、${STAND_INS[standIn].ja}。`,
      en: `The character "${character}" (${codes}) ${STAND_INS[standIn].en}.`,
    },
    {
      ja: 'この文字を含むフォントファイルをPDF用に設定してください。',
      en: 'Choose a font file for PDF that has this character.',
    },
  );
}

export function noResult(): Cause {
  return cause(
    'formula-without-result',
    {
      ja: '数式の結果を計算できなかったため、PDFでは空欄になります。',
      en: 'The formula has no result, so the cell is blank in the PDF.',
    },
    {
      ja: '別の関数に置き換えるか、Excel形式で出力してExcelから印刷してください。',
      en: 'Use other functions, or make an Excel file and print that from Excel.',
    },
  );
}

export function textCut(): Cause {
  return cause(
    'text-cut',
    {
      ja: '文字がセルや図形に収まらず、途中で切れています。',
      en: 'The text does not fit, and is cut off.',
    },
    {
      ja: '幅や高さを広げるか、「折り返して全体を表示する」または「縮小して全体を表示する」を設定してください。',
      en: 'Make the cell or shape larger, or set Wrap Text or Shrink to Fit.',
    },
  );
}

export function valueHidden(): Cause {
  return cause(
    'value-hidden',
    {
      ja: '値を表示できず、「###」になっています。',
      en: 'The value cannot be shown, and reads ###.',
    },
    {
      ja: '列の幅を広げてください。日付や時刻の場合は、負の値でないかも確認してください。',
      en: 'Widen the column. If it is a date or a time, check that it is not negative.',
    },
  );
}

export function unknownPrintArea(): Cause {
  return cause(
    'unknown-print-area',
    {
      ja: '印刷範囲の数式からこのシートのセル範囲を求められないため、シート全体を印刷します。',
      en: 'The formula of the print area gives no range of cells on this sheet, so the whole sheet is printed.',
    },
    { ja: '印刷範囲を設定し直してください。', en: 'Set the print area again.' },
  );
}

export function unknownPaper(code: number, used: string): Cause {
  return cause(
    'unknown-paper',
    {
      ja: `用紙サイズ（番号${code}）の寸法が不明なため、${used}で出力します。`,
      en: `The size of paper number ${code} is not known, so ${used} is used.`,
    },
    {
      ja: 'ページ設定で、A4やB5などの定形サイズを選んでください。',
      en: 'Choose a standard size, such as A4 or B5, in Page Setup.',
    },
  );
}

// Notices about what Excel prints and Sashikomi does not.

const AS_PICTURE: Localized = {
  ja: 'PNGの画像に置き換えるか、Excel形式で出力してください。',
  en: 'Replace it with a PNG picture, or make an Excel file instead.',
};
const AS_EXCEL: Localized = {
  ja: '必要な場合は、Excel形式で出力してください。',
  en: 'If it is needed, make an Excel file instead.',
};

/** Each entry has a name in Japanese, a name in English, and advice. */
const THINGS = {
  chart: [
    'この種類のグラフ（等高線、補助円、ウォーターフォール、ヒストグラムなど）',
    'A chart of this type, such as a surface, pie of pie, waterfall or histogram,',
    AS_EXCEL,
  ],
  'chart-part': [
    'グラフの一部（近似曲線の数式や予測、画像の塗りつぶし、データテーブルのいずれか）',
    "A part of a chart (a trendline's equation or forecast, a picture fill, or a data table)",
    AS_EXCEL,
  ],
  shape: ['この種類の図形', 'A shape of this kind', AS_PICTURE],
  object: [
    'タイムライン、または表示内容がファイルに保存されていないSmartArt・スライサー・埋め込みオブジェクト',
    'A timeline, or SmartArt, a slicer or an embedded object whose look is not stored in the file,',
    AS_PICTURE,
  ],
  picture: [
    '壊れている画像や、対応していない形式の画像',
    'A picture that is damaged, or of a kind that cannot be read,',
    AS_PICTURE,
  ],
  'picture-part': ['EMF・WMF画像の一部', 'A part of an EMF or WMF picture', AS_PICTURE],
  'picture-effect': [
    'JPEG・EMF・WMF画像の色の補正や透明色',
    'The recolouring or transparent colour of a JPEG, EMF or WMF picture',
    AS_PICTURE,
  ],
  'linked-picture': [
    'リンク先のセルを表示できない図',
    'A linked picture whose cells cannot be shown',
    AS_EXCEL,
  ],
  'cell-picture': [
    'セル内の読み込めない画像や、株式などのデータ型',
    'A picture in a cell that cannot be read, or a data type such as Stocks,',
    AS_EXCEL,
  ],
  control: [
    'この種類のコントロール（セルにリンクされたActiveXコントロールなど）',
    'A control of this kind, such as an ActiveX control that is linked to a cell,',
    AS_EXCEL,
  ],
  comment: ['シートの末尾に印刷するメモ', 'The list of notes at the end of the sheet', AS_EXCEL],
  sparkline: [
    'データが見つからないスパークライン',
    'A sparkline whose data cannot be found',
    AS_EXCEL,
  ],
  condition: [
    '条件を計算できない条件付き書式',
    'A conditional format whose condition cannot be computed',
    AS_EXCEL,
  ],
  'table-style': [
    'ブックに定義されていないテーブルスタイル',
    'A table style that the workbook does not define',
    AS_EXCEL,
  ],
  phonetic: [
    '縦書きや回転した文字のふりがな',
    'A phonetic guide of vertical or rotated text',
    AS_EXCEL,
  ],
  view: ['シートの「右から左へ表示」や「数式の表示」', 'Right-to-Left or Show Formulas', AS_EXCEL],
  'black-and-white': [
    'カラー画像に対する「白黒印刷」の設定',
    'The Black and White setting, for a picture in colour,',
    AS_EXCEL,
  ],
} as const;

export function notDrawn(thing: keyof typeof THINGS): Cause {
  const [ja, en, advice] = THINGS[thing];
  const reason = {
    ja: `${ja}は、PDFとプレビューには反映されません。`,
    en: `${en} is left out of the PDF and the preview.`,
  };
  return cause(`${thing}-not-drawn`, reason, advice);
}

export function pivotNotRefreshed(): Cause {
  return cause(
    'pivot-not-refreshed',
    {
      ja: 'ピボットテーブルは再集計されません。PDFとプレビューには、テンプレートを保存したときの値が表示されます。',
      en: 'The PivotTable is not refreshed. The PDF and the preview show the values that it had when the template was saved.',
    },
    {
      ja: 'Excel形式で出力してExcelから印刷するか、SUMIFSなどの数式で集計してください。',
      en: 'Make an Excel file and print that from Excel, or sum with formulas such as SUMIFS.',
    },
  );
}

// Notices about charts.

export const damagedChart = cause(
  'chart-damaged',
  {
    ja: 'グラフを読み込めないため、PDFとプレビューには表示されません。',
    en: 'A chart cannot be read, and is left out of the PDF and the preview.',
  },
  {
    ja: 'テンプレートをExcelで開き、グラフを作り直してください。',
    en: 'Open the template in Excel, and make the chart again.',
  },
);

export const chartTooLarge = cause(
  'chart-too-large',
  {
    ja: 'グラフの値と項目名が上限の100,000個を超えるため、PDFとプレビューには表示されません。',
    en: 'A chart has more than 100,000 values and category names, and is left out of the PDF and the preview.',
  },
  {
    ja: 'レコードを絞り込むか、Excel形式で出力してください。',
    en: 'Choose fewer records, or make an Excel file instead.',
  },
);

export const chartValueUnknown = cause(
  'chart-value-unknown',
  {
    ja: 'グラフが参照するセルに、計算できない数式があります。その値は、PDFとプレビューのグラフでは空欄になります。',
    en: 'A chart reads a formula that cannot be computed. Its value is blank in the chart of the PDF and the preview.',
  },
  {
    ja: '計算できる関数で数式を書き直すか、Excel形式で出力してください。',
    en: 'Rewrite the formula with functions that Sashikomi can compute, or make an Excel file instead.',
  },
);

export const legendCut = cause(
  'chart-legend-cut',
  {
    ja: 'グラフの凡例が入りきらないため、一部の項目が表示されません。',
    en: "A chart's legend has no room for all its entries, and shows only the first.",
  },
  {
    ja: 'テンプレートで、グラフか凡例を大きくしてください。',
    en: 'Make the chart or its legend larger in the template.',
  },
);

/** Ends the list when there are more than ten notices of one kind. */
export function moreOfTheKind({ code, reason }: Cause, more: number): Cause {
  return cause(code, {
    ja: `同じ種類の注意が、ほかに${count(more)}件あります（例: ${reason.ja}）`,
    en: `There are ${count(more)} more notices of this kind, such as: ${reason.en}`,
  });
}

// Excel's own words for the parts of a chart that the author did not name. They are printed in the
// language of the workbook, and must stay as Excel has them.

export const CHART_WORDS = {
  series: { ja: '系列', en: 'Series' },
  title: { ja: 'グラフ タイトル', en: 'Chart Title' },
  axisTitle: { ja: '軸ラベル', en: 'Axis Title' },
} as const;

export const DISPLAY_UNIT_NAMES = {
  hundreds: { ja: '百', en: 'Hundreds' },
  thousands: { ja: '千', en: 'Thousands' },
  tenThousands: { ja: '万', en: 'x 10000' },
  hundredThousands: { ja: '十万', en: 'x 100000' },
  millions: { ja: '百万', en: 'Millions' },
  tenMillions: { ja: '千万', en: 'x 10000000' },
  hundredMillions: { ja: '億', en: 'x 100000000' },
  billions: { ja: '十億', en: 'Billions' },
  trillions: { ja: '兆', en: 'Trillions' },
} as const;

export const LINEAR_TRENDLINE: Localized = { ja: '線形', en: 'Linear' };

export const TRENDLINE_NAMES = new Map<string | undefined, Localized>([
  ['exp', { ja: '指数', en: 'Expon.' }],
  ['log', { ja: '対数', en: 'Log.' }],
  ['poly', { ja: '多項式', en: 'Poly.' }],
  ['power', { ja: '累乗', en: 'Power' }],
  ['movingAvg', { ja: '区間移動平均', en: 'per. Mov. Avg.' }],
]);
