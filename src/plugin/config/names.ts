import type { Localized } from '../../problems/cause.ts';

/** Shared by the controls and by validation, so that a message names a setting as the screen does. */
export const NAMES = {
  label: { ja: 'ボタン名', en: 'Label' },
  screens: { ja: '表示する画面', en: 'Screens' },
  views: { ja: '表示する一覧', en: 'Views' },
  trigger: { ja: '自動で作成する', en: 'Run it automatically' },
  triggerSaves: { ja: '保存したとき', en: 'On saving' },
  triggerStatuses: { ja: '次のステータスになったとき', en: 'On reaching a status' },
  audience: { ja: '表示する人', en: 'Who sees it' },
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

export const TAB_NAMES = {
  reports: { ja: '帳票ボタン', en: 'Report buttons' },
  template: { ja: 'テンプレート作成', en: 'Making templates' },
  handOver: { ja: '引き継ぎボタン', en: 'Hand-over buttons' },
  initialValues: { ja: '初期値', en: 'Initial values' },
  design: { ja: '設計書', en: 'Design document' },
  general: { ja: '全般', en: 'General' },
} as const satisfies Record<string, Localized>;

export type TabKey = keyof typeof TAB_NAMES;

export const MEMBER_NAMES = {
  users: { ja: 'ユーザー', en: 'Users' },
  groups: { ja: 'グループ', en: 'Groups' },
  organizations: { ja: '組織', en: 'Departments' },
} as const satisfies Record<string, Localized>;

export const UNNAMED: Localized = { ja: '（名前なし）', en: '(no label)' };
