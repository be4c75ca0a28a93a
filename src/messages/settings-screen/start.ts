import { READY_MADE_TITLE } from './ready-made.ts';

// What an administrator sees before the tabs.

/** The first screen of an app that has nothing set up yet. */
export const START_WORDS = {
  heading: { ja: '最初の帳票ボタンを作りましょう', en: 'Make your first report button' },
  introduction: {
    ja: '帳票ボタンは、レコードの内容をExcelの帳票に差し込み、ExcelやPDFのファイルを作ります。',
    en: 'A report button fills an Excel form from records, and makes an Excel or PDF file.',
  },
  ownForm: {
    title: { ja: 'いつもの帳票から始める', en: 'Start from your own form' },
    text: {
      ja: '会社で使っているExcelの帳票を、そのまま使えます。どのセルにどのフィールドを差し込むかは、次の画面で選びます。',
      en: 'Use the Excel form that your company already has. On the next screen, you choose the cell for each field.',
    },
  },
  readyMade: {
    title: READY_MADE_TITLE,
    text: {
      ja: '請求書、納品書、宛名ラベルなどのひな形を、このアプリのフィールドに合わせます。',
      en: "Choose an invoice, a delivery note, address labels or another form, and it is fitted to this app's fields.",
    },
    action: { ja: 'ひな形を選ぶ', en: 'Choose a form' },
  },
  fromAnotherApp: {
    title: { ja: 'ほかのアプリから移す', en: 'Bring it from another app' },
    text: {
      ja: 'ほかのアプリやドメインで書き出した設定とテンプレートを読み込みます。',
      en: 'Import settings and templates that were exported from another app or domain.',
    },
    action: { ja: '設定を読み込む', en: 'Import settings' },
  },
  showAll: { ja: 'すべての設定を表示', en: 'Show all the settings' },
  showAllHint: {
    ja: '引き継ぎボタン、初期値、設計書などは、こちらから設定します。',
    en: 'Hand-over buttons, initial values and the design document are set up there.',
  },
};

/** Takes the place of the whole screen when the stored settings cannot be read. */
export const UNREADABLE_WORDS = {
  readOnly: {
    ja: '保存されている設定を守るため、この画面では編集も保存もできません。',
    en: 'To keep the stored settings safe, nothing can be edited or saved here.',
  },
  howToStartAgain: {
    ja: '設定し直すには、まず下のボタンで現在の内容をダウンロードしてください。次に、このアプリからプラグインを削除して追加し直します。そのあと、以前に書き出した設定ファイルを読み込むか、新しく設定してください。',
    en: 'To start again, first keep a copy with the button below. Then remove the plugin from this app, add it again, and import an earlier export or set it up anew.',
  },
  back: { ja: '戻る', en: 'Back' },
  download: { ja: '保存されている内容をダウンロード', en: 'Download what is stored' },
};
