import { cell, type CellSpec, type SheetBuilder, skip } from '../../src/workbooks/builder/sheet.ts';
import { GREY, HEADING, type Style, TITLE } from '../../src/workbooks/builder/style.ts';

/** The fictional company that sends the sample reports. */
export const COMPANY = {
  name: '株式会社サンプル商事',
  address: '〒000-0000 見本県見本市1-1-1',
  phone: 'TEL 000-0000-0000',
  registration: '登録番号 T0000000000000',
  bank: '見本銀行 本店営業部　普通 0000000　カ）サンプルショウジ',
};

export const LONG_DATE = 'yyyy"年"m"月"d"日"';
export const YEN = '"¥"#,##0;"¥"-#,##0';

export const TEXT: Style = { border: 'box', fit: 'wrap', indent: 1 };
export const FIGURE: Style = { border: 'box', fit: 'shrink', format: '#,##0_ ' };
/** For what people type, which may have decimals. */
export const AMOUNT: Style = { ...FIGURE, fractionFormat: '#,##0.0###_ ' };

export function headings(...labels: (string | [label: string, columns: number])[]): CellSpec[] {
  return labels.map((label) =>
    typeof label === 'string' ? cell(label, HEADING) : cell(label[0], HEADING, label[1]),
  );
}

export interface Letterhead {
  readonly title: string;
  readonly number: readonly [label: string, command: string];
  readonly date: readonly [label: string, command: string];
  /** Above the customer's name. */
  readonly address?: readonly [string, string];
}

/**
 * The top of a letter on a sheet of eight columns: the customer in A to D, the sender in F to H.
 * Returns the row of the sender's name.
 */
export function drawLetterhead(sheet: SheetBuilder, head: Letterhead): number {
  const small: Style = { size: 9, fit: 'shrink' };
  const label: Style = { size: 9, colour: GREY };
  const value: Style = { align: 'right', fit: 'shrink', format: LONG_DATE };
  const fact = (left: string, [name, command]: readonly [string, string], style: Style) =>
    sheet.row(17, cell(left, small, 4), skip(), cell(name, label), cell(command, style, 2));
  const sender = (left: string, right: string) =>
    sheet.row(15, cell(left, small, 4), skip(), cell(right, small, 3));

  sheet.line(38, head.title, { ...TITLE, size: 22, align: 'center' });
  sheet.row(8);
  fact(head.address?.[0] ?? '', head.number, { ...value, format: undefined });
  fact(head.address?.[1] ?? '', head.date, value);
  const name: Style = { bold: true, fit: 'shrink', vertical: 'bottom' };
  const row = sheet.row(
    30,
    cell('$(顧客名) 御中', { ...name, size: 15, border: 'under' }, 4),
    skip(),
    cell(COMPANY.name, { ...name, size: 11 }, 3),
  );
  sender('', COMPANY.address);
  sender('', COMPANY.phone);
  return row;
}
