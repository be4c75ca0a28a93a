import { cell, SheetBuilder, skip } from '../../src/workbooks/builder/sheet.ts';
import {
  HEADING,
  LABEL,
  MARKER,
  SMALL_PRINT,
  TINT,
  TITLE,
} from '../../src/workbooks/builder/style.ts';
import { newWorkbook, saveWorkbook } from '../../src/workbooks/builder/workbook.ts';
import { COMPANY, FIGURE, headings, TEXT } from './house-style.ts';

const TOTAL = { ...FIGURE, bold: true, fill: TINT };
const SHARE = { ...TOTAL, bold: false, format: '0.0%_ ' };
const TOTAL_LABEL = { ...LABEL, indent: 1 };
const PERIOD =
  '${TEXT(MIN(売上日), "yyyy年M月d日")}～${TEXT(MAX(売上日), "yyyy年M月d日")}　単位：円（税抜）';
const footer = `&L&9${COMPANY.name}&R&9&P / &N`;

const sum = (cell: string) => ({ formula: `SUM(${cell})` });
const share = (part: string, whole: string) => ({ formula: `IF(${whole}=0,0,${part}/${whole})` });

export function makeSalesCrossTab(): Promise<Uint8Array> {
  const book = newWorkbook();
  drawByCustomer(
    new SheetBuilder(book, '顧客別', { widths: [32, 7, 14, 7, 14, 9], landscape: true, footer }),
  );
  drawByProduct(
    new SheetBuilder(book, '商品別', { widths: [32, 16, 14], landscape: true, footer }),
  );
  return saveWorkbook(book);
}

/** Two columns for each category. */
function drawByCustomer(sheet: SheetBuilder): void {
  sheet.row(15, skip(), cell('$FORCOL(sort 品番)(group 区分)', MARKER, 2));
  sheet.line(36, '売上クロス集計表（顧客 × 区分）', TITLE);
  sheet.line(24, PERIOD, { ...SMALL_PRINT, align: 'right' });
  const top = sheet.row(
    24,
    cell('顧客名', HEADING, 1, 2),
    ...headings(['$($col)', 2], ['合計', 3]),
  );
  sheet.repeatOnEveryPage(
    top,
    sheet.row(24, skip(), ...headings('件数', '金額', '件数', '金額', '構成比')),
  );
  const [row, total] = [sheet.next + 1, sheet.next + 3];
  sheet.block('$FOREACH(group 顧客コード)(sort SUM(金額) desc)', () =>
    sheet.row(
      28,
      cell('$(顧客名)', TEXT),
      cell('${COUNT($items)}', FIGURE),
      cell('${SUM(金額)}', FIGURE),
      cell(sum(`B${row}`), TOTAL),
      cell(sum(`C${row}`), TOTAL),
      cell(share(`E${row}`, `E${total}`), SHARE),
    ),
  );
  const totals = [...'BCDE'].map((column) => cell(sum(column + row), TOTAL));
  sheet.row(28, cell('合計', TOTAL_LABEL), ...totals, cell(sum(`F${row}`), SHARE));
  sheet.row(
    28,
    cell('構成比', TOTAL_LABEL),
    cell(share(`B${total}`, `D${total}`), SHARE),
    cell(share(`C${total}`, `E${total}`), SHARE),
    cell(sum(`B${total + 1}`), SHARE),
    cell(sum(`C${total + 1}`), SHARE),
    cell('', SHARE),
  );
}

/** A column for each customer, and a subtotal for each category. */
function drawByProduct(sheet: SheetBuilder): void {
  sheet.row(15, skip(), cell('$FORCOL(sort 顧客コード)(group 顧客コード)', MARKER));
  sheet.line(36, '売上クロス集計表（商品 × 顧客）', TITLE);
  sheet.line(24, PERIOD, { ...SMALL_PRINT, align: 'right' });
  sheet.repeatOnEveryPage(
    sheet.row(
      24,
      cell('品名', HEADING),
      cell('$(顧客名)', { ...HEADING, size: 9 }),
      cell('合計', HEADING),
    ),
  );
  const totals = (label: string, of: number) =>
    sheet.row(19, cell(label, TOTAL_LABEL), cell(sum(`B${of}`), TOTAL), cell(sum(`C${of}`), TOTAL));
  const subtotal = sheet.block('$FOREACH(sort 品番)(group 区分)', () => {
    const line = sheet.block('$FOREACH(group 品番)', () =>
      sheet.row(
        18,
        cell('$(品名)', { ...TEXT, fit: 'shrink' }),
        cell('${SUM(金額)}', FIGURE),
        cell(sum(`B${sheet.next}`), { ...FIGURE, bold: true }),
      ),
    );
    return totals('$($key) 計', line);
  });
  totals('総合計', subtotal);
  sheet.worksheet.views = [{ showGridLines: false, state: 'frozen', xSplit: 1, ySplit: 4 }];
}
