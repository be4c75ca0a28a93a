import type ExcelJS from 'exceljs';
import { cell, type Sheet } from '../../drawing/sheet.ts';
import type { Wording } from '../../wording.ts';
import { drawOwnSettings } from './own-settings.ts';
import {
  column,
  drawNote,
  drawSection,
  drawTable,
  FIGURE,
  newAppPage,
  NUMBER_COLUMN,
  ROW_HEIGHT,
  term,
  TEXT,
} from './page.ts';

export function drawSettings(book: ExcelJS.Workbook, t: Wording): void {
  const sheet = newAppPage(book, t, {
    name: t('設定', 'Settings'),
    title: t('アプリの設定', 'Settings'),
    widths: [4, 19, 17, 17, 17, 17, 17, 17],
  });
  drawGeneral(sheet, t);
  sheet.worksheet.getRow(sheet.row(4)).addPageBreak();
  drawProcess(sheet, t);
  drawCustomization(sheet, t);
  sheet.worksheet.getRow(sheet.row(4)).addPageBreak();
  drawOwnSettings(sheet, t);
}

function drawGeneral(sheet: Sheet, t: Wording): void {
  const item = (label: string, command: string): number =>
    sheet.row(ROW_HEIGHT, term(label, 2), cell(command, TEXT, sheet.columns - 2));
  drawSection(sheet, t('基本情報', 'General'));
  item(t('アプリID', 'App ID'), '$(appId)');
  sheet.block('$WHEN(notes.app == "")', () => {
    item(t('アプリコード', 'App code'), '$(appCode)');
    item(t('スペースID', 'Space ID'), '$(spaceId)');
    item(t('説明', 'Description'), '$(appDescription)');
    item(t('作成', 'Created'), '$DATE(createdAt)  $(createdBy)');
    item(t('更新', 'Updated'), '$DATE(modifiedAt)  $(modifiedBy)');
  });
  drawNote(sheet, 'app');
  sheet.block('$FOREACH(settings)', () => item('$(name)', '$(value)'));
  drawNote(sheet, 'settings');
}

function drawProcess(sheet: Sheet, t: Wording): void {
  drawSection(sheet, t('プロセス管理', 'Process management'));
  drawNote(sheet, 'process');
  drawTable(sheet, 'statuses', [
    NUMBER_COLUMN,
    column(t('ステータス', 'Status'), '$(name)'),
    column(t('作業者の決め方', 'Who must act'), '$(rule)', 2),
    column(t('作業者', 'Assignees'), '$(assignees)', 4),
  ]);
  sheet.block('$FOREACH(actions)(0..0)', () => sheet.row(8));
  drawTable(sheet, 'actions', [
    NUMBER_COLUMN,
    column(t('アクション', 'Action'), '$(name)'),
    column(t('実行前', 'From'), '$(from)'),
    column(t('実行後', 'To'), '$(to)'),
    column(t('実行できる条件', 'Condition'), '$(filterCond)', 2),
    column(t('実行できる人', 'Who can take it'), '$(performers)', 2),
  ]);
}

function drawCustomization(sheet: Sheet, t: Wording): void {
  drawSection(sheet, t('カスタマイズファイル', 'Customization files'));
  drawNote(sheet, 'customization');
  drawTable(sheet, 'customization', [
    NUMBER_COLUMN,
    column(t('種類', 'Kind'), '$(kind) ($(device))'),
    column(t('ファイル名・URL', 'File or URL'), '$(name)', 4),
    column(t('サイズ（バイト）', 'Bytes'), '$NUM(size)', 1, FIGURE),
    column(t('適用範囲', 'Applies to'), '$(appliesTo)'),
  ]);

  drawSection(sheet, t('プラグイン', 'Plugins'));
  drawNote(sheet, 'plugins');
  drawTable(sheet, 'plugins', [
    NUMBER_COLUMN,
    column(t('プラグイン名', 'Name'), '$(name)', 3),
    column('ID', '$(id)', 3),
    column(t('状態', 'State'), t('${IF(enabled, "有効", "無効")}', '${IF(enabled, "On", "Off")}')),
  ]);
}
