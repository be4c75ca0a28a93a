// What `sashikomi --help` and each subcommand's `--help` print.

import type { Localized } from '../../problems/cause.ts';

// The tool as a whole.

export const TOOL = {
  description: {
    ja: 'Excelのテンプレートにkintoneのレコードを差し込みます。',
    en: 'Fills Excel templates from kintone records.',
  },
  version: { ja: 'バージョンを表示', en: 'show the version' },
  help: { ja: '使い方を表示', en: 'show how to use it' },
  lang: {
    ja: 'メッセージの言語（既定: OSの設定）',
    en: "the language of messages (default: the system's)",
  },
  exitStatuses: {
    ja: '終了ステータス: 0は完了、1は完了（問題あり）、2は中止（何も出力していません）',
    en: 'Exit status: 0 done; 1 done, with problems; 2 refused, nothing written.',
  },
} satisfies Record<string, Localized>;

/** Commander writes these headings itself, so the English must stay exactly as it has them. */
export const HEADINGS: readonly Localized[] = [
  { ja: '使い方:', en: 'Usage:' },
  { ja: '引数:', en: 'Arguments:' },
  { ja: 'フラグ:', en: 'Options:' },
  { ja: '共通のフラグ:', en: 'Global Options:' },
  { ja: 'サブコマンド:', en: 'Commands:' },
];

// What several subcommands take.

export const SHARED = {
  template: { ja: 'テンプレート（.xlsx）', en: 'the template (.xlsx)' },
  timeZone: {
    ja: '日時を表示するタイムゾーン（既定: Asia/Tokyo）',
    en: 'the zone in which times are shown (default: Asia/Tokyo)',
  },
  perGroup: {
    ja: 'このフィールドコードまたは式の値ごとに1ファイルを作成',
    en: 'make a file for each value of this field code or expression',
  },
  font: {
    ja: '付属のフォントより優先してPDFに埋め込むフォント',
    en: 'a font to embed in the PDF, ahead of the included ones',
  },
  templateFrom: {
    ja: 'テンプレートを添付ファイルから取得（アプリID/レコードID/フィールドコード[/ファイル名]）',
    en: 'take the template from an attachment: APP/RECORD/FIELD[/FILE NAME]',
  },
} satisfies Record<string, Localized>;

// sashikomi render

export const RENDER = {
  description: { ja: 'テンプレートにレコードを差し込む', en: 'fill a template with records' },
  template: { ja: 'テンプレート（.xlsx）。複数指定可', en: 'the template (.xlsx), or several' },
  inputHeading: { ja: '入力:', en: 'Input:' },
  outputHeading: { ja: '出力:', en: 'Output:' },
  savingHeading: { ja: '保存:', en: 'Saving:' },
  data: { ja: 'レコードをJSONファイルから読み込む', en: 'read the records from a JSON file' },
  app: { ja: 'レコードをkintoneのアプリから取得', en: 'fetch the records from a kintone app' },
  id: { ja: '取得するレコードのID', en: 'the ids of the records to fetch' },
  query: {
    ja: '取得するレコードの条件と並び順（""はすべて）',
    en: 'their filter and order; "" is all records',
  },
  when: {
    ja: '複数のテンプレートのうち、その番号のものを、式が成り立つレコードだけに使う',
    en: 'of several templates, use the one of that number only for records that meet the expression',
  },
  templateField: {
    ja: '各レコードのこのフィールドにあるテンプレートを使う',
    en: "take the template from each record's own attachment field",
  },
  output: {
    ja: '出力先の.xlsxか.pdf（--per-recordと--per-groupではフォルダーか.zip）',
    en: 'an .xlsx or .pdf file; with --per-record or --per-group, a folder or a .zip',
  },
  perRecord: { ja: 'レコードごとに1ファイルを作成', en: 'make a file for each record' },
  separate: {
    ja: '複数のテンプレートを1つのPDFにまとめず、別々のファイルにする',
    en: 'give several templates a PDF each, instead of one for all',
  },
  fileName: {
    ja: '各ファイルの名前（$(フィールドコード)などが使えます）',
    en: 'the name of each file, which may hold commands such as $(code)',
  },
  format: {
    ja: 'ファイルの形式（既定: 出力先の拡張子、なければxlsx）',
    en: "the files' format (default: the output's extension, else xlsx)",
  },
  keepOriginalPictures: {
    ja: '写真を縮小せず、元のサイズのまま使う',
    en: 'keep photos as they are, instead of scaling them to the size shown',
  },
  noProblemSheet: {
    ja: '問題があっても、その一覧のシートをファイルに付けない',
    en: 'leave the sheet that lists the problems out of the files',
  },
  saveTo: {
    ja: '各レコードのこの添付ファイルフィールドに保存',
    en: 'save each file to this attachment field of its records',
  },
  saveVia: {
    ja: 'このルックアップが参照するレコードに保存（--save-toは参照先のアプリのフィールド）',
    en: 'save to the record that this lookup points at; --save-to then names a field of that app',
  },
  combined: {
    ja: 'すべてのレコードを1つにまとめたファイルを保存',
    en: 'save one file that holds all the records',
  },
  replace: {
    ja: '保存するとき、同じ名前のファイルを置き換える',
    en: 'when saving, replace the file of the same name',
  },
  set: {
    ja: '出力したレコードのフィールドに式の値を設定（複数指定可。例: 発行日=TODAY()）',
    en: 'set a field of each delivered record, as in Issued=TODAY(); may be repeated',
  },
  updates: {
    ja: 'bulkは100件ずつ更新し、Webhookを送らない。pacedは1件ずつ毎分50件までで更新し、すべて送る',
    en: 'bulk updates 100 records at a time and fires no webhooks; paced updates 50 a minute and fires them all',
  },
  only: {
    ja: 'これらのレコードを含むファイルだけを作成し、これらのレコードの分だけ保存',
    en: 'make only the files that hold these records, and save them only for these',
  },
  unconfirmed: {
    ja: '結果が不明だった保存を、二重に添付せずにやり直す（前回の実行が表示した値）',
    en: 'retry saves whose outcome is not known, attaching none twice (as the last run printed it)',
  },
} satisfies Record<string, Localized>;

// sashikomi check

export const CHECK = {
  description: { ja: 'テンプレートの誤りを調べる', en: "list a template's mistakes" },
  inputHeading: { ja: '入力:', en: 'Input:' },
  app: {
    ja: 'このアプリのフォームと照合する',
    en: "check its field codes against this app's form",
  },
  data: {
    ja: 'このJSONファイルのフィールドと照合する',
    en: 'check them against the fields of a JSON file',
  },
  perGroup: {
    ja: 'renderの--per-groupで使うテンプレートとして調べる',
    en: 'check it as a template for render with this flag',
  },
} satisfies Record<string, Localized>;

// sashikomi design-doc

export const DESIGN_DOC = {
  description: { ja: 'アプリの設計書を作成する', en: 'write the design document of apps' },
  template: { ja: '独自のレイアウト（.xlsx）', en: 'a layout of your own (.xlsx)' },
  heading: { ja: '入力と出力:', en: 'Input and output:' },
  app: { ja: '対象のアプリのID', en: 'the ids of the apps' },
  output: { ja: '出力先の.xlsxか.pdf', en: 'an .xlsx or .pdf file' },
} satisfies Record<string, Localized>;

// The connection to kintone, for every subcommand.

export const CONNECTION = {
  heading: {
    ja: 'kintoneへの接続（[ ]内は環境変数）:',
    en: 'Connection (variables in brackets):',
  },
  baseUrl: { ja: 'kintoneのURL', en: "kintone's address" },
  username: { ja: 'ログイン名', en: 'login name' },
  password: { ja: 'パスワード', en: 'password' },
  apiToken: { ja: 'APIトークン（アプリごとに1つ）', en: 'API tokens, one for each app' },
  basicAuthUsername: { ja: 'Basic認証のユーザー名', en: 'the user name for basic authentication' },
  basicAuthPassword: { ja: 'Basic認証のパスワード', en: 'the password for basic authentication' },
  guestSpaceId: { ja: 'ゲストスペースのID', en: "the app's guest space" },
  pfxFilePath: { ja: 'クライアント証明書のファイル', en: 'a client certificate' },
  pfxFilePassword: { ja: 'クライアント証明書のパスワード', en: "the certificate's password" },
  proxy: { ja: 'プロキシサーバーのURL', en: "a proxy server's address" },
} satisfies Record<string, Localized>;

export const withVariable = ({ ja, en }: Localized, variable: string): Localized => ({
  ja: `${ja} [${variable}]`,
  en: `${en} [${variable}]`,
});
