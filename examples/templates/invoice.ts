import { INVOICE_RATE } from '../../src/plugin/settings-screen/ready-made/forms.ts';
import { cell, SheetBuilder, skip } from '../../src/workbooks/builder/sheet.ts';
import { CENTRED } from '../../src/workbooks/builder/style.ts';
import { editPart, newWorkbook, saveWorkbook } from '../../src/workbooks/builder/workbook.ts';
import { readExampleFile } from '../attachments.ts';
import { drawLetterhead, FIGURE, headings, LONG_DATE, TEXT } from './house-style.ts';
import {
  drawAmountDue,
  drawBankAccount,
  drawReducedRateNote,
  itemCells,
  SHORT,
  TERM,
} from './invoice-parts.ts';

export function makeInvoice(): Promise<Uint8Array> {
  const sheet = new SheetBuilder(newWorkbook(), '請求書', {
    widths: [5, 13, 13, 13, 7, 11, 7, 14],
  });
  const senderRow = drawLetterhead(sheet, {
    title: '請　求　書',
    number: ['請求番号', '$(請求番号)'],
    date: ['請求日', '$DATE(請求日)'],
    address: ['〒$(郵便番号)', '$(住所)'],
  });
  stampSeal(sheet, senderRow);
  const showTotalOf = drawAmountDue(sheet, '下記のとおりご請求申し上げます。');
  sheet.row(20, cell('件名', TERM, 2), cell('$(件名)', TEXT, 2));
  sheet.row(
    20,
    cell('お支払期限', TERM, 2),
    cell('$DATE(支払期限)', { ...TEXT, format: LONG_DATE }, 2),
  );
  sheet.row(12);

  showTotalOf(drawTotals(sheet, drawLines(sheet)));

  drawBankAccount(sheet);
  sheet.row(44, cell('備考', TERM, 2), cell('$(備考)', TEXT, 6));

  // exceljs gives a one-cell anchor an attribute that only two-cell anchors may have.
  return saveWorkbook(sheet.worksheet.workbook, (zip) =>
    editPart(zip, 'xl/drawings/drawing1.xml', (drawing) => {
      drawing.child('oneCellAnchor')?.set({ editAs: undefined });
    }),
  );
}

function drawLines(sheet: SheetBuilder): number {
  sheet.repeatOnEveryPage(
    sheet.row(22, ...headings('No.', ['品名', 3], '数量', '単価', '税率', '金額')),
  );
  return sheet.block('$FOREACH(明細)(pad 12, 1)(keep together)', () =>
    sheet.row(22, cell('$($no)', SHORT), ...itemCells(3, INVOICE_RATE)),
  );
}

/** A qualified invoice rounds the tax once for each rate, not line by line. */
function drawTotals(sheet: SheetBuilder, line: number): number {
  const top = sheet.next + 1;
  const byRate = (rate: number, row: number) => [
    cell(`${rate}%対象`, CENTRED, 2),
    cell({ formula: `SUMIF(G${line}:G${line},${rate},H${line}:H${line})` }, FIGURE),
    cell({ formula: `ROUNDDOWN(C${row}*${rate}/100,0)` }, FIGURE),
  ];
  const total = (label: string, formula: string, style = FIGURE) => [
    skip(),
    cell(label, TERM, 2),
    cell({ formula }, style),
  ];
  drawReducedRateNote(sheet);
  sheet.row(
    21,
    cell('税率別内訳', TERM, 2),
    cell('税抜金額', TERM),
    cell('消費税額', TERM),
    ...total('小計（税抜）', `SUM(H${line}:H${line})`),
  );
  sheet.row(21, ...byRate(10, top + 1), ...total('消費税', `D${top + 1}+D${top + 2}`));
  return sheet.row(
    21,
    ...byRate(8, top + 2),
    ...total('合計（税込）', `H${top}+H${top + 1}`, { ...FIGURE, bold: true }),
  );
}

function stampSeal({ worksheet }: SheetBuilder, row: number): void {
  const base64 = Buffer.from(readExampleFile('pictures/seal.png').data).toString('base64');
  const picture = worksheet.workbook.addImage({ base64, extension: 'png' });
  const EMU_PER_PIXEL = 9525;
  const corner = {
    nativeCol: 7,
    nativeColOff: 36 * EMU_PER_PIXEL,
    nativeRow: row - 1,
    nativeRowOff: 14 * EMU_PER_PIXEL,
  };
  worksheet.addImage(picture, { tl: { col: 7, row, ...corner }, ext: { width: 68, height: 68 } });
}
