import type { Localized } from '../../problems/cause.ts';

// The "Report buttons" tab, from top to bottom. The names of its settings are in names.ts.

/** The tab itself, and where a button shows. */
export const REPORT_WORDS = {
  introduction: {
    ja: '帳票ボタンは、レコードの内容をExcelのテンプレートに差し込み、ExcelやPDFのファイルを作ります。',
    en: 'A report button fills an Excel template from records, and makes an Excel or PDF file.',
  },
  steps: [
    { ja: 'ボタンを追加します。', en: 'Add a button.' },
    {
      ja: 'Excelの帳票をドロップするか、ひな形を選びます。',
      en: 'Drop in your Excel form, or choose a ready-made one.',
    },
    {
      ja: '「画面で編集」で、フィールドを差し込むセルを選びます。',
      en: 'Press "Edit on screen", and choose the cell for each field.',
    },
  ],
  defaultLabel: { ja: '帳票を出力', en: 'Create report' },

  // The choice of views.
  allViews: { ja: 'すべての一覧', en: 'All views' },
  someViews: { ja: '一覧を選ぶ', en: 'Only some' },
  chosenViews: { ja: '一覧', en: 'Chosen views' },
  missingView: (id: string): Localized => ({
    ja: `見つからない一覧（${id}）`,
    en: `Missing view (${id})`,
  }),
  allRecordsView: { ja: '（すべて）', en: '(All records)' },
};

/** Where a button's template comes from. */
export const TEMPLATE_SOURCE_WORDS = {
  label: { ja: 'テンプレートの場所', en: 'Where the template is' },
  kinds: {
    attachment: { ja: 'アプリに添付したファイル', en: 'A file kept in an app' },
    own: { ja: '出力するレコードの添付ファイル', en: "The record's own attachment" },
    'by-value': { ja: 'フィールドの値で切り替える', en: "By a field's value" },
  },
  ownAttachmentHint: {
    ja: 'そのフィールドの最初のExcelファイルを使います。',
    en: 'The first Excel file in that field is used.',
  },
  willNotBeSaved: (kind: Localized): Localized => ({
    ja: `「${kind.ja}」の設定は、このまま保存すると残りません。この画面を閉じるまでは、選び直せば元に戻ります。`,
    en: `What you set under "${kind.en}" will not be saved. Until you leave this screen, choosing it again brings it back.`,
  }),

  // When a field's value chooses the template.
  decidingField: { ja: '切り替えに使うフィールド', en: 'Field that decides' },
  orderHint: {
    ja: '上から順に、最初に一致した値のテンプレートを使います。',
    en: 'The values are tried from the top, and the template of the first match is used.',
  },
  nthValue: (number: number): Localized => ({ ja: `値${number}`, en: `Value ${number}` }),
  addValue: { ja: '値を追加', en: 'Add a value' },
  removeValue: (number: number): Localized => ({
    ja: `値${number}を削除`,
    en: `Remove value ${number}`,
  }),
  otherwiseRefuse: { ja: '出力せず、理由を表示する', en: 'Make no file, and say why' },
  otherwiseUse: { ja: '別のテンプレートを使う', en: 'Use another template' },
};

/** "Check template" and "Try it". */
export const TRIAL_WORDS = {
  checkTemplate: { ja: 'テンプレートをチェック', en: 'Check template' },
  tryIt: { ja: '試しに出力', en: 'Try it' },
  pickFirst: {
    ja: '先にテンプレートを選んでください。',
    en: 'Pick the template first.',
  },

  // The dialog that asks which record to use.
  noRecords: {
    ja: 'このアプリにはレコードがありません。先にレコードを1件追加してください。',
    en: 'This app has no records. Add one first.',
  },
  noWorkbookIn: (field: string): Localized => ({
    ja: `「${field}」にExcelファイルが添付されたレコードがありません。`,
    en: `No record has an Excel file in "${field}".`,
  }),
  asList: (count: number): Localized => ({
    ja: `一覧からの出力として、このレコードから${count}件で試す`,
    en: `Try it as a list does, on ${count} records starting from this one`,
  }),
  howMany: { ja: '件数', en: 'How many' },
  savesNothing: {
    ja: '運用中のアプリのレコードを読み込みます。レコードには何も保存しません。',
    en: 'This reads the records of the live app, and saves nothing to them.',
  },
  check: { ja: 'チェック', en: 'Check' },
  makeIt: { ja: '出力', en: 'Make it' },

  // The result of a check.
  checking: {
    ja: 'テンプレートをチェックしています…',
    en: 'Checking the template…',
  },
  unnamedTemplate: { ja: 'テンプレート', en: 'the template' },
  namedTemplate: (name: string): Localized => ({ ja: `「${name}」`, en: `"${name}"` }),
  noProblems: (subject: Localized): Localized => ({
    ja: `${subject.ja}に問題は見つかりませんでした。`,
    en: `No problems were found in ${subject.en}.`,
  }),
  problems: (subject: Localized, count: number): Localized => ({
    ja: `${subject.ja}に問題が${count}件あります。`,
    en: `There ${count === 1 ? 'is 1 problem' : `are ${count} problems`} in ${subject.en}.`,
  }),
  checkNotes: {
    ja: '次の点は、意図したとおりか確認してください。',
    en: 'Check that these points are as you intended.',
  },
};

/** The section "Make other documents with it". */
export const SET_WORDS = {
  introduction: {
    ja: '請求書と納品書のように、複数の帳票を1回で出力します。上で選んだものがテンプレート1になります。',
    en: 'One press of the button can make several documents, such as an invoice and a delivery note. The one picked above is template 1.',
  },
  condition: (number: number): Localized => ({
    ja: `テンプレート${number}を使う条件`,
    en: `Condition for template ${number}`,
  }),
  addTemplate: { ja: 'テンプレートを追加', en: 'Add a template' },
  removeTemplate: (position: number): Localized => ({
    ja: `テンプレート${position}を削除`,
    en: `Remove template ${position}`,
  }),
  asPdf: { ja: 'PDFのまとめ方', en: 'As PDF' },
  asPdfHint: {
    ja: 'Excelは、常に別のファイルになります。別のファイルにするときは、ファイル名の先頭にテンプレートの名前が付きます。',
    en: "Excel files are always separate. A separate file's name starts with that of its template.",
  },
};

/** The section "Output". */
export const OUTPUT_WORDS = {
  title: { ja: '出力', en: 'Output' },
  fileNamePlaceholder: {
    ja: '空欄ならテンプレートと同じ名前',
    en: "The template's name if left empty",
  },
  fileNameHint: {
    ja: '拡張子は自動で付きます。コマンドも使えます。例: ',
    en: 'The extension is added for you. You can use commands, as in ',
  },
  fileNameExample: {
    ja: '請求書_$(顧客名)_${TEXT(TODAY(), "yyyyMMdd")}',
    en: 'Invoice_$(Customer)_${TEXT(TODAY(), "yyyyMMdd")}',
  },
  format: { ja: 'ファイル形式', en: 'Format' },
  preview: { ja: 'プレビュー', en: 'Preview' },
  photos: { ja: '写真', en: 'Photos' },
  photosHint: {
    ja: '通常は、印刷に十分な大きさまで縮小し、撮影場所などの情報を取り除きます。',
    en: 'Normally photos are scaled down to print quality, and data such as where they were taken is removed.',
  },

  // The fonts, which show when the button can make a PDF.
  pdfFonts: { ja: 'PDFのフォント', en: 'PDF fonts' },
  embedFonts: { ja: '付属のフォントをPDFに埋め込む', en: 'Embed the included fonts in PDFs' },
  embedFontsHint: {
    ja: 'チェックすると、どのPDFビューアーで開いても同じ見た目のPDFになります。埋め込まない場合、「㊞」や「㎥」などが表示されないことがあります。すべてのボタンに共通の設定です。',
    en: 'Tick this, and PDFs look the same in every reader. Without it, some readers lack characters such as ㊞ and ㎥. It applies to every button.',
  },
  fontsAreAttached: (appId: string, recordId: string, fileName: string): Localized => ({
    ja: `フォントは、アプリ（ID: ${appId}）のレコード${recordId}に「${fileName}」として添付してあります。削除しないでください。`,
    en: `The fonts are attached to record ${recordId} of app ${appId}, as "${fileName}". Do not delete that file.`,
  }),
  fontsWillBeAttached: (fileName: string): Localized => ({
    ja: `「保存」を押すと、フォント（${fileName}、約8MB）を、テンプレートの保管場所に添付します。すべてのボタンに共通の設定です。`,
    en: `Save attaches the fonts (${fileName}, about 8 MB) where templates are kept. All the buttons use them.`,
  }),

  // Saving to an attachment field.
  ownRecords: { ja: '出力したレコード', en: 'The records in the file' },
  lookupRecord: (name: string): Localized => ({
    ja: `ルックアップ「${name}」の参照先`,
    en: `The record that "${name}" points at`,
  }),
  sameName: { ja: '同じ名前のファイルがあるとき', en: 'If a file has the same name' },
  noFileField: {
    ja: 'このアプリには添付ファイルフィールドがありません。フォームのテーブルの外に追加してください。',
    en: 'This app has no attachment field. Add one to the form, outside any table.',
  },
  noFileFieldInLookup: {
    ja: '参照先のアプリに添付ファイルフィールドがないか、そのアプリを閲覧できません。',
    en: 'The datasource app has no attachment field, or you have no permission to view it.',
  },
};

/** How the records of a list are shared out among files. */
export const FROM_LIST_WORDS = {
  label: { ja: '一覧から出力するとき', en: 'From a list' },
  combinedFile: { ja: 'まとめたファイル', en: 'Combined file' },
  groupHint: {
    ja: '値が同じレコードを1つのファイルにまとめます。ファイル名とテンプレートでは、その値や合計を使えます。例: ',
    en: 'Records with the same value share a file. Its name and the template can use that value, and totals: ',
  },
  groupExample: { ja: '請求書_$($key)_${SUM(金額)}円', en: 'Invoice_$($key)_${SUM(Amount)}' },
  byExpression: { ja: '（式で指定する）', en: '(An expression)' },
  expression: { ja: 'グループ分けの式', en: 'Expression to group by' },
  expressionHint: { ja: '顧客と月ごとに分ける例: ', en: 'By customer and month: ' },
  expressionExample: {
    ja: '顧客名 & "_" & TEXT(納品日, "yyyyMM")',
    en: 'Customer & "_" & TEXT(Delivered, "yyyyMM")',
  },

  // The line that says what will happen to the files.
  combined: {
    ja: 'テンプレートの$FOREACHや「#」で始まるシートが、レコードの数だけ繰り返されます。どちらもないテンプレートは、全体が繰り返されます。',
    en: 'The template repeats its $FOREACH rows and its "#" sheets for each record. If it has neither, the whole template is repeated.',
  },
  combinedNotSaved: {
    ja: 'まとめたファイルはダウンロードされ、レコードには保存されません。',
    en: 'The combined file is downloaded, and is not saved to any record.',
  },
  zipped: {
    ja: 'ZIPファイルにまとめてダウンロードします。',
    en: 'The files are downloaded as one zip file.',
  },

  // These are the first half of a sentence, and one of the three after them ends it.
  toOwnRecord: { ja: 'それぞれのレコードに', en: 'Each is saved to its own record' },
  toEveryRecord: (isOneFile: boolean): Localized => ({
    ja: 'ファイルに含まれるすべてのレコードに',
    en: `${isOneFile ? 'It' : 'Each'} is saved to every record that it holds`,
  }),
  toLookupRecord: (isOneFile: boolean, lookup: string): Localized => ({
    ja: `「${lookup}」の参照先のレコードに`,
    en: `${isOneFile ? 'It' : 'Each'} is saved to the record that "${lookup}" points at`,
  }),
  saved: (where: Localized): Localized => ({ ja: `${where.ja}保存します。`, en: `${where.en}.` }),
  savedAndDownloaded: (where: Localized): Localized => ({
    ja: `${where.ja}保存し、ダウンロードもします。`,
    en: `${where.en}, and is downloaded.`,
  }),
  savedAndZipped: (where: Localized): Localized => ({
    ja: `${where.ja}保存し、ZIPファイルでもダウンロードします。`,
    en: `${where.en}, and all are downloaded as a zip.`,
  }),
};

/** The sections "Set fields afterwards" and "Webhooks". */
export const MARK_WORDS = {
  // One hint, with two example expressions inside it.
  hintStart: {
    ja: '出力したレコードに、発行日や発行回数を記録します。式の例: ',
    en: 'This records the date of issue, or a count, in each record that was output. Use an expression such as ',
  },
  hintBetween: { ja: '、', en: ' or ' },
  countExample: { ja: '発行回数 + 1', en: 'Count + 1' },
  hintEnd: {
    ja: '。チェックボックスには、固定値で指定した選択肢を追加します。',
    en: '. In a Check box field, the choice that you give as a fixed value is added to those that are ticked.',
  },

  // The rows.
  field: { ja: '更新するフィールド', en: 'Field to set' },
  addField: { ja: '更新するフィールドを追加', en: 'Add a field to set' },
  removeField: (number: number): Localized => ({
    ja: `更新するフィールド${number}を削除`,
    en: `Remove field to set ${number}`,
  }),

  // Webhooks.
  webhooks: { ja: 'Webhookへの影響', en: 'Webhooks' },
  webhooksHint: {
    ja: 'kintoneは毎分60件を超えたWebhookを送信しないため、制限なしで多くのレコードに保存すると、ほかの連携サービスへの通知が欠けることがあります。',
    en: 'kintone sends at most 60 webhooks a minute. If you save to many records with no limit, other services may miss some of the changes.',
  },
};

/** The section "Run it automatically". */
export const TRIGGER_WORDS = {
  noStatuses: {
    ja: 'プロセス管理を有効にすると、ステータスが変わったときにも作成できます。',
    en: 'With process management turned on, it can also run when a record reaches a status.',
  },
  hint: {
    ja: '操作したユーザーのブラウザーで、プレビューなしで作成します。モバイル版でも動作します。下の「表示するユーザー」と「レコードの条件」も適用されます。ボタンが不要なら、「表示する画面」で「レコード詳細」と「レコード一覧」のチェックを外してください。',
    en: 'The report is made without a preview, in the browser of the user who saves the record or takes the action, on mobile too. "Who sees it" and "Record condition" below also apply. If you need no button, untick Record and List under Screens.',
  },
  notByApi: {
    ja: 'ファイルの読み込みやREST APIによる変更では作成されません。',
    en: 'No report is made when a record is changed by importing a file or through the REST API.',
  },
};
