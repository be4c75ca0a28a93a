import type ExcelJS from 'exceljs';
import { cell, SheetBuilder, skip } from '../../src/workbooks/builder/sheet.ts';
import { HEADING, LABEL, SECTION, SMALL_PRINT, TITLE } from '../../src/workbooks/builder/style.ts';
import { newWorkbook, saveWorkbook } from '../../src/workbooks/builder/workbook.ts';
import { drawLetterhead, LONG_DATE, TEXT } from './house-style.ts';

const TERM = { ...LABEL, align: 'center' } as const;

export function makePhotoReport(): Promise<Uint8Array> {
  const book = newWorkbook();
  drawReport(book);
  drawAlbum(book);
  return saveWorkbook(book);
}

function drawReport(book: ExcelJS.Workbook): void {
  const sheet = new SheetBuilder(book, '作業報告書', { widths: [5, 9, 15, 14, 8, 11, 7, 14] });
  drawLetterhead(sheet, {
    title: '作業報告書',
    number: ['報告番号', '$(報告番号)'],
    date: ['報告日', '$DATE($gusuku.meta.timestamp)'],
  });
  sheet.line(24, '下記のとおり作業を完了しましたので、ご報告いたします。', {});
  const item = (label: string, command: string, height = 23) =>
    sheet.row(height, cell(label, TERM, 2), cell(command, TEXT, 6));
  item('件名', '$(件名)');
  item('作業場所', '$(住所)');
  sheet.row(
    23,
    cell('作業日', TERM, 2),
    cell('$DATE(作業日)', { ...TEXT, format: LONG_DATE }, 3),
    cell('時間', TERM),
    cell('$(開始) ～ $(終了)', TEXT, 2),
  );
  item('担当者', '${JOIN(担当者.name, "、")}');
  item('確認項目', '${JOIN(確認項目, "、")}');
  item('作業内容', '$(作業内容)', 80);
  sheet.block('$FOREACH(写真一覧)(where 工程 == "作業後")', () => {
    sheet.block('$FOREACH(写真)(keep together)', () => {
      sheet.line(32, '完了写真　$(撮影箇所)', SECTION);
      sheet.row(6);
      sheet.line(270, '$EXTIMG', { align: 'center' });
    });
  });
}

function drawAlbum(book: ExcelJS.Workbook): void {
  const sheet = new SheetBuilder(book, '写真台帳', { widths: [48, 1, 10, 24] });
  sheet.row(
    30,
    cell('写真台帳', { ...TITLE, size: 16 }),
    cell('$(報告番号)', { ...SMALL_PRINT, border: 'rule', align: 'right' }, 3),
  );
  sheet.repeatOnEveryPage(1);
  const photo = (picture: string, number: string) => {
    sheet.row(12);
    sheet.row(22, cell(picture, { align: 'center' }, 1, 4), skip(), cell(number, HEADING, 2));
    sheet.row(24, skip(2), cell('工程', TERM), cell('$(工程)', TEXT));
    sheet.row(24, skip(2), cell('撮影箇所', TERM), cell('$(撮影箇所)', TEXT));
    sheet.row(140, skip(2), cell('説明', TERM), cell('$(説明)', TEXT));
  };
  // The first photo stands outside the inner loop, so that a row with none still shows its text.
  sheet.block('$FOREACH(写真一覧)(keep together)', () => {
    photo('$EXTIMG(写真)(0)', 'No. $($no)');
    sheet.block('$FOREACH(写真)(1..)(keep together)', () => {
      photo('$EXTIMG', 'No. $(..)($no)-${$no + 1}');
    });
  });
}
