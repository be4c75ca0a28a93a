import { cause, type Cause, type Localized } from '../../problems/cause.ts';

// Starting from one of the ready-made forms.

export const READY_MADE_TITLE = { ja: 'ひな形から始める', en: 'Start from a ready-made form' };

/** The dialog's two steps. */
export const READY_MADE_WORDS = {
  // Choosing a form.
  question: {
    ja: 'ひな形を選んでください。このアプリに合うものから順に並んでいます。',
    en: 'Choose a form. Those that suit this app best come first. The text on them is in Japanese.',
  },
  choice: (title: Localized, isList: boolean, found: number, all: number): Localized => ({
    ja: `${title.ja}（${isList ? '一覧' : 'レコード'}から出力、${all}項目のうち${found}項目が一致）`,
    en: `${title.en} (from ${isList ? 'a list' : 'a record'}; ${found} of ${all} fields found)`,
  }),
  next: { ja: '次へ', en: 'Next' },

  // The company's details.
  company: { ja: '自社の情報', en: 'Your company' },
  companyHint: {
    ja: '入力しなかった項目は空欄になります。社印やロゴは、テンプレートをダウンロードしてExcelで追加できます。',
    en: 'Anything that you leave empty is blank on the form. To add a seal or a logo, download the template and open it in Excel.',
  },
  companyName: { ja: '会社名', en: 'Company name' },
  companyAddress: { ja: '所在地', en: 'Company address' },
  companyPhone: { ja: '電話', en: 'Company phone' },
  taxRegistrationNumber: { ja: '登録番号', en: 'Tax registration number' },
  bankAccount: { ja: '振込先', en: 'Bank account' },

  // Choosing a field for each place of the form.
  fields: { ja: 'フィールド', en: 'Fields' },
  fieldsHint: {
    ja: 'ひな形の各欄に差し込むフィールドを確認してください。',
    en: 'Check which of your fields goes in each place of the form.',
  },
  leaveBlank: { ja: '（空欄にする）', en: '(Leave it blank)' },
  noneSuits: {
    ja: 'このアプリには、ここに使える種類のフィールドがありません。',
    en: 'This app has no field of a kind that suits here.',
  },
  fieldName: (code: string, english: string): Localized => ({ ja: code, en: english }),
  allAtTenPercent: { ja: '（すべて10%とする）', en: '(10% on every line)' },
  stillNeeded(labels: readonly Localized[]): Localized {
    return {
      ja: `このひな形には、${labels.map(({ ja }) => `「${ja}」`).join('')}のフィールドが必要です。`,
      en: `This form needs a field for each of these: ${labels.map(({ en }) => en).join(', ')}.`,
    };
  },
  back: { ja: '戻る', en: 'Back' },
  use: { ja: 'このひな形を使う', en: 'Use this form' },
};

/** The names of the forms. */
export const READY_MADE_TITLES = {
  invoice: { ja: '請求書', en: 'Invoice' },
  deliveryNote: { ja: '納品書', en: 'Delivery note' },
  closingInvoice: { ja: '合計請求書', en: 'Closing invoice' },
  photoReport: { ja: '作業報告書', en: 'Photo report' },
  approvalForm: { ja: '稟議書', en: 'Approval form' },
  addressLabels: { ja: '宛名ラベル', en: 'Address labels' },
  customerSheets: { ja: '顧客台帳', en: 'Customer sheets' },
  salesList: { ja: '売上集計表', en: 'Sales list' },
  salesCrossTab: { ja: '売上クロス集計表', en: 'Sales cross-tab' },
  monthlyAttendance: { ja: '月間勤務表', en: 'Monthly attendance' },
};

/** What a field must hold for its form to work. Each shows under that field. */
export const READY_MADE_NOTES = {
  taxRate: {
    ja: '値が10または8の行だけに、消費税を計算します。計算できない税率の行があると、出力時にエラーとして報告されます。',
    en: 'Tax is calculated only for lines where this is 10 or 8. If a line has a rate that the form cannot handle, you are told when the report is made.',
  },
  photoStage: {
    ja: '値が「作業後」の行の写真を、完了写真として載せます。',
    en: 'Photos in rows where this is "作業後" also show as the finished work.',
  },
  approvalStatus: {
    ja: 'ステータスが「部長確認中」になると課長の印を、「承認済み」になると部長の印を押します。',
    en: `The section manager's stamp appears when the status is "部長確認中", and the department head's when it is "承認済み".`,
  },
  approvalCategory: {
    ja: '値が「購入」「契約」「その他」のとき、その語に○を付けます。',
    en: 'When the value is "購入", "契約" or "その他", that word is circled.',
  },
  attendanceCategory: {
    ja: '値の最初の1文字を表示します。「出勤」「有休」「欠勤」を想定しています。',
    en: 'Its first character is shown. The form expects "出勤", "有休" and "欠勤".',
  },
};

export function sheetNameTooLong(name: string, limit: number): Cause {
  return cause(
    'sheet-name-too-long',
    {
      ja: `このひな形はシート名にフィールドコードを使いますが、「${name}」はExcelの上限（${limit}文字）を超えます。`,
      en: `This form has a field code in a sheet's name, and "${name}" is longer than Excel's limit of ${limit} characters.`,
    },
    {
      ja: 'アプリの設定で、そのフィールドコードを短くしてください。',
      en: "Shorten that field's code in the app's settings.",
    },
  );
}
