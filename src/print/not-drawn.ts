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
    'SmartArt・スライサー・埋め込みオブジェクト',
    'SmartArt, a slicer or an embedded object',
    AS_PICTURE,
  ],
  picture: [
    'PNG・JPEG・GIF 以外の画像（EMF など）や読み込めない画像',
    'A picture that is not a readable PNG, JPEG or GIF, such as an EMF,',
    AS_PICTURE,
  ],
  'picture-effect': [
    '画像の色の補正や透明色',
    "A picture's recolouring or transparent colour",
    AS_PICTURE,
  ],
  'linked-picture': ['セルにリンクされた図', 'A picture linked to cells', AS_EXCEL],
  'cell-picture': ['セル内に配置された画像', 'A picture placed in a cell', AS_EXCEL],
  control: ['ボタンやリストなどのコントロール', 'A control such as a button or a list', AS_EXCEL],
  'option-link': [
    'オプションボタンとセルのリンク',
    "An option button's link to its cell",
    AS_EXCEL,
  ],
  comment: ['メモ（コメント）', 'A note or comment', AS_EXCEL],
  sparkline: ['スパークライン', 'A sparkline', AS_EXCEL],
  'data-bar': ['データバーやアイコンセット', 'A data bar or an icon set', AS_EXCEL],
  condition: [
    '条件を計算できない条件付き書式',
    'A conditional format whose condition cannot be computed',
    AS_EXCEL,
  ],
  'table-style': [
    '独自のテーブルスタイルやピボットテーブルのスタイル',
    'A custom table style or a PivotTable style',
    AS_EXCEL,
  ],
  phonetic: ['ふりがな', 'A phonetic guide', AS_EXCEL],
  headings: ['行番号と列番号', 'The heading of each row and column', AS_EXCEL],
  view: ['シートの「右から左へ表示」や「数式の表示」', 'Right-to-Left or Show Formulas', AS_EXCEL],
  'black-and-white': ['「白黒印刷」の設定', 'The Black and White setting', AS_EXCEL],
} as const;

export function notDrawn(thing: keyof typeof THINGS): Cause {
  const [ja, en, advice] = THINGS[thing];
  const reason = {
    ja: `${ja}は、PDF とプレビューには反映されません。`,
    en: `${en} is left out of the PDF and the preview.`,
  };
  return cause(`${thing}-not-drawn`, reason, advice);
}
