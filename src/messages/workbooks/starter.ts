import type { Localized } from '../../problems/cause.ts';

// The starter template, which has every field of an app in place.

/** Some of these hold commands, which must stay as they are. */
export const STARTER_WORDS = {
  printedOn: {
    ja: '出力日: ${TEXT(TODAY(), "yyyy/MM/dd")}',
    en: 'Printed on ${TEXT(TODAY(), "yyyy-MM-dd")}',
  },

  // The names of the sheets.
  recordSheet: { ja: '#レコード$($id)', en: '#Record $($id)' },
  listSheet: { ja: '一覧', en: 'List' },
  tableSheet: (number: number): Localized => ({ ja: `テーブル${number}`, en: `Table ${number}` }),
  detailsSheet: { ja: 'レコード情報', en: 'Record details' },
};
