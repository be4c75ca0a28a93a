import { cell, skip, type CellSpec, type SheetBuilder } from '../../src/workbooks/builder/sheet.ts';
import {
  CENTRED,
  HEADING,
  LABEL,
  SMALL_PRINT,
  type Style,
} from '../../src/workbooks/builder/style.ts';
import { AMOUNT, COMPANY, TEXT, YEN } from './house-style.ts';

// What the invoice and the closing invoice share. Both are eight columns wide, with amounts in H.

export const TERM: Style = { ...LABEL, align: 'center' };
export const SHORT: Style = { ...CENTRED, fit: 'shrink' };

/**
 * Draws the greeting and the box of the amount due. It returns a function that points that box at
 * the row of the total, which is drawn later.
 */
export function drawAmountDue(
  sheet: SheetBuilder,
  greeting: string,
  style: Style = {},
): (totalRow: number) => void {
  sheet.row(15, cell(greeting, style, 4), skip(), cell(COMPANY.registration, { size: 9 }, 3));
  sheet.row(6);
  const row = sheet.row(
    34,
    cell('ご請求金額（税込）', HEADING, 2),
    cell('', { border: 'box', size: 18, bold: true, align: 'center', format: YEN }, 2),
  );
  return (totalRow) => {
    sheet.worksheet.getCell(`C${row}`).value = { formula: `H${totalRow}` };
  };
}

/** The cells of a line from its item to its amount. `rate` is the command for its tax rate. */
export function itemCells(itemColumns: number, rate: string): CellSpec[] {
  return [
    cell('$(品名)${IF(税率 == 8, " ※", "")}', TEXT, itemColumns),
    cell('$(数量)', AMOUNT),
    cell('$(単価)', AMOUNT),
    cell(rate, { ...SHORT, format: '0"%"' }),
    cell('$(金額)', AMOUNT),
  ];
}

export function drawReducedRateNote(sheet: SheetBuilder): void {
  sheet.line(20, '※は軽減税率（8%）の対象です。', { ...SMALL_PRINT, vertical: 'top' });
}

export function drawBankAccount(sheet: SheetBuilder): void {
  sheet.row(12);
  sheet.row(22, cell('お振込先', TERM, 2), cell(COMPANY.bank, TEXT, 6));
}
