import { type Cause, cause } from '../../problems/cause.ts';

export const MOST_CHART_VALUES = 100_000;

/** The chart is left out, with this notice. */
export class Undrawable extends Error {
  readonly notice: Cause;

  constructor(notice: Cause) {
    super(notice.reason.en);
    this.notice = notice;
  }
}

export const damagedChart = cause(
  'chart-damaged',
  {
    ja: 'グラフを読み込めないため、PDF とプレビューには表示されません。',
    en: 'A chart cannot be read, and is left out of the PDF and the preview.',
  },
  {
    ja: 'テンプレートを Excel で開き、グラフを作り直してください。',
    en: 'Open the template in Excel, and make the chart again.',
  },
);

export const chartTooLarge = cause(
  'chart-too-large',
  {
    ja: 'グラフの値と項目名が上限の 100,000 個を超えるため、PDF とプレビューには表示されません。',
    en: 'A chart has more than 100,000 values and category names, and is left out of the PDF and the preview.',
  },
  {
    ja: 'レコードを絞り込むか、Excel 形式で出力してください。',
    en: 'Choose fewer records, or make an Excel file instead.',
  },
);

export const chartValueUnknown = cause(
  'chart-value-unknown',
  {
    ja: 'グラフが参照するセルに、計算できない数式があります。その値は、PDF とプレビューのグラフでは空白になります。',
    en: 'A chart reads a formula that cannot be computed. Its value is blank in the chart of the PDF and the preview.',
  },
  {
    ja: '数式を計算できる関数で書き直すか、Excel 形式で出力してください。',
    en: 'Rewrite the formula with functions that are computed, or make an Excel file instead.',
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
