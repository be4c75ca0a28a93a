import type ExcelJS from 'exceljs';
import { RIGHTS_SHEET } from '../../../messages/workbooks/design-layout.ts';
import type { SheetBuilder } from '../../builder/sheet.ts';
import { SMALL_PRINT } from '../../builder/style.ts';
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

export function drawRights(book: ExcelJS.Workbook, say: Wording): void {
  const sheet = newAppPage(book, say, {
    name: say(RIGHTS_SHEET.sheetName),
    title: say(RIGHTS_SHEET.title),
    widths: [4, 44, 11, 11, 11, 11, 11, 11, 11],
  });
  const order = say(RIGHTS_SHEET.order);
  sheet.line(ROW_HEIGHT, order, SMALL_PRINT);
  drawAppRights(sheet, say);
  drawRecordRights(sheet, say);
  drawFieldRights(sheet, say);
}

/** A denial has a mark of its own, since a blank could be taken for something left out. */
function allows(say: Wording, heading: string, property: string): Column {
  return column(
    heading,
    `\${IF(${property}, "${say(RIGHTS_SHEET.yes)}", "${say(RIGHTS_SHEET.no)}")}`,
    1,
    MIDDLE,
  );
}

const who = (say: Wording, span: number): Column => column(say(RIGHTS_SHEET.who), '$(who)', span);

function drawAppRights(sheet: SheetBuilder, say: Wording): void {
  drawSection(sheet, say(RIGHTS_SHEET.forApp));
  drawNote(sheet, 'appRights');
  drawTable(sheet, 'appRights', [
    NUMBER_COLUMN,
    who(say, 1),
    allows(say, say(RIGHTS_SHEET.viewRecords), 'recordViewable'),
    allows(say, say(RIGHTS_SHEET.addRecords), 'recordAddable'),
    allows(say, say(RIGHTS_SHEET.editRecords), 'recordEditable'),
    allows(say, say(RIGHTS_SHEET.deleteRecords), 'recordDeletable'),
    allows(say, say(RIGHTS_SHEET.manageApp), 'appEditable'),
    allows(say, say(RIGHTS_SHEET.import), 'recordImportable'),
    allows(say, say(RIGHTS_SHEET.export), 'recordExportable'),
  ]);
}

function drawRecordRights(sheet: SheetBuilder, say: Wording): void {
  drawSection(sheet, say(RIGHTS_SHEET.forRecords));
  drawNote(sheet, 'recordRights');
  drawNestedTable(sheet, 'recordRights', 'entities', [
    OUTER_NUMBER_COLUMN,
    column(say(RIGHTS_SHEET.records), onFirstRow('records')),
    who(say, 4),
    allows(say, say(RIGHTS_SHEET.view), 'viewable'),
    allows(say, say(RIGHTS_SHEET.edit), 'editable'),
    allows(say, say(RIGHTS_SHEET.delete), 'deletable'),
  ]);
}

function drawFieldRights(sheet: SheetBuilder, say: Wording): void {
  drawSection(sheet, say(RIGHTS_SHEET.forFields));
  drawNote(sheet, 'fieldRights');
  drawNestedTable(sheet, 'fieldRights', 'entities', [
    OUTER_NUMBER_COLUMN,
    column(say(RIGHTS_SHEET.field), onFirstRow('label & IF(label == code, "", " (" & code & ")")')),
    who(say, 5),
    allows(say, say(RIGHTS_SHEET.view), 'viewable'),
    allows(say, say(RIGHTS_SHEET.edit), 'editable'),
  ]);
}
