import type { Localized } from '../../problems/cause.ts';

// The names of the tabs, the settings and their choices. The controls, the list of faults and the
// design document all use these, so that a setting has one name wherever it is mentioned.

/** The tabs, from left to right. */
export const TAB_NAMES = {
  reports: { ja: '帳票ボタン', en: 'Report buttons' },
  template: { ja: 'テンプレート作成', en: 'Making templates' },
  handOver: { ja: '引き継ぎボタン', en: 'Hand-over buttons' },
  initialValues: { ja: '初期値', en: 'Initial values' },
  design: { ja: '設計書', en: 'Design document' },
  general: { ja: '全般', en: 'General' },
} as const satisfies Record<string, Localized>;

/** The labels of the settings. */
export const SETTING_NAMES = {
  label: { ja: 'ボタン名', en: 'Label' },
  screens: { ja: '表示する画面', en: 'Screens' },
  views: { ja: '表示する一覧', en: 'Views' },
  trigger: { ja: '自動で作成する', en: 'Run it automatically' },
  triggerSaves: { ja: '保存したとき', en: 'On saving' },
  triggerStatuses: { ja: '次のステータスになったとき', en: 'On reaching a status' },
  audience: { ja: '表示するユーザー', en: 'Who sees it' },
  condition: { ja: 'レコードの条件', en: 'Record condition' },
  template: { ja: 'テンプレート', en: 'Template' },
  otherwise: { ja: 'どの値にも当てはまらないとき', en: 'When no value matches' },
  fileName: { ja: 'ファイル名', en: 'File name' },
  delivery: { ja: '出力先', en: 'Destination' },
  groupBy: { ja: 'グループの分け方', en: 'Group by' },
  saveRecord: { ja: '保存先のレコード', en: 'Record to save to' },
  saveField: { ja: '保存先のフィールド', en: 'Field to save to' },
  set: { ja: 'ほかの帳票も一緒に出力する', en: 'Make other documents with it' },
  marks: { ja: '出力後にフィールドを更新する', en: 'Set fields afterwards' },
  updates: { ja: '一覧からレコードを更新する方法', en: "How a list's records are updated" },
  targetApp: { ja: '引き継ぎ先のアプリ', en: 'Target app' },
  fields: { ja: '引き継ぐフィールド', en: 'Fields to hand over' },
  tables: { ja: '引き継ぐテーブル', en: 'Tables to hand over' },
  timeZone: { ja: 'タイムゾーン', en: 'Time zone' },
  pdfFont: { ja: 'PDFのフォント', en: 'PDF font' },
  designTemplate: { ja: '設計書のテンプレート', en: 'Design document template' },
} as const satisfies Record<string, Localized>;

/** The three lists under "Who sees it". */
export const MEMBER_NAMES = {
  users: { ja: 'ユーザー', en: 'Users' },
  groups: { ja: 'グループ', en: 'Groups' },
  organizations: { ja: '組織', en: 'Departments' },
} as const satisfies Record<string, Localized>;

/** Stands for the label of a button that has none yet. */
export const UNNAMED_BUTTON: Localized = { ja: '（名前なし）', en: '(no label)' };

// The choices of a report button, from the top of its form to the bottom.

export const SCREENS = {
  detail: { ja: 'レコード詳細', en: 'Record' },
  list: { ja: 'レコード一覧', en: 'List' },
  mobile: { ja: 'モバイル版にも表示', en: 'On mobile too' },
};

export const SET_OUTPUTS = {
  joined: { ja: '1つのPDFにまとめる', en: 'One PDF for all the templates' },
  separate: { ja: 'テンプレートごとに別のファイルにする', en: 'A file for each template' },
};

/** Names a template of a set. The button's own template is number 1. */
export function nthTemplate(number: number): Localized {
  return { ja: `テンプレート${number}`, en: `Template ${number}` };
}

export const FORMATS = {
  xlsx: { ja: 'Excel', en: 'Excel' },
  pdf: { ja: 'PDF', en: 'PDF' },
  ask: { ja: '出力時に選択', en: 'Choose each time' },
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
  add: { ja: '両方残す', en: 'Keep both' },
  replace: { ja: '置き換える', en: 'Replace it' },
};

export const LIST_OUTPUTS = {
  combined: { ja: '1つのファイルにまとめる', en: 'One file for all the records' },
  'per-record': { ja: 'レコードごとにファイルを作る', en: 'A file per record' },
  'per-group': { ja: 'グループごとにファイルを作る', en: 'A file per group' },
};

export const SAVE_COMBINED = { ja: 'まとめたファイルも保存する', en: 'Save the combined file too' };

export const UPDATE_METHODS = {
  bulk: {
    ja: '100件ずつまとめて（Webhookは送信されない）',
    en: '100 at a time (fires no webhooks)',
  },
  paced: {
    ja: '1件ずつ、毎分50件まで（Webhookをすべて送信）',
    en: 'One by one, 50 a minute (fires every webhook)',
  },
  unpaced: { ja: '1件ずつ、制限なし', en: 'One by one, with no limit' },
};

export const ON_SAVE = {
  create: { ja: 'レコードを追加したとき', en: 'When a record is created' },
  edit: { ja: 'レコードを編集して保存したとき', en: 'When a record is edited and saved' },
};
