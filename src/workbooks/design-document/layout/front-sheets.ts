import type ExcelJS from 'exceljs';
import {
  APPS_SHEET,
  COVER_SHEET,
  HISTORY_SHEET,
  SYSTEM_SHEET,
} from '../../../messages/workbooks/design-layout.ts';
import { cell, SheetBuilder, skip } from '../../builder/sheet.ts';
import { BOX, GREY, LABEL, TITLE } from '../../builder/style.ts';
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

export function drawCover(book: ExcelJS.Workbook, say: Wording): void {
  const page = { widths: [38, 14, 35, 38], landscape: true, footer: '' };
  const sheet = new SheetBuilder(book, say(COVER_SHEET.sheetName), page);
  const subtitle = { align: 'center', fit: 'shrink' } as const;
  sheet.row(110);
  sheet.line(60, documentTitle(say), { ...TITLE, size: 30, align: 'center' });
  sheet.line(50, '$(appName)', { ...subtitle, size: 20 });
  sheet.line(24, say(COVER_SHEET.moreApps), { ...subtitle, size: 12, colour: GREY });
  sheet.row(90);
  const item = (label: string, command: string, format?: string): number =>
    sheet.row(
      24,
      skip(),
      cell(label, { ...LABEL, align: 'center' }),
      cell(command, { ...BOX, indent: 1, format }),
    );
  item(say(COVER_SHEET.date), NOW, say(COVER_SHEET.dateFormat));
  item(say(COVER_SHEET.author), AUTHOR);
  item(say(COVER_SHEET.approvedBy), '');
}

export function drawHistory(book: ExcelJS.Workbook, say: Wording): void {
  const title = say(HISTORY_SHEET.title);
  const sheet = newPage(book, say, { name: title, title, widths: [8, 14, 24, 49, 15, 15] });
  const columns = [
    column(say(HISTORY_SHEET.version), '1.0', 1, { ...MIDDLE, format: '@' }),
    column(say(HISTORY_SHEET.date), NOW, 1, dateStyle(say)),
    column(say(HISTORY_SHEET.part), say(HISTORY_SHEET.all)),
    column(say(HISTORY_SHEET.change), say(HISTORY_SHEET.firstVersion)),
    column(say(HISTORY_SHEET.changedBy), AUTHOR),
    column(say(HISTORY_SHEET.approvedBy), ''),
  ];
  drawPageHeadings(sheet, columns);
  for (let row = 0; row < HISTORY_ROWS; row++) {
    sheet.row(24, ...columns.map(({ command, style }) => cell(row === 0 ? command : '', style)));
  }
}

export function drawSystem(book: ExcelJS.Workbook, say: Wording): void {
  const title = say(SYSTEM_SHEET.title);
  const sheet = newPage(book, say, { name: title, title, widths: [28, 97] });
  const item = (label: string, command: string, style = TEXT): number =>
    sheet.row(24, term(label), cell(command, { ...style, align: 'left' }));
  sheet.row(12);
  item(say(SYSTEM_SHEET.kintoneAddress), '$(baseUrl)');
  item(say(SYSTEM_SHEET.appCount), '${resultsize}');
  item(say(SYSTEM_SHEET.exportedAt), NOW, dateStyle(say, ' hh:mm'));
  item(say(SYSTEM_SHEET.exportedBy), `${AUTHOR} $($gusuku.meta.loginuser.code)`);
  item(say(SYSTEM_SHEET.settingsDescribed), say(SYSTEM_SHEET.liveSettings));
}

export function drawAppList(book: ExcelJS.Workbook, say: Wording): void {
  const title = say(APPS_SHEET.title);
  const sheet = newPage(book, say, { name: title, title, widths: [4, 6, 20, 11, 38, 10, 15, 21] });
  const columns = [
    NUMBER_COLUMN,
    column('ID', '$(appId)', 1, MIDDLE),
    column(say(APPS_SHEET.name), '$(appName)'),
    column(say(APPS_SHEET.code), '$(appCode)'),
    column(
      say(APPS_SHEET.description),
      '${IF(LEN(appDescription) > 120, LEFT(appDescription, 120) & "…", appDescription)}',
    ),
    column(say(APPS_SHEET.fieldCount), '$(fieldCount)', 1, FIGURE),
    column(say(APPS_SHEET.updated), '$DATE(modifiedAt)', 1, dateStyle(say, ' hh:mm')),
    column(say(APPS_SHEET.unread), '$(unread)'),
  ];
  drawPageHeadings(sheet, columns);
  sheet.block('$FOREACH', () => drawRow(sheet, columns));
}
