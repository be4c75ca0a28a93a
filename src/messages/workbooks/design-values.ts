import { cause, type Localized } from '../../problems/cause.ts';

// How the design document puts an app's settings into words, whichever template it uses.

export const noApps = cause(
  'no-apps',
  { ja: '設計書に載せるアプリが選ばれていません。', en: 'No app was chosen for the document.' },
  { ja: 'アプリを1つ以上選んでください。', en: 'Choose at least one app.' },
);

/** Why a part of the document is empty or may not apply. */
export const DESIGN_NOTES = {
  unnamedApp: (appId: string): Localized => ({ ja: `アプリ${appId}`, en: `App ${appId}` }),
  none: { ja: 'ありません。', en: 'None.' },
  noPermission: {
    ja: '権限がないため、この設定は読み取れませんでした。',
    en: 'This part could not be read, because you have no permission to view it.',
  },
  processIsOff: { ja: 'プロセス管理は無効です。', en: 'Process management is off.' },
  notFromHere: {
    ja: 'この設定は、ここからは読み取れません。このアプリのプラグイン設定画面から出力すると記載されます。',
    en: "This part cannot be read from here. Export from this app's plugin settings to include it.",
  },
  awaitsUpdate: {
    ja: 'これは保存済みの設定です。「アプリを更新」していない変更があるため、運用中の設定とは異なる場合があります。',
    en: 'This is what is saved. The app has changes that await "Update App", so what is live may differ.',
  },
  separator: { ja: '、', en: ', ' },
};

/** The parts of an app's settings, in the list of those that could not be read. */
export const DESIGN_PARTS = {
  app: { ja: 'アプリ情報', en: 'app information' },
  settings: { ja: '一般設定', en: 'general settings' },
  fields: { ja: 'フィールド', en: 'fields' },
  layout: { ja: 'レイアウト', en: 'layout' },
  views: { ja: '一覧', en: 'views' },
  process: { ja: 'プロセス管理', en: 'process management' },
  customization: { ja: 'カスタマイズ', en: 'customization' },
  plugins: { ja: 'プラグイン', en: 'plugins' },
  appRights: { ja: 'アプリのアクセス権', en: 'permissions for the app' },
  recordRights: { ja: 'レコードのアクセス権', en: 'permissions for records' },
  fieldRights: { ja: 'フィールドのアクセス権', en: 'permissions for fields' },
};

/** A field's settings. */
export const FIELD_VALUES = {
  copiedByLookup: (lookup: string): Localized => ({
    ja: `ルックアップ「${lookup}」からコピー`,
    en: `Copied by the lookup "${lookup}"`,
  }),
  choices: { ja: '選択肢', en: 'Choices' },
  formula: { ja: '計算式', en: 'Formula' },
  defaultIsNow: { ja: 'レコード登録時', en: 'When the record is added' },
  webAddress: { ja: 'Webサイトのアドレス', en: 'Web address' },
  telephoneNumber: { ja: '電話番号', en: 'Telephone number' },
  mailAddress: { ja: 'メールアドレス', en: 'E-mail address' },
  shownAsDateAndTime: { ja: '日時で表示', en: 'Shown as date and time' },
  shownAsDate: { ja: '日付で表示', en: 'Shown as a date' },
  shownAsTime: { ja: '時刻で表示', en: 'Shown as a time' },
  shownAsHours: { ja: '時間と分で表示', en: 'Shown in hours and minutes' },
  shownAsDays: { ja: '日、時間、分で表示', en: 'Shown in days, hours and minutes' },
  minLength: (minLength: string): Localized => ({
    ja: `${minLength}文字以上`,
    en: `Length ${minLength} or more`,
  }),
  maxLength: (maxLength: string): Localized => ({
    ja: `${maxLength}文字以下`,
    en: `Length ${maxLength} or less`,
  }),
  minimum: (minValue: string): Localized => ({ ja: `最小${minValue}`, en: `Minimum ${minValue}` }),
  maximum: (maxValue: string): Localized => ({ ja: `最大${maxValue}`, en: `Maximum ${maxValue}` }),
  separators: { ja: '桁区切り', en: 'Separators' },
  decimals: (displayScale: string): Localized => ({
    ja: `小数${displayScale}桁`,
    en: `Decimals: ${displayScale}`,
  }),
  unitAfter: (unit: string): Localized => ({
    ja: `単位「${unit}」（後ろに付ける）`,
    en: `Unit ${unit} (after)`,
  }),
  unitBefore: (unit: string): Localized => ({
    ja: `単位「${unit}」（前に付ける）`,
    en: `Unit ${unit} (before)`,
  }),

  // What a lookup or a list of related records reads from another app.
  linkUnreadable: {
    ja: '参照先のアプリの権限がないため、設定を読み取れません。',
    en: 'These settings cannot be read without permission for the other app.',
  },
  linkedApp: { ja: '参照先', en: 'App' },
  key: { ja: 'キー', en: 'Key' },
  copies: { ja: 'コピー', en: 'Copies' },
  condition: { ja: '条件', en: 'Condition' },
  shows: { ja: '表示', en: 'Shows' },
  filter: { ja: '絞り込み', en: 'Filter' },
  sort: { ja: 'ソート', en: 'Sort' },
};

/** A view's settings. */
export const VIEW_VALUES = {
  list: { ja: '表形式', en: 'List' },
  date: { ja: '日付', en: 'Date' },
  title: { ja: 'タイトル', en: 'Title' },
  calendar: { ja: 'カレンダー形式', en: 'Calendar' },
  desktopAndMobile: { ja: 'PCとモバイル', en: 'Desktop and mobile' },
  desktopOnly: { ja: 'PCのみ', en: 'Desktop only' },
  withPaging: { ja: 'ページ送りあり', en: 'With paging' },
  custom: { ja: 'カスタマイズ', en: 'Custom' },
};

/** The general settings. */
export const GENERAL_VALUES = {
  recordTitle: { ja: 'レコードのタイトル', en: 'Record title' },
  numberPrecision: { ja: '数値と計算の精度', en: 'Number precision' },
  firstMonthOfYear: { ja: '年度の開始月', en: 'First month of the year' },
  comments: { ja: 'コメント', en: 'Comments' },
  duplicatingRecords: { ja: 'レコードの再利用', en: 'Duplicating records' },
  bulkDeletion: { ja: 'レコードの一括削除', en: 'Bulk deletion' },
  editingInView: { ja: '一覧での編集', en: 'Editing in a view' },
  thumbnails: { ja: 'サムネイル', en: 'Thumbnails' },
  revision: { ja: 'リビジョン', en: 'Revision' },

  // Their values.
  on: { ja: '有効', en: 'On' },
  off: { ja: '無効', en: 'Off' },
  roundHalfToEven: { ja: '最近接偶数への丸め', en: 'round half to even' },
  roundUp: { ja: '切り上げ', en: 'round up' },
  roundDown: { ja: '切り捨て', en: 'round down' },
  automatic: { ja: '自動', en: 'Automatic' },
  precision: (digits: string, decimals: string, rounding: string): Localized => ({
    ja: `全体${digits}桁、小数${decimals}桁、${rounding}`,
    en: `${digits} digits, ${decimals} decimals, ${rounding}`,
  }),
};

/** Who must act in a status, and who can take an action. */
export const PROCESS_VALUES = {
  oneWhoIsChosen: { ja: '次の中から作業者を選ぶ', en: 'One who is chosen' },
  allOfThem: { ja: '次の全員', en: 'All of them' },
  anyOneOfThem: { ja: '次のうち1人', en: 'Any one of them' },
  assignee: { ja: '作業者', en: 'The assignee' },
};

/** To whom and where a customization file applies. */
export const CUSTOMIZATION_VALUES = {
  allUsers: { ja: 'すべてのユーザー', en: 'All users' },
  administratorsOnly: { ja: 'アプリ管理者のみ', en: 'Administrators only' },
  nobody: { ja: '適用しない', en: 'Nobody' },
  desktop: { ja: 'PC', en: 'Desktop' },
  mobile: { ja: 'モバイル', en: 'Mobile' },
};

/** Who holds a permission or a task, and for which records. */
export const RIGHTS_VALUES = {
  appCreator: { ja: 'アプリ作成者', en: 'App creator' },
  field: { ja: 'フィールド', en: 'Field' },
  user: { ja: 'ユーザー', en: 'User' },
  group: { ja: 'グループ', en: 'Group' },
  department: { ja: '組織', en: 'Department' },
  customField: { ja: 'カスタマイズ項目', en: 'Custom field' },
  andThoseBelowIt: { ja: '（下位組織を含む）', en: ' (and those below it)' },
  allRecords: { ja: 'すべてのレコード', en: 'All records' },
};
