import type ExcelJS from 'exceljs';
import { cell, SheetBuilder } from '../../src/workbooks/builder/sheet.ts';
import { CENTRED, LABEL, SECTION, SMALL_PRINT, TITLE } from '../../src/workbooks/builder/style.ts';
import { newWorkbook, saveWorkbook } from '../../src/workbooks/builder/workbook.ts';
import { COMPANY, FIGURE, headings, LONG_DATE, TEXT } from './house-style.ts';

const TERM = { ...LABEL, align: 'center' } as const;
const footer = `&L&9${COMPANY.name}&R&9&P / &N`;

export function makeCustomerSheets(): Promise<Uint8Array> {
  const book = newWorkbook();
  drawIndex(book);
  drawCard(book);
  return saveWorkbook(book);
}

function drawIndex(book: ExcelJS.Workbook): void {
  const sheet = new SheetBuilder(book, '顧客一覧', { widths: [5, 9, 28, 11, 17, 13], footer });
  sheet.line(34, '顧客台帳', TITLE);
  sheet.line(24, '${TEXT(TODAY(), "yyyy年M月d日")}現在　${resultsize}社', {
    ...SMALL_PRINT,
    align: 'right',
  });
  sheet.repeatOnEveryPage(
    sheet.row(22, ...headings('No.', 'コード', '顧客名', '業種', '電話番号', '担当者')),
  );
  sheet.block('$FOREACH', () =>
    sheet.row(
      24,
      cell('$($no)', CENTRED),
      cell('$(顧客コード)', CENTRED),
      cell('$(顧客名)', TEXT),
      cell('$(業種)', CENTRED),
      cell('$(電話番号)', CENTRED),
      cell('$(担当者)(0)(name)', CENTRED),
    ),
  );
}

/** The # makes a sheet for each record. */
function drawCard(book: ExcelJS.Workbook): void {
  const sheet = new SheetBuilder(book, '#$(顧客名)', { widths: [16, 17, 9, 13, 13, 15], footer });
  sheet.row(
    34,
    cell('$(顧客名)', TITLE, 5),
    cell('$(顧客コード)', { ...SMALL_PRINT, size: 11, border: 'rule', align: 'right' }),
  );
  sheet.line(30, '基本情報', SECTION);
  const item = (label: string, command: string, columns: number) => [
    cell(label, TERM),
    cell(command, TEXT, columns),
  ];
  sheet.row(24, ...item('業種', '$(業種)', 2), ...item('当社担当', '$(担当者)(0)(name)', 2));
  sheet.row(24, ...item('部署', '$(部署)', 2), ...item('ご担当者', '$(ご担当者) 様', 2));
  sheet.row(24, ...item('電話番号', '$(電話番号)', 2), ...item('メール', '$LINK(メール)', 2));
  sheet.row(24, ...item('住所', '〒$(郵便番号)　$(住所)', 5));
  sheet.row(60, ...item('備考', '$(備考)', 5));

  sheet.line(36, '請求履歴', SECTION);
  sheet.row(22, ...headings('請求番号', '請求日', ['件名', 3], '金額（税抜）'));
  const line = sheet.block('$FOREACH(請求履歴)(pad 10)', () =>
    sheet.row(
      23,
      cell('$(請求番号)', CENTRED),
      cell('$DATE(請求日)', { ...CENTRED, fit: 'shrink', format: LONG_DATE }),
      cell('$(件名)', TEXT, 3),
      cell('$(小計)', FIGURE),
    ),
  );
  sheet.row(
    24,
    cell('合計', { ...LABEL, align: 'right', indent: 1 }, 5),
    cell({ formula: `SUM(F${line}:F${line})` }, { ...FIGURE, bold: true }),
  );
}
