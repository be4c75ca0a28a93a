import ExcelJS from 'exceljs';
import { newWorkbook, saveWorkbook } from '../../src/workbooks/builder/workbook.ts';

const line = (style: ExcelJS.BorderStyle) => ({ style });
const BOX = { top: line('thin'), left: line('thin'), bottom: line('thin'), right: line('thin') };
const SHADE: ExcelJS.Fill = { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FFDDE6F0' } };
const FONT = { name: 'ＭＳ Ｐゴシック', size: 11 };

/** A company's form as it is before kintone: eight lines in rows 13 to 20, samples, and no command. */
export function blankInvoice(): Promise<Uint8Array> {
  const book = newWorkbook();
  const sheet = book.addWorksheet('請求書', {
    pageSetup: { paperSize: 9, fitToPage: true, fitToHeight: 0, printArea: 'A1:F26' },
  });
  sheet.columns = [5, 13, 24, 9, 13, 17].map((width) => ({ width }));
  for (let row = 1; row <= 26; row++) sheet.getRow(row).height = row === 1 ? 36 : 21;
  const put = (area: string, value: ExcelJS.CellValue, style: Partial<ExcelJS.Style> = {}) => {
    const cell = sheet.getCell(area.replace(/:.*/, ''));
    cell.value = value;
    cell.style = { font: FONT, ...style, alignment: { vertical: 'middle', ...style.alignment } };
    if (area.includes(':')) sheet.mergeCells(area);
  };
  const label = (area: string, text: string) =>
    put(area, text, { border: BOX, fill: SHADE, alignment: { horizontal: 'center' } });
  const large = (size: number) => ({ ...FONT, size, bold: true });

  put('A1:F1', '請　求　書', { font: large(20), alignment: { horizontal: 'center' } });
  put('A3:C3', '○○株式会社　御中', { font: large(14), border: { bottom: line('thin') } });
  label('E3', '請求番号');
  put('F3', '0000', { border: BOX });
  label('E4', '請 求 日');
  put('F4', null, { border: BOX });
  put('A5', '下記のとおりご請求申し上げます。');
  put('E6', '株式会社サンプル商会');
  put('E7', '東京都見本区例町 1-2-3', { font: { ...FONT, size: 9 } });
  label('A7:B7', '件名');
  put('C7', null, { border: BOX });
  label('A8:B8', 'お支払期限');
  put('C8', null, { border: BOX, numFmt: 'yyyy"年"m"月"d"日"', alignment: { horizontal: 'left' } });
  label('A10:B10', 'ご請求金額');
  put(
    'C10',
    { formula: 'F23', result: 1100 },
    { border: BOX, font: large(14), numFmt: '"¥"#,##0' },
  );

  const headings = { A12: 'No.', 'B12:C12': '品名', D12: '数量', E12: '単価', F12: '金額' };
  for (const [area, text] of Object.entries(headings)) label(area, text);
  for (let row = 13; row <= 20; row++) {
    const isSample = row === 13;
    const top = line(isSample ? 'thin' : 'hair');
    const border = { ...BOX, top, bottom: line(row === 20 ? 'medium' : 'hair') };
    const figure = { border, numFmt: '#,##0' };
    const formula = `IF(D${row}="","",D${row}*E${row})`;
    put(`A${row}`, row - 12, { border, alignment: { horizontal: 'center' } });
    put(`B${row}:C${row}`, isSample ? '商品名（記入例）' : null, { border });
    put(`D${row}`, isSample ? 1 : null, figure);
    put(`E${row}`, isSample ? 1000 : null, figure);
    put(`F${row}`, { formula, result: isSample ? 1000 : '' }, figure);
  }
  const totals = [
    ['小計', 'SUM(F13:F20)', 1000],
    ['消費税', 'ROUNDDOWN(F21*0.1,0)', 100],
    ['合計', 'F21+F22', 1100],
  ] as const;
  totals.forEach(([text, formula, result], index) => {
    label(`E${21 + index}`, text);
    put(`F${21 + index}`, { formula, result }, { border: BOX, numFmt: '#,##0' });
  });
  label('A25:B26', '備考');
  put('C25:F26', null, { border: BOX, alignment: { wrapText: true, vertical: 'top' } });
  return saveWorkbook(book);
}
