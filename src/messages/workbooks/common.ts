import type { Localized } from '../../problems/cause.ts';

// What both the starter template and the design document write.

/** The types of field, as kintone's form editor names them. */
export const FIELD_TYPE_NAMES: Readonly<Record<string, Localized>> = {
  SINGLE_LINE_TEXT: { ja: '文字列（1行）', en: 'Text' },
  MULTI_LINE_TEXT: { ja: '文字列（複数行）', en: 'Text area' },
  RICH_TEXT: { ja: 'リッチエディター', en: 'Rich text' },
  NUMBER: { ja: '数値', en: 'Number' },
  CALC: { ja: '計算', en: 'Calculated' },
  RADIO_BUTTON: { ja: 'ラジオボタン', en: 'Radio button' },
  CHECK_BOX: { ja: 'チェックボックス', en: 'Check box' },
  MULTI_SELECT: { ja: '複数選択', en: 'Multi-choice' },
  DROP_DOWN: { ja: 'ドロップダウン', en: 'Drop-down' },
  DATE: { ja: '日付', en: 'Date' },
  TIME: { ja: '時刻', en: 'Time' },
  DATETIME: { ja: '日時', en: 'Date and time' },
  FILE: { ja: '添付ファイル', en: 'Attachment' },
  LINK: { ja: 'リンク', en: 'Link' },
  USER_SELECT: { ja: 'ユーザー選択', en: 'User selection' },
  ORGANIZATION_SELECT: { ja: '組織選択', en: 'Department selection' },
  GROUP_SELECT: { ja: 'グループ選択', en: 'Group selection' },
  REFERENCE_TABLE: { ja: '関連レコード一覧', en: 'Related records' },
  LOOKUP: { ja: 'ルックアップ', en: 'Lookup' },
  SUBTABLE: { ja: 'テーブル', en: 'Table' },
  GROUP: { ja: 'グループ', en: 'Field group' },
  RECORD_NUMBER: { ja: 'レコード番号', en: 'Record number' },
  CREATOR: { ja: '作成者', en: 'Created by' },
  CREATED_TIME: { ja: '作成日時', en: 'Created datetime' },
  MODIFIER: { ja: '更新者', en: 'Updated by' },
  UPDATED_TIME: { ja: '更新日時', en: 'Updated datetime' },
  STATUS: { ja: 'ステータス', en: 'Status' },
  STATUS_ASSIGNEE: { ja: '作業者', en: 'Assignee' },
  CATEGORY: { ja: 'カテゴリー', en: 'Categories' },
  LABEL: { ja: 'ラベル', en: 'Label' },
  SPACER: { ja: 'スペース', en: 'Blank space' },
  HR: { ja: '罫線', en: 'Border' },
};

/** Excel's number format for a date. */
export const DATE_FORMAT = { ja: 'yyyy/mm/dd', en: 'yyyy-mm-dd' };
