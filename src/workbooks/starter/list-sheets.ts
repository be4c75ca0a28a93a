import type ExcelJS from 'exceljs';
import { STARTER_WORDS } from '../../messages/workbooks/starter.ts';
import { cell, SheetBuilder, skip } from '../builder/sheet.ts';
import { CENTRED, HEADING, SMALL_PRINT, TITLE } from '../builder/style.ts';
import { hasRows } from '../field-types.ts';
import type { PlacedField } from '../form-order.ts';
import { columnWidthFor, literal, loopCommand, valueCell } from './field-cells.ts';
import { fieldsOf, outputDate, type Starter } from './starter.ts';

/** A landscape page holds at most this many digits across at a size that can still be read. */
const PAGE_WIDTH = 180;
const UPRIGHT_WIDTH = 90;

/** These would make the list too wide for a page, and so have a sheet of their own. */
const BOOKKEEPING = ['RECORD_NUMBER', 'CREATOR', 'CREATED_TIME', 'MODIFIER', 'UPDATED_TIME'];

/**
 * Draws a sheet with a row for each record, then a sheet for each table with the rows of all the
 * records.
 */
export function drawListSheets(book: ExcelJS.Workbook, starter: Starter): void {
  const { appName, say } = starter;
  const fields = fieldsOf(starter);
  const bookkeeping = fields.filter(({ property }) => BOOKKEEPING.includes(property.type));
  const plain = fields.filter((field) => !hasRows(field.property) && !bookkeeping.includes(field));
  drawList(book, starter, { name: say(STARTER_WORDS.listSheet), title: appName, columns: plain });
  fields
    .filter(({ property }) => hasRows(property))
    .forEach((table, index) =>
      drawList(book, starter, {
        name: say(STARTER_WORDS.tableSheet(index + 1)),
        title: `${appName} - ${table.label}`,
        columns: table.columns,
        table,
      }),
    );
  if (bookkeeping.length > 0) {
    const name = say(STARTER_WORDS.detailsSheet);
    drawList(book, starter, { name, title: `${appName} - ${name}`, columns: bookkeeping });
  }
}

interface List {
  readonly name: string;
  readonly title: string;
  readonly columns: readonly PlacedField[];
  readonly table?: PlacedField;
}

function drawList(book: ExcelJS.Workbook, starter: Starter, list: List): void {
  const { say } = starter;
  const wanted = [8, ...list.columns.map(columnWidthFor)];
  const total = wanted.reduce((sum, width) => sum + width);
  const widths = wanted.map((width) => Math.floor(width * Math.max(1, UPRIGHT_WIDTH / total)));
  const sheet = new SheetBuilder(book, list.name, { widths, landscape: total > UPRIGHT_WIDTH });
  const pagesAcross = Math.ceil(total / PAGE_WIDTH);
  sheet.worksheet.pageSetup.fitToWidth = pagesAcross;
  // Pages side by side each repeat the ids, and so the title stays out of that column.
  if (pagesAcross > 1) sheet.worksheet.pageSetup.printTitlesColumn = 'A:A';
  const indent = pagesAcross > 1 ? [skip()] : [];

  sheet.row(34, ...indent, cell(literal(list.title), TITLE, sheet.columns - indent.length));
  sheet.row(22, ...indent, cell(outputDate(starter), SMALL_PRINT));
  const headings = sheet.row(
    32,
    cell('ID', HEADING),
    ...list.columns.map(({ label }) => cell(literal(label), HEADING)),
  );
  sheet.repeatOnEveryPage(headings);
  sheet.freezeDownTo(headings);

  const drawRow = (id: string): number =>
    sheet.row(21, cell(id, CENTRED), ...list.columns.map((field) => valueCell(field, say)));
  const { table } = list;
  sheet.block('$FOREACH', () =>
    table ? sheet.block(loopCommand(table), () => drawRow('$(..)($id)')) : drawRow('$($id)'),
  );
}
