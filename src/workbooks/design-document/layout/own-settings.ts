import { SETTINGS_SHEET } from '../../../messages/workbooks/design-layout.ts';
import type { Sheet } from '../../drawing/sheet.ts';
import type { Wording } from '../../wording.ts';
import {
  column,
  drawNestedTable,
  drawNote,
  drawSection,
  drawTable,
  NUMBER_COLUMN,
  onFirstRow,
  OUTER_NUMBER_COLUMN,
  type Column,
} from './page.ts';

/** This plugin's part of the sheet of settings. */
export function drawOwnSettings(sheet: Sheet, say: Wording): void {
  drawReports(sheet, say);
  drawHandOvers(sheet, say);
  drawInitialValues(sheet, say);
}

function buttonColumns(say: Wording, ...own: readonly Column[]): Column[] {
  return [
    NUMBER_COLUMN,
    column(say(SETTINGS_SHEET.button), '$(label)'),
    column(say(SETTINGS_SHEET.shownOn), '$(places)'),
    ...own,
    column(say(SETTINGS_SHEET.shownTo), '$(audience)'),
    column(say(SETTINGS_SHEET.recordCondition), '$(condition)'),
  ];
}

function sourceColumns(say: Wording, span: number): Column[] {
  return [
    column(say(SETTINGS_SHEET.kindOfValue), '$(kind)'),
    column(say(SETTINGS_SHEET.value), '$(value)', span),
  ];
}

function drawReports(sheet: Sheet, say: Wording): void {
  drawSection(sheet, say(SETTINGS_SHEET.reports));
  drawNote(sheet, 'reports');
  const columns = buttonColumns(
    say,
    column(say(SETTINGS_SHEET.template), '$(template)'),
    column(say(SETTINGS_SHEET.fileName), '$(fileName)'),
    column(say(SETTINGS_SHEET.output), '$(output)'),
  );
  drawTable(sheet, 'reports', columns);
}

function drawHandOvers(sheet: Sheet, say: Wording): void {
  drawSection(sheet, say(SETTINGS_SHEET.handOverButtons));
  drawNote(sheet, 'handOvers');
  const targetApp = column(say(SETTINGS_SHEET.targetApp), '$(targetApp)', 3);
  drawTable(sheet, 'handOvers', buttonColumns(say, targetApp));
  sheet.block('$FOREACH(handOvers)(0..0)', () => sheet.row(8));
  drawNestedTable(sheet, 'handOvers', 'values', [
    OUTER_NUMBER_COLUMN,
    column(say(SETTINGS_SHEET.button), onFirstRow('label')),
    column(say(SETTINGS_SHEET.targetField), '$(field)', 2),
    ...sourceColumns(say, 3),
  ]);
}

function drawInitialValues(sheet: Sheet, say: Wording): void {
  drawSection(sheet, say(SETTINGS_SHEET.initialValues));
  drawNote(sheet, 'initialValues');
  drawTable(sheet, 'initialValues', [
    NUMBER_COLUMN,
    column(say(SETTINGS_SHEET.field), '$(field)', 3),
    ...sourceColumns(say, 3),
  ]);
}
