import type ExcelJS from 'exceljs';
import { cell, Sheet, skip } from '../../drawing/sheet.ts';
import { BOX, GREY, LABEL, TITLE } from '../../drawing/style.ts';
import type { Wording } from '../../wording.ts';
import {
  column,
  dateStyle,
  documentTitle,
  drawPageHeadings,
  drawRow,
  FIGURE,
  MIDDLE,
  newPage,
  NUMBER_COLUMN,
  term,
  TEXT,
} from './page.ts';

const NOW = '$DATE($gusuku.meta.timestamp)';
const AUTHOR = '$($gusuku.meta.loginuser.name)';
const HISTORY_ROWS = 16;

export function drawCover(book: ExcelJS.Workbook, t: Wording): void {
  const page = { widths: [38, 14, 35, 38], landscape: true, footer: '' };
  const sheet = new Sheet(book, t('表紙', 'Cover'), page);
  const subtitle = { align: 'center', fit: 'shrink' } as const;
  sheet.row(110);
  sheet.line(60, documentTitle(t), { ...TITLE, size: 30, align: 'center' });
  sheet.line(50, '$(appName)', { ...subtitle, size: 20 });
  sheet.line(
    24,
    t(
      '${IF(resultsize > 1, "ほか" & (resultsize - 1) & "アプリ", "")}',
      '${IF(resultsize > 1, "and " & (resultsize - 1) & " more", "")}',
    ),
    { ...subtitle, size: 12, colour: GREY },
  );
  sheet.row(90);
  const item = (label: string, command: string, format?: string): number =>
    sheet.row(
      24,
      skip(),
      cell(label, { ...LABEL, align: 'center' }),
      cell(command, { ...BOX, indent: 1, format }),
    );
  item(t('作成日', 'Date'), NOW, t('yyyy"年"m"月"d"日"', 'yyyy-mm-dd'));
  item(t('作成者', 'Author'), AUTHOR);
  item(t('承認者', 'Approved by'), '');
}

export function drawHistory(book: ExcelJS.Workbook, t: Wording): void {
  const title = t('変更履歴', 'Change history');
  const sheet = newPage(book, t, { name: title, title, widths: [8, 14, 24, 49, 15, 15] });
  const columns = [
    column(t('版', 'Version'), '1.0', 1, { ...MIDDLE, format: '@' }),
    column(t('日付', 'Date'), NOW, 1, dateStyle(t)),
    column(t('対象', 'Part'), t('全体', 'All')),
    column(t('変更内容', 'Change'), t('初版', 'First version')),
    column(t('変更者', 'Changed by'), AUTHOR),
    column(t('承認者', 'Approved by'), ''),
  ];
  drawPageHeadings(sheet, columns);
  for (let row = 0; row < HISTORY_ROWS; row++) {
    sheet.row(24, ...columns.map(({ command, style }) => cell(row === 0 ? command : '', style)));
  }
}

export function drawSystem(book: ExcelJS.Workbook, t: Wording): void {
  const title = t('システム情報', 'System');
  const sheet = newPage(book, t, { name: title, title, widths: [28, 97] });
  const item = (label: string, command: string, style = TEXT): number =>
    sheet.row(24, term(label), cell(command, { ...style, align: 'left' }));
  sheet.row(12);
  item(t('kintoneのURL', 'kintone address'), '$(baseUrl)');
  item(t('アプリの数', 'Apps in this document'), '${resultsize}');
  item(t('出力日時', 'Exported at'), NOW, dateStyle(t, ' hh:mm'));
  item(t('出力したユーザー', 'Exported by'), `${AUTHOR} $($gusuku.meta.loginuser.code)`);
  item(
    t('記載している設定', 'Settings described'),
    t(
      '出力した時点で運用中のアプリに反映されている設定（異なる場合は、その欄に注記）',
      'Those that were live at the time of export, unless a note beside them says otherwise',
    ),
  );
}

export function drawAppList(book: ExcelJS.Workbook, t: Wording): void {
  const title = t('アプリ一覧', 'Apps');
  const sheet = newPage(book, t, { name: title, title, widths: [4, 6, 20, 11, 38, 10, 15, 21] });
  const columns = [
    NUMBER_COLUMN,
    column('ID', '$(appId)', 1, MIDDLE),
    column(t('アプリ名', 'Name'), '$(appName)'),
    column(t('アプリコード', 'Code'), '$(appCode)'),
    column(
      t('説明', 'Description'),
      '${IF(LEN(appDescription) > 120, LEFT(appDescription, 120) & "…", appDescription)}',
    ),
    column(t('フィールド数', 'Fields'), '$(fieldCount)', 1, FIGURE),
    column(t('更新日時', 'Updated'), '$DATE(modifiedAt)', 1, dateStyle(t, ' hh:mm')),
    column(t('権限がなく読めない設定', 'No permission to read'), '$(unread)'),
  ];
  drawPageHeadings(sheet, columns);
  sheet.block('$FOREACH', () => drawRow(sheet, columns));
}
