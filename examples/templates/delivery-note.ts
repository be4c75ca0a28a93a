import { cell, SheetBuilder, skip } from '../../src/workbooks/builder/sheet.ts';
import { CENTRED, LABEL, SMALL_PRINT, TINT } from '../../src/workbooks/builder/style.ts';
import { newWorkbook, saveWorkbook } from '../../src/workbooks/builder/workbook.ts';
import { AMOUNT, drawLetterhead, FIGURE, headings, TEXT } from './house-style.ts';

/** The whole form repeats for every 20 lines. */
export function makeDeliveryNote(): Promise<Uint8Array> {
  const book = newWorkbook();
  const sheet = new SheetBuilder(book, '納品書', {
    widths: [5, 8, 22, 8, 7, 11, 8, 14],
    footer: '',
  });
  // The first page's carried-in total reads this empty row.
  sheet.row(3);
  const opening = sheet.next;
  sheet.block('$FOREACH(明細)(chunk 20)(page 1)', () => {
    drawLetterhead(sheet, {
      title: '納　品　書',
      number: ['納品番号', '$(納品番号)'],
      date: ['納品日', '$DATE(納品日)'],
      address: ['〒$(郵便番号)', '$(住所)'],
    });
    sheet.line(18, '下記のとおり納品いたしました。', {});
    sheet.row(
      22,
      cell('件名：$(件名)', { bold: true, fit: 'shrink' }, 6),
      cell('$($no) / $($count) ページ', { ...SMALL_PRINT, align: 'right' }, 2),
    );
    drawTotals(sheet, drawLines(sheet), opening);
  });
  return saveWorkbook(book);
}

function drawLines(sheet: SheetBuilder): number {
  const short = { ...CENTRED, fit: 'shrink' } as const;
  sheet.row(22, ...headings('No.', '品番', ['品名', 2], '単位', '単価', '数量', '金額'));
  return sheet.block('$FOREACH(pad chunk)', () =>
    sheet.row(
      23,
      cell('$($no)', short),
      cell('$(品番)', short),
      // A row that grew would push the totals off the page.
      cell('$(品名)', { ...TEXT, fit: 'shrink' }, 2),
      cell('$(単位)', short),
      cell('$(単価)', AMOUNT),
      cell('$(数量)', AMOUNT),
      cell('$(金額)', AMOUNT),
    ),
  );
}

function drawTotals(sheet: SheetBuilder, line: number, opening: number): void {
  const label = { ...LABEL, align: 'center', fit: 'shrink' } as const;
  const sum = sheet.row(
    21,
    cell('金額は税抜です。', SMALL_PRINT, 5),
    cell('このページの計', label, 2),
    cell({ formula: `SUM(H${line}:H${line})` }, FIGURE),
  );
  // A reference to the $FOREACH row means the row above this copy: the last page's running total.
  const carried = sheet.row(
    21,
    skip(5),
    cell('前ページから繰越', label, 2),
    cell({ formula: `N(H${opening})` }, FIGURE),
  );
  sheet.row(
    23,
    skip(5),
    cell('${IF($no == $count, "合計", "次ページへ繰越")}', label, 2),
    cell({ formula: `H${sum}+H${carried}` }, { ...FIGURE, bold: true, fill: TINT }),
  );
}
