import {
  READY_MADE_NOTES,
  READY_MADE_TITLES,
  READY_MADE_WORDS,
} from '../../../messages/settings-screen/ready-made.ts';
import type { Localized } from '../../../problems/cause.ts';

/**
 * Makes the command for a line's tax rate. The forms tax only 10 and 8, so any other rate is
 * reported.
 */
function rateCommand(alsoAccepted: readonly string[]): string {
  const accepted = ['税率 == 10', '税率 == 8', '金額 == 0', ...alsoAccepted].join(', ');
  const ja =
    '"この帳票が計算できる税率は 10 と 8 です。この行の税率は「" & 税率 & "」で、合計が正しくなりません。"';
  const en = `"This form works out tax at 10 or 8. This line's rate is [" & 税率 & "], so the total is wrong."`;
  return `\${IF(OR(${accepted}), 税率, ERROR(${ja}, ${en}))}`;
}

/**
 * The invoice also accepts a rate of 0, because such a line is in its subtotal and rightly has no
 * tax.
 */
export const INVOICE_RATE = rateCommand(['AND(NOT(ISBLANK(税率)), 税率 == 0)']);

/**
 * The closing invoice adds up only the two rates, so it refuses a line at 0, which it would leave
 * out.
 */
export const CLOSING_RATE = rateCommand([]);

/** Describes a field that one of the examples shows. Its code there is also its Japanese name. */
export interface ReadyMadeField {
  readonly code: string;
  readonly english: string;
  readonly kind:
    | 'text'
    | 'number'
    | 'tax-rate'
    | 'date'
    | 'user'
    | 'file'
    | 'link'
    | 'status'
    | 'table'
    | 'related';
  /** Without a required field the form would be empty, or its totals wrong. */
  readonly required?: boolean;
  /** A table or a Related records field has columns. */
  readonly columns?: readonly ReadyMadeField[];
  /** This tells the user what the field must hold for the form to work. */
  readonly note?: Localized;
  /**
   * Some fields cannot simply be left blank. This names the choice to leave one out, and the
   * commands that then change.
   */
  readonly without?: {
    readonly label: Localized;
    readonly rewrites: Readonly<Record<string, string>>;
  };
}

export interface ReadyMadeForm {
  /** This is the name of its workbook in examples/. */
  readonly name: string;
  readonly title: Localized;
  readonly place: 'detail' | 'list';
  readonly fields: readonly ReadyMadeField[];
  /** A list is divided into one file for each value of the field with this code. */
  readonly groupBy?: string;
}

const field =
  (kind: ReadyMadeField['kind']) =>
  (code: string, english: string, more: Partial<ReadyMadeField> = {}): ReadyMadeField => ({
    code,
    english,
    kind,
    ...more,
  });
const [text, number, date, user] = [field('text'), field('number'), field('date'), field('user')];
const REQUIRED = { required: true };
const table = (code: string, english: string, ...columns: ReadyMadeField[]): ReadyMadeField =>
  field('table')(code, english, { ...REQUIRED, columns });

const CUSTOMER = text('顧客名', 'Customer');
const CUSTOMER_CODE = text('顧客コード', 'Customer code');
const POSTCODE = text('郵便番号', 'Postcode');
const ADDRESS = text('住所', 'Address');
const DEPARTMENT = text('部署', 'Department');
const CONTACT = text('ご担当者', 'Contact');
const SUBJECT = text('件名', 'Subject');
const NOTES = text('備考', 'Notes');
const ITEM = text('品名', 'Item');
const ITEM_CODE = text('品番', 'Item code');
const QUANTITY = number('数量', 'Quantity');
const PRICE = number('単価', 'Unit price');
const AMOUNT = number('金額', 'Amount', REQUIRED);
const CATEGORY = text('区分', 'Category', REQUIRED);
const INVOICE_NUMBER = text('請求番号', 'Invoice number');
const INVOICE_DATE = date('請求日', 'Invoice date');
const DELIVERY_NUMBER = text('納品番号', 'Delivery number');
const DELIVERY_DATE = date('納品日', 'Delivery date');
const SALE_DATE = date('売上日', 'Date');
const TAX_RATE = field('tax-rate')('税率', 'Tax rate', {
  note: READY_MADE_NOTES.taxRate,
  without: {
    label: READY_MADE_WORDS.allAtTenPercent,
    rewrites: {
      [INVOICE_RATE]: '${10}',
      [CLOSING_RATE]: '${10}',
      'SUMIF($items.明細.税率, 10, $items.明細.金額)': 'SUM($items.明細.金額)',
      'SUMIF($items.明細.税率, 8, $items.明細.金額)': '0',
    },
  },
});

export const READY_MADE: readonly ReadyMadeForm[] = [
  {
    name: 'invoice',
    title: READY_MADE_TITLES.invoice,
    place: 'detail',
    fields: [
      ...[CUSTOMER, POSTCODE, ADDRESS, INVOICE_NUMBER, INVOICE_DATE, SUBJECT],
      date('支払期限', 'Due date'),
      NOTES,
      table('明細', 'Lines', ITEM, QUANTITY, PRICE, TAX_RATE, AMOUNT),
    ],
  },
  {
    name: 'delivery-note',
    title: READY_MADE_TITLES.deliveryNote,
    place: 'detail',
    fields: [
      ...[CUSTOMER, POSTCODE, ADDRESS, DELIVERY_NUMBER, DELIVERY_DATE, SUBJECT],
      table('明細', 'Lines', ITEM_CODE, ITEM, text('単位', 'Unit'), PRICE, QUANTITY, AMOUNT),
    ],
  },
  {
    name: 'closing-invoice',
    title: READY_MADE_TITLES.closingInvoice,
    place: 'list',
    groupBy: '顧客コード',
    fields: [
      { ...CUSTOMER_CODE, ...REQUIRED },
      ...[CUSTOMER, POSTCODE, ADDRESS, DELIVERY_NUMBER],
      { ...DELIVERY_DATE, ...REQUIRED },
      table('明細', 'Lines', ITEM, QUANTITY, PRICE, TAX_RATE, AMOUNT),
    ],
  },
  {
    name: 'photo-report',
    title: READY_MADE_TITLES.photoReport,
    place: 'detail',
    fields: [
      ...[text('報告番号', 'Report number'), CUSTOMER, SUBJECT, ADDRESS],
      ...[date('作業日', 'Work date'), text('開始', 'Start'), text('終了', 'End')],
      ...[user('担当者', 'Staff'), text('確認項目', 'Checks'), text('作業内容', 'Work done')],
      table(
        '写真一覧',
        'Photos',
        field('file')('写真', 'Photo', REQUIRED),
        text('工程', 'Stage', {
          note: READY_MADE_NOTES.photoStage,
        }),
        text('撮影箇所', 'Place'),
        text('説明', 'Description'),
      ),
    ],
  },
  {
    name: 'approval-form',
    title: READY_MADE_TITLES.approvalForm,
    place: 'detail',
    fields: [
      field('status')('ステータス', 'Status', {
        ...REQUIRED,
        note: READY_MADE_NOTES.approvalStatus,
      }),
      ...[text('稟議番号', 'Number'), date('起案日', 'Date'), user('申請者', 'Applicant')],
      ...[user('課長', 'Section manager'), user('部長', 'Department head'), SUBJECT],
      ...[number('金額', 'Amount'), text('相手先', 'Supplier'), text('内容', 'Details')],
      text('区分', 'Category', {
        note: READY_MADE_NOTES.approvalCategory,
      }),
    ],
  },
  {
    name: 'address-labels',
    title: READY_MADE_TITLES.addressLabels,
    place: 'list',
    fields: [{ ...CUSTOMER, ...REQUIRED }, POSTCODE, ADDRESS, DEPARTMENT, CONTACT],
  },
  {
    name: 'customer-sheets',
    title: READY_MADE_TITLES.customerSheets,
    place: 'list',
    fields: [
      { ...CUSTOMER, ...REQUIRED },
      ...[CUSTOMER_CODE, text('業種', 'Industry'), text('電話番号', 'Phone')],
      ...[user('担当者', 'Staff'), DEPARTMENT, CONTACT, field('link')('メール', 'Email')],
      ...[POSTCODE, ADDRESS, NOTES],
      field('related')('請求履歴', 'Invoices', {
        ...REQUIRED,
        columns: [INVOICE_NUMBER, INVOICE_DATE, SUBJECT, number('小計', 'Subtotal', REQUIRED)],
      }),
    ],
  },
  {
    name: 'sales-list',
    title: READY_MADE_TITLES.salesList,
    place: 'list',
    fields: [SALE_DATE, CATEGORY, CUSTOMER, ITEM_CODE, ITEM, QUANTITY, PRICE, AMOUNT],
  },
  {
    name: 'sales-cross-tab',
    title: READY_MADE_TITLES.salesCrossTab,
    place: 'list',
    fields: [
      ...[SALE_DATE, CUSTOMER_CODE, ITEM_CODE].map((each) => ({ ...each, ...REQUIRED })),
      ...[CUSTOMER, CATEGORY, ITEM, AMOUNT],
    ],
  },
  {
    name: 'attendance',
    title: READY_MADE_TITLES.monthlyAttendance,
    place: 'list',
    fields: [
      date('日付', 'Date', REQUIRED),
      text('社員番号', 'Employee number', REQUIRED),
      text('氏名', 'Name'),
      {
        ...CATEGORY,
        note: READY_MADE_NOTES.attendanceCategory,
      },
      number('実働', 'Hours', REQUIRED),
      number('残業', 'Overtime', REQUIRED),
    ],
  },
];

/** Lists each field, with a table's columns after the table. */
export function fieldsAndColumnsOf({ fields }: ReadyMadeForm): ReadyMadeField[] {
  return fields.flatMap((each) => [each, ...(each.columns ?? [])]);
}

/** The examples say this of their fictional company, and the user's own details replace it. */
export const SENDER = {
  name: { sample: '株式会社サンプル商事', label: READY_MADE_WORDS.companyName },
  address: {
    sample: '〒000-0000 見本県見本市1-1-1',
    label: READY_MADE_WORDS.companyAddress,
  },
  phone: { sample: '000-0000-0000', prefix: 'TEL ', label: READY_MADE_WORDS.companyPhone },
  registration: {
    sample: 'T0000000000000',
    prefix: '登録番号 ',
    label: READY_MADE_WORDS.taxRegistrationNumber,
  },
  bank: {
    sample: '見本銀行 本店営業部　普通 0000000　カ）サンプルショウジ',
    label: READY_MADE_WORDS.bankAccount,
  },
} satisfies Record<string, { sample: string; prefix?: string; label: Localized }>;

export type SenderKey = keyof typeof SENDER;
export type Sender = Partial<Record<SenderKey, string>>;
