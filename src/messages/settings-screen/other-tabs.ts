import type { Localized } from '../../problems/cause.ts';

// The "Making templates", "Design document" and "General" tabs.

/** "Making templates": the starter template. */
export const STARTER_TAB_WORDS = {
  title: { ja: '基本テンプレート', en: 'Starter template' },
  introduction: {
    ja: 'このアプリのすべてのフィールドとテーブルを配置した、そのまま印刷できるテンプレートを作ります。',
    en: 'This makes a printable template with every field and table of this app already in place.',
  },
  layout: { ja: 'レイアウト', en: 'Layout' },
  kinds: {
    record: { ja: '1レコードを1ページに', en: 'A page per record' },
    list: { ja: '1レコードを1行に', en: 'A row per record' },
  },
  create: { ja: '基本テンプレートを作成', en: 'Create a starter template' },
  listFileSuffix: { ja: '_一覧', en: '_list' },
  nextStep: {
    ja: '基本テンプレートをダウンロードしました。Excelで整えたら、「帳票ボタン」タブでボタンにドロップしてください。',
    en: 'The starter template was downloaded. Edit it in Excel, then drop it on a button on the "Report buttons" tab.',
  },
};

/** "Making templates": the table of fields and their commands. */
export const COMMAND_LIST_WORDS = {
  title: { ja: 'フィールドとコマンド', en: 'Fields and their commands' },
  introduction: {
    ja: 'コマンドをコピーして、Excelのセルに貼り付けます。テーブルのコマンドは、繰り返しの3行分がまとめて貼り付きます。',
    en: "Copy a command and paste it into a cell. A table's command pastes as the three rows of a whole loop.",
  },
  search: { ja: 'フィールドを検索', en: 'Search the fields' },
  searchPlaceholder: { ja: '名前、コード、種類で検索', en: 'Search by name, code or type' },
  count: (shown: number, all: number): Localized => ({
    ja: `${all}件中${shown}件`,
    en: `${shown} of ${all}`,
  }),
  headings: [
    { ja: 'フィールド名', en: 'Field' },
    { ja: 'フィールドコード', en: 'Code' },
    { ja: '種類', en: 'Type' },
    { ja: 'コマンド', en: 'Command' },
    { ja: '操作', en: 'Action' },
  ],
  copy: { ja: 'コピー', en: 'Copy' },
  copyCommandFor: (code: string): Localized => ({
    ja: `${code}のコマンドをコピー`,
    en: `Copy the command for ${code}`,
  }),
  copied: { ja: 'コピーしました', en: 'Copied' },
  copyByHand: { ja: 'Ctrl+C（⌘C）を押してください', en: 'Press Ctrl+C or ⌘C' },
};

/** The "Design document" tab. */
export const DESIGN_TAB_WORDS = {
  introduction: {
    ja: 'アプリのフィールド、一覧、レイアウト、プロセス管理、アクセス権などをまとめた設計書を、Excelで出力します。内容は運用中の設定です。このプラグインのボタンと初期値は、保存済みのものを記載します。',
    en: "This exports a printable workbook of each app's fields, views, layout, process management, permissions and more, as they are in the live app. This plugin's buttons and initial values are described as they were last saved.",
  },
  appsToInclude: { ja: '設計書に含めるアプリ', en: 'Apps to include' },
  export: { ja: '設計書を出力', en: 'Export the design document' },
  noApp: { ja: 'アプリを1つ以上選んでください。', en: 'Choose at least one app.' },
  noTemplate: {
    ja: '先に設計書のテンプレートを選んでください。',
    en: 'Pick the design document template first.',
  },

  // The dialog after an export.
  downloaded: {
    ja: '設計書をダウンロードしました。',
    en: 'The design document was downloaded.',
  },
  withProblems: {
    ja: 'テンプレートの次の箇所は、空欄になっています。',
    en: 'These places in its template were left blank.',
  },
  unsaved: {
    ja: 'この画面で保存していないボタンや初期値の変更は、設計書に含まれていません。',
    en: 'It leaves out the changes to buttons and initial values that you have not saved.',
  },
  awaitsUpdate: {
    ja: 'このアプリには「アプリを更新」していない変更があります。設計書のボタンと初期値は保存済みの設定で、運用中の設定とは異なる場合があります。',
    en: 'This app has changes that await "Update App". The buttons and initial values in the document are those that are saved, and may not be live.',
  },

  // The choice of its template.
  standardTemplate: { ja: '標準のテンプレート', en: 'The standard template' },
  ownTemplate: { ja: 'アプリに添付したテンプレート', en: 'My own, kept in an app' },
  templateHint: {
    ja: '自社の書式にするには、標準のテンプレートをダウンロードして編集し、いずれかのアプリのレコードに添付して選んでください。',
    en: 'For a layout of your own, download the standard template, edit it, attach it to a record in any app, and pick it here.',
  },
  downloadStandard: {
    ja: '標準のテンプレートをダウンロード',
    en: 'Download the standard template',
  },
};

/** How the design document describes this plugin's buttons. */
export const SUMMARY_WORDS = {
  ownAttachment: { ja: 'レコードの添付ファイル', en: "The record's own attachment" },
  storedFile: (fileName: string, appId: string, recordId: string): Localized => ({
    ja: `${fileName}（アプリ${appId}、レコード${recordId}）`,
    en: `${fileName} (app ${appId}, record ${recordId})`,
  }),
  valueKinds: {
    field: { ja: 'フィールド', en: 'Field' },
    table: { ja: 'テーブル', en: 'Table' },
    fixed: { ja: '固定値', en: 'Fixed value' },
    expression: { ja: '式', en: 'Expression' },
  },
};

/** The "General" tab. */
export const GENERAL_TAB_WORDS = {
  timeZoneHint: {
    ja: '日時や「今日」は、どのユーザーが出力しても、このタイムゾーンで表示します。コマンドでタイムゾーンを指定した箇所は、その指定に従います。',
    en: 'Date-times and "today" are written in this zone for every user, unless a command names another.',
  },
  standardFonts: { ja: '標準のゴシック体・明朝体', en: 'Standard gothic and mincho' },
  ownFont: { ja: 'アプリに添付したフォントを埋め込む', en: 'Embed a font kept in an app' },
  checkingFont: { ja: 'フォントを確認しています…', en: 'Checking the font…' },
  fontIsUsable: (name: string): Localized => ({
    ja: `フォント「${name}」をPDFに埋め込みます。`,
    en: `PDFs will embed the font "${name}".`,
  }),
  fontHint: {
    ja: '標準のフォントは、PDFを出力するボタンの「付属のフォントをPDFに埋め込む」で埋め込めます。ここで選んだフォントは、標準のフォントより優先されます。埋め込みが許可されたフォントを選んでください。ボタンを使うユーザーには、そのレコードの閲覧権限が必要です。',
    en: 'To embed the standard fonts, tick "Embed the included fonts in PDFs" on a PDF button. A font that you pick here is used in preference to them, and its licence must allow embedding. Users of the button must be allowed to view its record.',
  },
};
