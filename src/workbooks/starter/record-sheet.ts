import type ExcelJS from 'exceljs';
import { STARTER_WORDS } from '../../messages/workbooks/starter.ts';
import { cell, SheetBuilder, skip } from '../builder/sheet.ts';
import { CENTRED, HEADING, LABEL, SECTION, SMALL_PRINT, TITLE } from '../builder/style.ts';
import { hasRows, SYSTEM_TYPES } from '../field-types.ts';
import type { PlacedField, PlacedRow } from '../form-order.ts';
import type { Wording } from '../wording.ts';
import { columnWidthFor, isLongText, literal, loopCommand, valueCell } from './field-cells.ts';
import { outputDate, type Starter } from './starter.ts';

// The grid is fine, so that tables with different columns can share the sheet.
const COLUMNS = 28;
const COLUMN_WIDTH = 3;
const LABEL_COLUMNS = 5;
const NUMBER_COLUMNS = 2;
const PICTURE_COLUMNS = 10;
const ROW_HEIGHT = 21;
const GAP = 10;

/**
 * Draws a page that looks like the record's form. The # in its name repeats it for each record of a
 * list.
 */
export function drawRecordSheet(book: ExcelJS.Workbook, starter: Starter): void {
  const { say } = starter;
  const widths = Array<number>(COLUMNS).fill(COLUMN_WIDTH);
  const sheet = new SheetBuilder(book, say(STARTER_WORDS.recordSheet), { widths });
  sheet.line(34, literal(starter.appName), TITLE);
  sheet.line(22, outputDate(starter), { ...SMALL_PRINT, align: 'right' });

  let previous: string | undefined;
  for (const row of starter.rows) {
    for (const fields of intoLines(row.fields)) {
      const section = sectionOf(row, fields);
      const [first] = fields;
      if (first && hasRows(first.property)) {
        drawTable(sheet, first, say);
      } else {
        if (previous !== undefined && section !== previous) sheet.row(GAP);
        if (row.group && section !== previous) sheet.line(22, literal(row.group.label), SECTION);
        drawFields(sheet, fields, say);
      }
      previous = section;
    }
  }
}

/** Lines of one section stand together, with a gap before the next. */
function sectionOf({ group, fields }: PlacedRow, line: readonly PlacedField[]): string {
  if (line.some(({ property }) => hasRows(property))) return 'table';
  if (group) return `group ${group.code}`;
  return fields.every(({ property }) => SYSTEM_TYPES.includes(property.type)) ? 'system' : 'form';
}

/** Two short fields share a line. */
function intoLines(fields: readonly PlacedField[]): PlacedField[][] {
  const isShort = ({ property }: PlacedField): boolean =>
    !hasRows(property) && !isLongText(property) && property.type !== 'FILE';
  const lines: PlacedField[][] = [];
  for (const field of fields) {
    const last = lines.at(-1);
    if (last?.length === 1 && last.every(isShort) && isShort(field)) last.push(field);
    else lines.push([field]);
  }
  return lines;
}

function drawFields(sheet: SheetBuilder, fields: readonly PlacedField[], say: Wording): void {
  const valueColumns = COLUMNS / fields.length - LABEL_COLUMNS;
  sheet.row(
    fields.some(({ property }) => isLongText(property)) ? 2 * ROW_HEIGHT : ROW_HEIGHT,
    ...fields.flatMap((field) => [
      cell(literal(field.label), { ...LABEL, align: 'center' }, LABEL_COLUMNS),
      valueCell(field, say, valueColumns, { align: 'left', indent: 1 }),
    ]),
  );
  drawPictures(sheet, fields, LABEL_COLUMNS);
}

/** A table too wide for the page takes several lines for each of its rows. */
function drawTable(sheet: SheetBuilder, table: PlacedField, say: Wording): void {
  const wanted = (column: PlacedField): number => Math.round(columnWidthFor(column) / 3.5);
  const bands = intoBands(table.columns, wanted, COLUMNS - NUMBER_COLUMNS);
  // The gap tells (keep together) where the heading starts.
  sheet.row(GAP);
  sheet.line(22, literal(table.label), SECTION);
  bands.forEach((band, index) =>
    sheet.row(
      ROW_HEIGHT,
      index === 0 ? cell('No.', HEADING, NUMBER_COLUMNS, bands.length) : skip(NUMBER_COLUMNS),
      ...band.map(({ item, columns }) => cell(literal(item.label), HEADING, columns)),
    ),
  );
  const number = cell('$($no)', { ...CENTRED, fit: 'shrink' }, NUMBER_COLUMNS, bands.length);
  sheet.block(`${loopCommand(table)}(keep together)`, () => {
    bands.forEach((band, index) =>
      sheet.row(
        ROW_HEIGHT,
        index === 0 ? number : skip(NUMBER_COLUMNS),
        ...band.map(({ item, columns }) => valueCell(item, say, columns)),
      ),
    );
    drawPictures(sheet, table.columns, NUMBER_COLUMNS);
  });
}

function drawPictures(sheet: SheetBuilder, fields: readonly PlacedField[], indent: number): void {
  for (const field of fields.filter(({ property }) => property.type === 'FILE')) {
    sheet.block(`${loopCommand(field)}(where LEFT(contentType, 6) == "image/")`, () =>
      sheet.row(
        130,
        cell('', { border: 'box' }, indent),
        cell('$IMG', CENTRED, PICTURE_COLUMNS),
        cell(
          '$(name)',
          { ...SMALL_PRINT, border: 'box', indent: 1 },
          COLUMNS - indent - PICTURE_COLUMNS,
        ),
      ),
    );
  }
}

export interface BandCell<T> {
  readonly item: T;
  readonly columns: number;
}

/**
 * Lays items out over as few lines of `columns` grid columns as give each what it wants. The lines
 * are about equally full, and each is stretched to the whole width.
 */
export function intoBands<T>(
  items: readonly T[],
  wanted: (item: T) => number,
  columns: number,
): BandCell<T>[][] {
  const slots = items.map((item) => ({ item, columns: Math.min(wanted(item), columns) }));
  const fewest = wrap(slots, columns).length;
  let limit = columns;
  while (limit > 1 && wrap(slots, limit - 1).length === fewest) limit--;
  return wrap(slots, limit).map((band) => stretch(band, columns));
}

function widthOf(band: readonly BandCell<unknown>[]): number {
  return band.reduce((sum, slot) => sum + slot.columns, 0);
}

function wrap<T>(slots: readonly BandCell<T>[], limit: number): BandCell<T>[][] {
  const bands: BandCell<T>[][] = [];
  for (const slot of slots) {
    const last = bands.at(-1);
    if (last && widthOf(last) + slot.columns <= limit) last.push(slot);
    else bands.push([slot]);
  }
  return bands;
}

function stretch<T>(band: readonly BandCell<T>[], columns: number): BandCell<T>[] {
  const edge = (count: number): number =>
    Math.round((widthOf(band.slice(0, count)) * columns) / widthOf(band));
  return band.map(({ item }, index) => ({ item, columns: edge(index + 1) - edge(index) }));
}
