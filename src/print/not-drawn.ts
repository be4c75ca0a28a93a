import { type Cause, cause, type Localized } from '../problems/cause.ts';

const AS_PICTURE: Localized = {
  ja: 'PNG の画像に置き換えるか、Excel 形式で出力してください。',
  en: 'Replace it with a PNG picture, or make an Excel file instead.',
};
const AS_EXCEL: Localized = {
  ja: '必要な場合は、Excel 形式で出力してください。',
  en: 'If it is needed, make an Excel file instead.',
};

/** All that Excel prints and we do not: its name in Japanese and English, and the way round. */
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
    'タイムライン、または表示内容がファイルに保存されていない SmartArt・スライサー・埋め込みオブジェクト',
    'A timeline, or SmartArt, a slicer or an embedded object whose look is not stored in the file,',
    AS_PICTURE,
  ],
  picture: [
    '壊れている画像や、対応していない形式の画像',
    'A picture that is damaged, or of a kind that cannot be read,',
    AS_PICTURE,
  ],
  'picture-part': ['EMF・WMF 画像の一部', 'A part of an EMF or WMF picture', AS_PICTURE],
  'picture-effect': [
    'JPEG・EMF・WMF 画像の色の補正や透明色',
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
    'この種類のコントロール（セルにリンクされた ActiveX コントロールなど）',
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
    ja: `${ja}は、PDF とプレビューには反映されません。`,
    en: `${en} is left out of the PDF and the preview.`,
  };
  return cause(`${thing}-not-drawn`, reason, advice);
}

export function pivotNotRefreshed(): Cause {
  return cause(
    'pivot-not-refreshed',
    {
      ja: 'ピボットテーブルは再集計されません。PDF とプレビューには、テンプレートを保存したときの値が表示されます。',
      en: 'The PivotTable is not refreshed. The PDF and the preview show the values that it had when the template was saved.',
    },
    {
      ja: 'Excel 形式で出力して Excel から印刷するか、SUMIFS などの数式で集計してください。',
      en: 'Make an Excel file and print that from Excel, or sum with formulas such as SUMIFS.',
    },
  );
}
