import type ExcelJS from 'exceljs';
import type { Sheet } from '../../drawing/sheet.ts';
import { NOTE } from '../../drawing/style.ts';
import type { Wording } from '../../wording.ts';
import {
  type Column,
  column,
  drawNestedTable,
  drawNote,
  drawSection,
  drawTable,
  MIDDLE,
  newAppPage,
  NUMBER_COLUMN,
  onFirstRow,
  OUTER_NUMBER_COLUMN,
  ROW_HEIGHT,
} from './page.ts';

export function drawRights(book: ExcelJS.Workbook, t: Wording): void {
  const sheet = newAppPage(book, t, {
    name: t('権限', 'Permissions'),
    title: t('アクセス権', 'Permissions'),
    widths: [4, 44, 11, 11, 11, 11, 11, 11, 11],
  });
  const order = t(
    '複数の行に当てはまるユーザーには、上の行の設定が優先されます。',
    'Where several rows fit a user, the upper one counts.',
  );
  sheet.line(ROW_HEIGHT, order, NOTE);
  drawAppRights(sheet, t);
  drawRecordRights(sheet, t);
  drawFieldRights(sheet, t);
}

/** A denial has a mark of its own, since a blank could be taken for something left out. */
function allows(t: Wording, heading: string, property: string): Column {
  return column(heading, `\${IF(${property}, "${t('○', 'Yes')}", "${t('×', 'No')}")}`, 1, MIDDLE);
}

const who = (t: Wording, span: number): Column =>
  column(t('ユーザー・組織・グループ', 'User, department or group'), '$(who)', span);

function drawAppRights(sheet: Sheet, t: Wording): void {
  drawSection(sheet, t('アプリのアクセス権', 'Permissions for the app'));
  drawNote(sheet, 'appRights');
  drawTable(sheet, 'appRights', [
    NUMBER_COLUMN,
    who(t, 1),
    allows(t, t('レコード閲覧', 'View'), 'recordViewable'),
    allows(t, t('レコード追加', 'Add'), 'recordAddable'),
    allows(t, t('レコード編集', 'Edit'), 'recordEditable'),
    allows(t, t('レコード削除', 'Delete'), 'recordDeletable'),
    allows(t, t('アプリ管理', 'Manage app'), 'appEditable'),
    allows(t, t('ファイル読み込み', 'Import'), 'recordImportable'),
    allows(t, t('ファイル書き出し', 'Export'), 'recordExportable'),
  ]);
}

function drawRecordRights(sheet: Sheet, t: Wording): void {
  drawSection(sheet, t('レコードのアクセス権', 'Permissions for records'));
  drawNote(sheet, 'recordRights');
  drawNestedTable(sheet, 'recordRights', 'entities', [
    OUTER_NUMBER_COLUMN,
    column(t('レコードの条件', 'Records'), onFirstRow('records')),
    who(t, 4),
    allows(t, t('閲覧', 'View'), 'viewable'),
    allows(t, t('編集', 'Edit'), 'editable'),
    allows(t, t('削除', 'Delete'), 'deletable'),
  ]);
}

function drawFieldRights(sheet: Sheet, t: Wording): void {
  drawSection(sheet, t('フィールドのアクセス権', 'Permissions for fields'));
  drawNote(sheet, 'fieldRights');
  drawNestedTable(sheet, 'fieldRights', 'entities', [
    OUTER_NUMBER_COLUMN,
    column(
      t('フィールド', 'Field'),
      onFirstRow('label & IF(label == code, "", " (" & code & ")")'),
    ),
    who(t, 5),
    allows(t, t('閲覧', 'View'), 'viewable'),
    allows(t, t('編集', 'Edit'), 'editable'),
  ]);
}
