import type ExcelJS from 'exceljs';
import {
  FIELDS_SHEET,
  LAYOUT_SHEET,
  VIEWS_SHEET,
} from '../../../messages/workbooks/design-layout.ts';
import { cell } from '../../builder/sheet.ts';
import { LABEL } from '../../builder/style.ts';
import type { Wording } from '../../wording.ts';
import {
  column,
  drawNote,
  drawPageHeadings,
  drawRow,
  FIGURE,
  MIDDLE,
  newAppPage,
  NUMBER_COLUMN,
  onFirstRow,
  ROW_HEIGHT,
  TEXT,
} from './page.ts';

/** Excel caps a row's height, so longer details get a row as wide as the page. */
const IS_LONG = 'LEN(details) > 300';

export function drawFields(book: ExcelJS.Workbook, say: Wording): void {
  const sheet = newAppPage(book, say, {
    name: say(FIELDS_SHEET.sheetName),
    title: say(FIELDS_SHEET.title),
    widths: [4, 15, 15, 15, 10, 7, 7, 13, 17, 37],
  });
  const tick = (property: string): string => `\${IF(${property}, "${say(FIELDS_SHEET.yes)}", "")}`;
  const columns = [
    NUMBER_COLUMN,
    column(say(FIELDS_SHEET.label), '$(label)'),
    column(say(FIELDS_SHEET.code), '$(code)'),
    column(say(FIELDS_SHEET.type), '$(typeName)'),
    column(say(FIELDS_SHEET.table), '$(table)'),
    column(say(FIELDS_SHEET.required), tick('required'), 1, MIDDLE),
    column(say(FIELDS_SHEET.unique), tick('unique'), 1, MIDDLE),
    column(say(FIELDS_SHEET.default), '$(defaultText)'),
    column(say(FIELDS_SHEET.limitsAndDisplay), '$(limits)'),
    column(
      say(FIELDS_SHEET.details),
      `\${IF(${IS_LONG}, "${say(FIELDS_SHEET.seeNextRow)}", details)}`,
    ),
  ];
  drawPageHeadings(sheet, columns);
  sheet.block('$FOREACH(fields)', () => {
    drawRow(sheet, columns);
    sheet.block(`$WHEN(${IS_LONG})`, () =>
      sheet.row(ROW_HEIGHT, cell('', TEXT), cell('$(details)', TEXT, columns.length - 1)),
    );
  });
  drawNote(sheet, 'fields');
}

export function drawViews(book: ExcelJS.Workbook, say: Wording): void {
  const sheet = newAppPage(book, say, {
    name: say(VIEWS_SHEET.sheetName),
    title: say(VIEWS_SHEET.title),
    widths: [4, 18, 14, 40, 33, 16],
  });
  const columns = [
    NUMBER_COLUMN,
    column(say(VIEWS_SHEET.name), '$(name)'),
    column(say(VIEWS_SHEET.type), '$(typeName)'),
    column(say(VIEWS_SHEET.shows), '$(shows)'),
    column(say(VIEWS_SHEET.filter), '$(filterCond)'),
    column(say(VIEWS_SHEET.sort), '$(sort)'),
  ];
  drawPageHeadings(sheet, columns);
  sheet.block('$FOREACH(views)', () => drawRow(sheet, columns));
  drawNote(sheet, 'views');
}

export function drawLayout(book: ExcelJS.Workbook, say: Wording): void {
  const sheet = newAppPage(book, say, {
    name: say(LAYOUT_SHEET.sheetName),
    title: say(LAYOUT_SHEET.title),
    widths: [5, 18, 13, 35, 20, 18, 8, 8],
  });
  const side = { ...LABEL, size: 9, bold: false };
  const columns = [
    column(say(LAYOUT_SHEET.row), '$IF($no)1$(..)($no)', 1, { ...side, align: 'center' }),
    column(say(LAYOUT_SHEET.groupOrTable), onFirstRow('group & table'), 1, side),
    column(say(LAYOUT_SHEET.fromLeft), '$($no)', 1, MIDDLE),
    column(say(LAYOUT_SHEET.label), '$(label)'),
    column(say(LAYOUT_SHEET.codeOrElementId), '$(code)'),
    column(say(LAYOUT_SHEET.type), '$(typeName)'),
    column(say(LAYOUT_SHEET.width), '$NUM(width)', 1, FIGURE),
    column(say(LAYOUT_SHEET.height), '$NUM(height)', 1, FIGURE),
  ];
  drawPageHeadings(sheet, columns);
  sheet.block('$FOREACH(layout)', () =>
    sheet.block('$FOREACH(items)', () => drawRow(sheet, columns)),
  );
  drawNote(sheet, 'layout');
}
