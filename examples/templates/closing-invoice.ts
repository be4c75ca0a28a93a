import { CLOSING_RATE } from '../../src/plugin/settings-screen/ready-made/tax-rate.ts';
import { cell, SheetBuilder, skip } from '../../src/workbooks/builder/sheet.ts';
import {
  CENTRED,
  HEADING,
  LABEL,
  SMALL_PRINT,
  type Style,
} from '../../src/workbooks/builder/style.ts';
import { newWorkbook, saveWorkbook } from '../../src/workbooks/builder/workbook.ts';
import { AMOUNT, COMPANY, drawLetterhead, FIGURE, headings, TEXT, YEN } from './house-style.ts';

const TERM: Style = { ...LABEL, align: 'center' };
const SHORT: Style = { ...CENTRED, fit: 'shrink' };

/** The sheet groups by customer too, so that one file for a whole list never mixes two up. */
export function makeClosingInvoice(): Promise<Uint8Array> {
  const book = newWorkbook();
  const sheet = new SheetBuilder(book, '#(group 顧客コード)$(顧客名)', {
    widths: [7, 12, 14, 14, 7, 10, 7, 13],
  });
  drawLetterhead(sheet, {
    title: '合 計 請 求 書',
    number: ['顧客コード', '$($key)'],
    date: ['締め日', '${EOMONTH(MAX(納品日), 0)}'],
    address: ['〒$(郵便番号)', '$(住所)'],
  });
  sheet.row(
    15,
    cell('納品書 ${COUNT($items)} 件分を、下記のとおりご請求申し上げます。', { fit: 'shrink' }, 4),
    skip(),
    cell(COMPANY.registration, { size: 9 }, 3),
  );
  sheet.row(6);
  const amountRow = sheet.row(
    34,
    cell('ご請求金額（税込）', HEADING, 2),
    cell('', { border: 'box', size: 18, bold: true, align: 'center', format: YEN }, 2),
  );
  sheet.row(12);
  drawLines(sheet);
  sheet.worksheet.getCell(`C${amountRow}`).value = { formula: `H${drawTotals(sheet)}` };
  sheet.row(12);
  sheet.row(22, cell('お振込先', TERM, 2), cell(COMPANY.bank, TEXT, 6));
  return saveWorkbook(book);
}

function drawLines(sheet: SheetBuilder): void {
  sheet.repeatOnEveryPage(
    sheet.row(22, ...headings('納品日', '納品番号', ['品名', 2], '数量', '単価', '税率', '金額')),
  );
  sheet.block('$FOREACH($items.明細)(sort 納品日)', () =>
    sheet.row(
      22,
      cell('$DATE(納品日)', { ...SHORT, format: 'm/d' }),
      cell('$(納品番号)', SHORT),
      cell('$(品名)${IF(税率 == 8, " ※", "")}', TEXT, 2),
      cell('$(数量)', AMOUNT),
      cell('$(単価)', AMOUNT),
      cell(CLOSING_RATE, { ...SHORT, format: '0"%"' }),
      cell('$(金額)', AMOUNT),
    ),
  );
}

/** The tax is rounded once for each rate over the whole month, not for each delivery. */
function drawTotals(sheet: SheetBuilder): number {
  sheet.line(20, '※は軽減税率（8%）の対象です。', { ...SMALL_PRINT, vertical: 'top' });
  const top = sheet.row(
    21,
    skip(3),
    cell('税率', TERM),
    cell('税抜金額', TERM, 2),
    cell('消費税額', TERM, 2),
  );
  for (const rate of [10, 8]) {
    sheet.row(
      21,
      skip(3),
      cell(`${rate}%対象`, CENTRED),
      cell(`\${SUMIF($items.明細.税率, ${rate}, $items.明細.金額)}`, FIGURE, 2),
      cell({ formula: `ROUNDDOWN(E${sheet.next}*${rate}/100,0)` }, FIGURE, 2),
    );
  }
  return sheet.row(
    23,
    skip(3),
    cell('合計（税込）', TERM, 4),
    cell({ formula: `SUM(E${top + 1}:H${top + 2})` }, { ...FIGURE, bold: true }),
  );
}
