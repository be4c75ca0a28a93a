import type ExcelJS from 'exceljs';
import { SETTINGS_SHEET } from '../../../messages/workbooks/design-layout.ts';
import { cell, type SheetBuilder } from '../../builder/sheet.ts';
import type { Wording } from '../../wording.ts';
import {
  type Column,
  column,
  drawNestedTable,
  drawNote,
  drawSection,
  drawTable,
  FIGURE,
  newAppPage,
  NUMBER_COLUMN,
  onFirstRow,
  OUTER_NUMBER_COLUMN,
  ROW_HEIGHT,
  term,
  TEXT,
} from './page.ts';

export function drawSettings(book: ExcelJS.Workbook, say: Wording): void {
  const sheet = newAppPage(book, say, {
    name: say(SETTINGS_SHEET.sheetName),
    title: say(SETTINGS_SHEET.title),
    widths: [4, 19, 17, 17, 17, 17, 17, 17],
  });
  drawGeneral(sheet, say);
  sheet.worksheet.getRow(sheet.row(4)).addPageBreak();
  drawProcess(sheet, say);
  drawCustomization(sheet, say);
  sheet.worksheet.getRow(sheet.row(4)).addPageBreak();
  drawOwnSettings(sheet, say);
}

function drawGeneral(sheet: SheetBuilder, say: Wording): void {
  const item = (label: string, command: string): number =>
    sheet.row(ROW_HEIGHT, term(label, 2), cell(command, TEXT, sheet.columns - 2));
  drawSection(sheet, say(SETTINGS_SHEET.general));
  item(say(SETTINGS_SHEET.appId), '$(appId)');
  sheet.block('$WHEN(notes.app == "")', () => {
    item(say(SETTINGS_SHEET.appCode), '$(appCode)');
    item(say(SETTINGS_SHEET.spaceId), '$(spaceId)');
    item(say(SETTINGS_SHEET.description), '$(appDescription)');
    item(say(SETTINGS_SHEET.created), '$DATE(createdAt)  $(createdBy)');
    item(say(SETTINGS_SHEET.updated), '$DATE(modifiedAt)  $(modifiedBy)');
  });
  drawNote(sheet, 'app');
  sheet.block('$FOREACH(settings)', () => item('$(name)', '$(value)'));
  drawNote(sheet, 'settings');
}

function drawProcess(sheet: SheetBuilder, say: Wording): void {
  drawSection(sheet, say(SETTINGS_SHEET.processManagement));
  drawNote(sheet, 'process');
  drawTable(sheet, 'statuses', [
    NUMBER_COLUMN,
    column(say(SETTINGS_SHEET.status), '$(name)'),
    column(say(SETTINGS_SHEET.whoMustAct), '$(rule)', 2),
    column(say(SETTINGS_SHEET.assignees), '$(assignees)', 4),
  ]);
  sheet.block('$FOREACH(actions)(0..0)', () => sheet.row(8));
  drawTable(sheet, 'actions', [
    NUMBER_COLUMN,
    column(say(SETTINGS_SHEET.action), '$(name)'),
    column(say(SETTINGS_SHEET.from), '$(from)'),
    column(say(SETTINGS_SHEET.to), '$(to)'),
    column(say(SETTINGS_SHEET.condition), '$(filterCond)', 2),
    column(say(SETTINGS_SHEET.whoCanTakeIt), '$(performers)', 2),
  ]);
}

function drawCustomization(sheet: SheetBuilder, say: Wording): void {
  drawSection(sheet, say(SETTINGS_SHEET.customizationFiles));
  drawNote(sheet, 'customization');
  drawTable(sheet, 'customization', [
    NUMBER_COLUMN,
    column(say(SETTINGS_SHEET.kind), '$(kind) ($(device))'),
    column(say(SETTINGS_SHEET.fileOrUrl), '$(name)', 4),
    column(say(SETTINGS_SHEET.bytes), '$NUM(size)', 1, FIGURE),
    column(say(SETTINGS_SHEET.appliesTo), '$(appliesTo)'),
  ]);

  drawSection(sheet, say(SETTINGS_SHEET.plugins));
  drawNote(sheet, 'plugins');
  drawTable(sheet, 'plugins', [
    NUMBER_COLUMN,
    column(say(SETTINGS_SHEET.pluginName), '$(name)', 3),
    column('ID', '$(id)', 3),
    column(say(SETTINGS_SHEET.state), say(SETTINGS_SHEET.onOrOff)),
  ]);
}

/** Draws this plugin's part of the sheet of settings. */
function drawOwnSettings(sheet: SheetBuilder, say: Wording): void {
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

function drawReports(sheet: SheetBuilder, say: Wording): void {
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

function drawHandOvers(sheet: SheetBuilder, say: Wording): void {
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

function drawInitialValues(sheet: SheetBuilder, say: Wording): void {
  drawSection(sheet, say(SETTINGS_SHEET.initialValues));
  drawNote(sheet, 'initialValues');
  drawTable(sheet, 'initialValues', [
    NUMBER_COLUMN,
    column(say(SETTINGS_SHEET.field), '$(field)', 3),
    ...sourceColumns(say, 3),
  ]);
}
