import { cell, SheetBuilder, skip } from '../../src/workbooks/builder/sheet.ts';
import { MARKER, type Style } from '../../src/workbooks/builder/style.ts';
import { newWorkbook, saveWorkbook } from '../../src/workbooks/builder/workbook.ts';

// The common A4 sheet of 12 labels, each 86.4 by 42.3 mm, with no gaps between them.
// Text starts 5 mm inside a label, and one text column and the gap are a label's width:
// 40 digits of 游ゴシック, which print 6.12 pt wide each.
const [TEXT_WIDTH, GAP] = [32, 8];
const inches = (millimetres: number): number => millimetres / 25.4;

export function makeAddressLabels(): Promise<Uint8Array> {
  const book = newWorkbook();
  const widths = [TEXT_WIDTH, GAP, TEXT_WIDTH];
  const sheet = new SheetBuilder(book, '宛名ラベル', { widths, footer: '' });
  // Labels are cut where they are cut, so the page is never scaled.
  Object.assign(sheet.worksheet.pageSetup, {
    fitToPage: false,
    horizontalCentered: false,
    margins: {
      top: inches(21.5),
      left: inches(18.6 + 5),
      bottom: 0.5,
      right: 0.1,
      header: 0,
      footer: 0,
    },
  });
  const onBoth = (height: number, content: string, style: Style) =>
    sheet.row(height, cell(content, style), skip(), cell(content, style));

  sheet.row(
    15,
    cell('$FOREACH(skip 0)(page 6)(fixed height)', MARKER),
    skip(),
    cell('$NEXT', MARKER),
  );
  // These rows add up to 122.25 pt. They print as 120 pt, which is 42.3 mm.
  sheet.row(9);
  onBoth(15, '${IF(郵便番号 == "", "", "〒" & 郵便番号)}', { size: 10 });
  onBoth(36, '$(住所)', { size: 9, fit: 'wrap', vertical: 'top' });
  onBoth(18, '$(顧客名)${IF(ご担当者 == "" && 部署 == "", "　御中", "")}', {
    size: 11,
    fit: 'shrink',
  });
  onBoth(15, '$(部署)${IF(ご担当者 == "" && 部署 != "", "　御中", "")}', {
    size: 9,
    fit: 'shrink',
  });
  onBoth(21, '${IF(ご担当者 == "", "", ご担当者 & "　様")}', {
    size: 13,
    bold: true,
    fit: 'shrink',
  });
  sheet.row(8.25);
  sheet.row(15, cell('$END', MARKER));
  return saveWorkbook(book);
}
