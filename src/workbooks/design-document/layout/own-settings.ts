import type { Sheet } from '../../drawing/sheet.ts';
import type { Wording } from '../../wording.ts';
import {
  type Column,
  column,
  drawNestedTable,
  drawNote,
  drawSection,
  drawTable,
  NUMBER_COLUMN,
  onFirstRow,
  OUTER_NUMBER_COLUMN,
} from './page.ts';

/** This plugin's part of the sheet of settings. */
export function drawOwnSettings(sheet: Sheet, t: Wording): void {
  drawReports(sheet, t);
  drawHandOvers(sheet, t);
  drawInitialValues(sheet, t);
}

function buttonColumns(t: Wording, ...own: readonly Column[]): Column[] {
  return [
    NUMBER_COLUMN,
    column(t('ボタン', 'Button'), '$(label)'),
    column(t('表示する画面', 'Shown on'), '$(places)'),
    ...own,
    column(t('表示する人', 'Shown to'), '$(audience)'),
    column(t('レコードの条件', 'Condition'), '$(condition)'),
  ];
}

function sourceColumns(t: Wording, span: number): Column[] {
  return [
    column(t('値の種類', 'Kind of value'), '$(kind)'),
    column(t('入れる値', 'Value'), '$(value)', span),
  ];
}

function drawReports(sheet: Sheet, t: Wording): void {
  drawSection(sheet, t('帳票（Sashikomi）', 'Reports (Sashikomi)'));
  drawNote(sheet, 'reports');
  const columns = buttonColumns(
    t,
    column(t('テンプレート', 'Template'), '$(template)'),
    column(t('ファイル名', 'File name'), '$(fileName)'),
    column(t('出力', 'Output'), '$(output)'),
  );
  drawTable(sheet, 'reports', columns);
}

function drawHandOvers(sheet: Sheet, t: Wording): void {
  drawSection(sheet, t('引き継ぎボタン（Sashikomi）', 'Hand-over buttons (Sashikomi)'));
  drawNote(sheet, 'handOvers');
  const targetApp = column(t('引き継ぎ先のアプリ', 'Target app'), '$(targetApp)', 3);
  drawTable(sheet, 'handOvers', buttonColumns(t, targetApp));
  sheet.block('$FOREACH(handOvers)(0..0)', () => sheet.row(8));
  drawNestedTable(sheet, 'handOvers', 'values', [
    OUTER_NUMBER_COLUMN,
    column(t('ボタン', 'Button'), onFirstRow('label')),
    column(t('引き継ぎ先のフィールド', 'Target field'), '$(field)', 2),
    ...sourceColumns(t, 3),
  ]);
}

function drawInitialValues(sheet: Sheet, t: Wording): void {
  drawSection(sheet, t('初期値（Sashikomi）', 'Initial values (Sashikomi)'));
  drawNote(sheet, 'initialValues');
  drawTable(sheet, 'initialValues', [
    NUMBER_COLUMN,
    column(t('フィールド', 'Field'), '$(field)', 3),
    ...sourceColumns(t, 3),
  ]);
}
