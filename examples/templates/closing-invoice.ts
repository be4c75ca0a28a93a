import { CLOSING_RATE } from '../../src/plugin/settings-screen/ready-made/forms.ts';
import { cell, SheetBuilder, skip } from '../../src/workbooks/builder/sheet.ts';
import { CENTRED } from '../../src/workbooks/builder/style.ts';
import { newWorkbook, saveWorkbook } from '../../src/workbooks/builder/workbook.ts';
import { drawLetterhead, FIGURE, headings } from './house-style.ts';
import {
  drawAmountDue,
  drawBankAccount,
  drawReducedRateNote,
  itemCells,
  SHORT,
  TERM,
} from './invoice-parts.ts';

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
  const greeting = '納品書 ${COUNT($items)} 件分を、下記のとおりご請求申し上げます。';
  const showTotalOf = drawAmountDue(sheet, greeting, { fit: 'shrink' });
  sheet.row(12);
  drawLines(sheet);
  showTotalOf(drawTotals(sheet));
  drawBankAccount(sheet);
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
      ...itemCells(2, CLOSING_RATE),
    ),
  );
}

/** The tax is rounded once for each rate over the whole month, not for each delivery. */
function drawTotals(sheet: SheetBuilder): number {
  drawReducedRateNote(sheet);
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
