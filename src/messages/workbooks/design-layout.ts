// The titles and headings of the design document's standard template, sheet by sheet.
// Some hold commands or number formats, which must stay as they are.

/** On every page. */
export const DESIGN_PAGE = {
  title: { ja: 'アプリ設計書', en: 'App design document' },
  beforeAppName: { ja: '：', en: ': ' },
};

/** The cover. */
export const COVER_SHEET = {
  sheetName: { ja: '表紙', en: 'Cover' },
  moreApps: {
    ja: '${IF(resultsize > 1, "ほか" & (resultsize - 1) & "アプリ", "")}',
    en: '${IF(resultsize > 1, "and " & (resultsize - 1) & " more", "")}',
  },
  date: { ja: '作成日', en: 'Date' },
  dateFormat: { ja: 'yyyy"年"m"月"d"日"', en: 'yyyy-mm-dd' },
  author: { ja: '作成者', en: 'Author' },
  approvedBy: { ja: '承認者', en: 'Approved by' },
};

/** The change history. */
export const HISTORY_SHEET = {
  title: { ja: '変更履歴', en: 'Change history' },
  version: { ja: '版', en: 'Version' },
  date: { ja: '日付', en: 'Date' },
  part: { ja: '対象', en: 'Part' },
  all: { ja: '全体', en: 'All' },
  change: { ja: '変更内容', en: 'Change' },
  firstVersion: { ja: '初版', en: 'First version' },
  changedBy: { ja: '変更者', en: 'Changed by' },
  approvedBy: { ja: '承認者', en: 'Approved by' },
};

/** Where and when the document was exported. */
export const SYSTEM_SHEET = {
  title: { ja: 'システム情報', en: 'System' },
  kintoneAddress: { ja: 'kintoneのURL', en: 'kintone address' },
  appCount: { ja: 'アプリの数', en: 'Apps in this document' },
  exportedAt: { ja: '出力日時', en: 'Exported at' },
  exportedBy: { ja: '出力したユーザー', en: 'Exported by' },
  settingsDescribed: { ja: '記載している設定', en: 'Settings described' },
  liveSettings: {
    ja: '出力した時点で運用中のアプリに反映されている設定（異なる場合は、その欄に注記）',
    en: 'Those that were live at the time of export, unless a note beside them says otherwise',
  },
};

/** The list of apps. */
export const APPS_SHEET = {
  title: { ja: 'アプリ一覧', en: 'Apps' },
  name: { ja: 'アプリ名', en: 'Name' },
  code: { ja: 'アプリコード', en: 'Code' },
  description: { ja: '説明', en: 'Description' },
  fieldCount: { ja: 'フィールド数', en: 'Fields' },
  updated: { ja: '更新日時', en: 'Updated' },
  unread: { ja: '閲覧権限がない設定', en: 'No permission to read' },
};

/** An app's fields. */
export const FIELDS_SHEET = {
  sheetName: { ja: '項目', en: 'Fields' },
  title: { ja: 'フィールド定義', en: 'Fields' },
  yes: { ja: '○', en: 'Yes' },
  label: { ja: 'フィールド名', en: 'Label' },
  code: { ja: 'フィールドコード', en: 'Code' },
  type: { ja: '種類', en: 'Type' },
  table: { ja: 'テーブル', en: 'Table' },
  required: { ja: '必須', en: 'Required' },
  unique: { ja: '重複禁止', en: 'Unique' },
  default: { ja: '初期値', en: 'Default' },
  limitsAndDisplay: { ja: '制限・表示', en: 'Limits and display' },
  details: { ja: '選択肢・計算式・他アプリとの連携', en: 'Choices, formula, links' },
  seeNextRow: { ja: '下の行に記載', en: 'See the next row' },
};

/** An app's views. */
export const VIEWS_SHEET = {
  sheetName: { ja: '一覧', en: 'Views' },
  title: { ja: '一覧の定義', en: 'Views' },
  name: { ja: '一覧名', en: 'Name' },
  type: { ja: '表示形式', en: 'Type' },
  shows: { ja: '表示する内容', en: 'Shows' },
  filter: { ja: '絞り込み', en: 'Filter' },
  sort: { ja: 'ソート', en: 'Sort' },
};

/** The layout of an app's form. */
export const LAYOUT_SHEET = {
  sheetName: { ja: '配置', en: 'Layout' },
  title: { ja: 'フォームのレイアウト', en: 'Form layout' },
  row: { ja: '行', en: 'Row' },
  groupOrTable: { ja: 'グループ・テーブル', en: 'Group or table' },
  fromLeft: { ja: '左からの順番', en: 'From the left' },
  label: { ja: 'フィールド名・ラベル', en: 'Label' },
  codeOrElementId: { ja: 'コード・要素ID', en: 'Code or element ID' },
  type: { ja: '種類', en: 'Type' },
  width: { ja: '幅', en: 'Width' },
  height: { ja: '高さ', en: 'Height' },
};

/** An app's settings. */
export const SETTINGS_SHEET = {
  sheetName: { ja: '設定', en: 'Settings' },
  title: { ja: 'アプリの設定', en: 'Settings' },
  general: { ja: '基本情報', en: 'General' },
  appId: { ja: 'アプリID', en: 'App ID' },
  appCode: { ja: 'アプリコード', en: 'App code' },
  spaceId: { ja: 'スペースID', en: 'Space ID' },
  description: { ja: '説明', en: 'Description' },
  created: { ja: '作成', en: 'Created' },
  updated: { ja: '更新', en: 'Updated' },

  // Process management.
  processManagement: { ja: 'プロセス管理', en: 'Process management' },
  status: { ja: 'ステータス', en: 'Status' },
  whoMustAct: { ja: '作業者の決め方', en: 'Who must act' },
  assignees: { ja: '作業者', en: 'Assignees' },
  action: { ja: 'アクション', en: 'Action' },
  from: { ja: '実行前', en: 'From' },
  to: { ja: '実行後', en: 'To' },
  condition: { ja: '実行できる条件', en: 'Condition' },
  whoCanTakeIt: { ja: '実行できるユーザー', en: 'Who can take it' },

  // Customization files and plugins.
  customizationFiles: { ja: 'カスタマイズファイル', en: 'Customization files' },
  kind: { ja: '種類', en: 'Kind' },
  fileOrUrl: { ja: 'ファイル名・URL', en: 'File or URL' },
  bytes: { ja: 'サイズ（バイト）', en: 'Bytes' },
  appliesTo: { ja: '適用範囲', en: 'Applies to' },
  plugins: { ja: 'プラグイン', en: 'Plugins' },
  pluginName: { ja: 'プラグイン名', en: 'Name' },
  state: { ja: '状態', en: 'State' },
  onOrOff: { ja: '${IF(enabled, "有効", "無効")}', en: '${IF(enabled, "On", "Off")}' },

  // This plugin's buttons and initial values.
  button: { ja: 'ボタン', en: 'Button' },
  shownOn: { ja: '表示する画面', en: 'Shown on' },
  shownTo: { ja: '表示するユーザー', en: 'Shown to' },
  recordCondition: { ja: 'レコードの条件', en: 'Condition' },
  kindOfValue: { ja: '値の種類', en: 'Kind of value' },
  value: { ja: '設定する値', en: 'Value to set' },
  reports: { ja: '帳票（Sashikomi）', en: 'Reports (Sashikomi)' },
  template: { ja: 'テンプレート', en: 'Template' },
  fileName: { ja: 'ファイル名', en: 'File name' },
  output: { ja: '出力', en: 'Output' },
  handOverButtons: { ja: '引き継ぎボタン（Sashikomi）', en: 'Hand-over buttons (Sashikomi)' },
  targetApp: { ja: '引き継ぎ先のアプリ', en: 'Target app' },
  targetField: { ja: '引き継ぎ先のフィールド', en: 'Target field' },
  initialValues: { ja: '初期値（Sashikomi）', en: 'Initial values (Sashikomi)' },
  field: { ja: 'フィールド', en: 'Field' },
};

/** An app's permissions. */
export const RIGHTS_SHEET = {
  sheetName: { ja: '権限', en: 'Permissions' },
  title: { ja: 'アクセス権', en: 'Permissions' },
  order: {
    ja: '複数の行に当てはまるユーザーには、上の行の設定が優先されます。',
    en: 'If several rows apply to a user, the highest one takes priority.',
  },
  yes: { ja: '○', en: 'Yes' },
  no: { ja: '×', en: 'No' },
  who: { ja: 'ユーザー・組織・グループ', en: 'User, department or group' },

  // For the app.
  forApp: { ja: 'アプリのアクセス権', en: 'Permissions for the app' },
  viewRecords: { ja: 'レコード閲覧', en: 'View' },
  addRecords: { ja: 'レコード追加', en: 'Add' },
  editRecords: { ja: 'レコード編集', en: 'Edit' },
  deleteRecords: { ja: 'レコード削除', en: 'Delete' },
  manageApp: { ja: 'アプリ管理', en: 'Manage app' },
  import: { ja: 'ファイル読み込み', en: 'Import' },
  export: { ja: 'ファイル書き出し', en: 'Export' },

  // For records, and for fields.
  forRecords: { ja: 'レコードのアクセス権', en: 'Permissions for records' },
  records: { ja: 'レコードの条件', en: 'Records' },
  view: { ja: '閲覧', en: 'View' },
  edit: { ja: '編集', en: 'Edit' },
  delete: { ja: '削除', en: 'Delete' },
  forFields: { ja: 'フィールドのアクセス権', en: 'Permissions for fields' },
  field: { ja: 'フィールド', en: 'Field' },
};
