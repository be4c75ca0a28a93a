import type { ReportButton } from '../../settings/schema.ts';

// The words for a report button's options, on the screen and in the design document.

export const SCREENS = {
  detail: { ja: 'レコード詳細', en: 'Record' },
  list: { ja: 'レコード一覧', en: 'List' },
  mobile: { ja: 'モバイル版にも表示', en: 'On mobile too' },
};

export const FORMATS = {
  xlsx: { ja: 'Excel', en: 'Excel' },
  pdf: { ja: 'PDF', en: 'PDF' },
  ask: { ja: '使う人が選ぶ', en: "The user's choice" },
};

export const PREVIEW = { ja: '出力の前にプレビューを表示', en: 'Show a preview first' };

export const KEEP_PICTURES = {
  ja: '写真を縮小せず、元のサイズのまま使う',
  en: 'Keep photos at their original size',
};

export const DESTINATIONS = {
  download: { ja: 'ダウンロード', en: 'Download' },
  save: { ja: '添付ファイルフィールドに保存', en: 'Save to an attachment field' },
};

export const SAVE_MODES = {
  add: { ja: '残して追加する', en: 'Keep it, and add' },
  replace: { ja: '置き換える', en: 'Replace it' },
};

export const LIST_OUTPUTS = {
  combined: { ja: '1つのファイルにまとめる', en: 'One file for all the records' },
  'per-record': { ja: 'レコードごとにファイルを作る', en: 'A file per record' },
  'per-group': { ja: 'グループごとにファイルを作る', en: 'A file per group' },
};

export const SAVE_COMBINED = { ja: 'まとめたファイルも保存する', en: 'Save the combined file too' };

export function destinationsOf({ download, saveTo }: ReportButton): (keyof typeof DESTINATIONS)[] {
  return (['download', 'save'] as const).filter((each) => (each === 'save' ? saveTo : download));
}
