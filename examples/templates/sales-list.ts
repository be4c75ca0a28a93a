import { cell, SheetBuilder } from '../../src/workbooks/builder/sheet.ts';
import {
  CENTRED,
  LABEL,
  SECTION,
  SMALL_PRINT,
  TINT,
  TITLE,
} from '../../src/workbooks/builder/style.ts';
import { newWorkbook, saveWorkbook } from '../../src/workbooks/builder/workbook.ts';
import { addBarChart } from './bar-chart.ts';
import { AMOUNT, COMPANY, FIGURE, headings, TEXT } from './house-style.ts';

const GROUPS = '$FOREACH(sort 品番)(group 区分)';
const TOTAL = { ...FIGURE, bold: true, fill: TINT };
const TOTAL_LABEL = { ...LABEL, align: 'right', indent: 1 } as const;
const footer = `&L&9${COMPANY.name}&R&9&P / &N`;

export function makeSalesList(): Promise<Uint8Array> {
  const book = newWorkbook();
  const summary = new SheetBuilder(book, '集計', { widths: [29, 14, 24, 16], footer });
  const details = new SheetBuilder(book, '明細', { widths: [7, 7, 22, 24, 6, 9, 11], footer });
  const group = drawSummary(summary, drawDetails(details));
  summary.line(36, '区分別の売上金額', SECTION);
  const chartRow = summary.row(300);
  summary.row(6);
  return saveWorkbook(book, (zip) =>
    addBarChart(zip, {
      row: chartRow,
      columns: summary.columns,
      name: `集計!$C$${group - 2}`,
      categories: `集計!$A$${group}:$A$${group}`,
      values: `集計!$C$${group}:$C$${group}`,
    }),
  );
}

/** Returns a column's range over a whole group, which grows to cover all the groups. */
function drawDetails(sheet: SheetBuilder): (column: string) => string {
  sheet.line(34, '売上明細', TITLE);
  sheet.row(12);
  sheet.repeatOnEveryPage(
    sheet.row(22, ...headings('売上日', '区分', '顧客名', '品名', '数量', '単価', '金額')),
  );
  const first = sheet.next + 1;
  const subtotal = sheet.block(GROUPS, () => {
    const line = sheet.block('$FOREACH(sort 売上日)', () =>
      sheet.row(
        21,
        cell('$DATE(売上日)', { ...CENTRED, fit: 'shrink', format: 'm/d' }),
        cell('$(区分)', CENTRED),
        cell('$(顧客名)', { ...TEXT, fit: 'shrink' }),
        cell('$(品名)', { ...TEXT, fit: 'shrink' }),
        cell('$(数量)', AMOUNT),
        cell('$(単価)', AMOUNT),
        cell('$(金額)', AMOUNT),
      ),
    );
    return sheet.row(
      22,
      cell('$($key) 計', TOTAL_LABEL, 6),
      cell({ formula: `SUBTOTAL(9,G${line}:G${line})` }, TOTAL),
    );
  });
  const range = (column: string) => `$${column}$${first}:$${column}$${subtotal}`;
  sheet.row(
    24,
    cell('総合計', TOTAL_LABEL, 6),
    cell({ formula: `SUBTOTAL(9,${range('G')})` }, TOTAL),
  );
  return (column) => `明細!${range(column)}`;
}

function drawSummary(sheet: SheetBuilder, details: (column: string) => string): number {
  const share = { ...FIGURE, format: '0.0%_ ' };
  sheet.line(34, '売上集計表', TITLE);
  sheet.line(24, '${TEXT(TODAY(), "yyyy年M月d日")}作成　単位：円（税抜）', {
    ...SMALL_PRINT,
    align: 'right',
  });
  sheet.row(22, ...headings('区分', '件数', '売上金額', '構成比'));
  const [row, total] = [sheet.next + 1, sheet.next + 3];
  sheet.block(GROUPS, () =>
    sheet.row(
      24,
      cell('$($key)', TEXT),
      cell({ formula: `COUNTIF(${details('B')},A${row})` }, FIGURE),
      cell({ formula: `SUMIF(${details('B')},A${row},${details('G')})` }, FIGURE),
      cell({ formula: `IF(C${total}=0,0,C${row}/C${total})` }, share),
    ),
  );
  const sum = (column: string) => ({ formula: `SUM(${column}${row}:${column}${row})` });
  sheet.row(
    24,
    cell('合計', { ...LABEL, indent: 1 }),
    cell(sum('B'), TOTAL),
    cell(sum('C'), TOTAL),
    cell(sum('D'), { ...TOTAL, format: share.format }),
  );
  return row;
}
