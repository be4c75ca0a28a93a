import { formatValue } from '../calc/format/format-value.ts';
import { printAreasOf } from '../measure/pages/print-areas.ts';
import { Pacer } from '../pacing/pacer.ts';
import { openBook } from '../print/book.ts';
import { boxOf, createGrid, fitRows, type SheetGrid } from '../print/sheet/grid.ts';
import { emptyStyleReader, storedCellAt } from '../print/stored-cells.ts';
import { parseMarker, parseText } from '../template/parse.ts';
import {
  type Area,
  cellAddress,
  cellArea,
  contains,
  LAST_COLUMN,
  LAST_ROW,
} from '../xlsx/address.ts';
import { stringifyFormula } from '../xlsx/formula.ts';
import type { Sheet } from '../xlsx/sheet.ts';
import type { Cell } from '../xlsx/sheet-rows.ts';
import { openWorkbook, type Workbook } from '../xlsx/workbook.ts';
import { readShown } from './cell-command.ts';
import { numberFormatOf } from './displays.ts';
import type { Form, FormCell, FormLoop, FormSheet } from './form.ts';
import { findLoops, isOwnMarker } from './loops.ts';

/** Only this much of a sheet is read. A form of several pages on the narrowest grid still fits. */
const MOST_ROWS = 400;
const MOST_COLUMNS = 150;

/** Adds to a form's sheet what is needed to draw it. */
export interface GridSheet extends FormSheet {
  readonly grid: SheetGrid;
  readonly printAreas?: readonly Area[];
}

/** Throws a Refusal if the bytes are no workbook that can be a template. */
export async function readForm(bytes: Uint8Array): Promise<Form> {
  await openWorkbook(bytes);
  return { sheets: await readSheets(bytes) };
}

/** Reads the sheets of a file that is already known to be a valid template. */
export async function readSheets(bytes: Uint8Array): Promise<GridSheet[]> {
  const book = await openBook(bytes, { now: new Date(0) }, new Pacer());
  const sheets: GridSheet[] = [];
  for (const [position, { visible, kind }] of book.workbook.tabs.entries()) {
    if (visible && kind === 'worksheet')
      sheets.push(readSheet(await fitRows(createGrid(book, position), new Pacer())));
  }
  return sheets;
}

function readSheet(grid: SheetGrid): GridSheet {
  const { book, sheet } = grid;
  const loops = findLoops(sheet.rows.values());
  const whole = usedAreaOf(book.workbook, sheet, loops);
  const area = {
    ...whole,
    bottom: Math.min(whole.bottom, MOST_ROWS),
    right: Math.min(whole.right, MOST_COLUMNS),
  };
  const readCell = cellReader(grid);
  const byCorner = new Map<string, FormCell>();
  const areaAt = (row: number, column: number): Area =>
    grid.merges.at(row, column)[0] ?? cellArea(row, column);
  for (let row = 1; row <= area.bottom; row++) {
    for (let column = 1; column <= area.right; column++) {
      const own = areaAt(row, column);
      if (own.top === row && own.left === column)
        byCorner.set(cellAddress(row, column), readCell(own));
    }
  }
  return {
    name: sheet.tab.name,
    area,
    isCut: area.bottom < whole.bottom || area.right < whole.right,
    cells: [...byCorner.values()],
    loops,
    grid,
    printAreas: printAreasOf(book.workbook, book.sheets.indexOf(sheet))?.areas,
    cellAt(row, column) {
      const { top, left } = areaAt(row, column);
      return contains(area, row, column) ? byCorner.get(cellAddress(top, left)) : undefined;
    },
  };
}

function cellReader(grid: SheetGrid): (area: Area) => FormCell {
  const { book, sheet } = grid;
  const emptyStyle = emptyStyleReader(sheet);
  const styleAt = (row: number, column: number): number =>
    storedCellAt(sheet, row, column)?.style ?? emptyStyle(row, column);
  const has = (row: number, column: number, side: keyof Area): boolean =>
    row > 0 && column > 0 && book.look(styleAt(row, column)).borders[side] !== undefined;

  return (area) => {
    const { top, left, bottom, right } = area;
    const cell = storedCellAt(sheet, top, left);
    const style = styleAt(top, left);
    const look = book.look(style);
    const format = numberFormatOf(book.workbook.styles.format(style));
    const value = cell?.value ?? null;
    const content = contentOf(cell, format.numberFormat);
    const isTyped = content.holds === 'field' || content.holds === 'command';
    const { width, height } = boxOf(grid, area);
    return {
      address: cellAddress(top, left),
      area,
      ...content,
      text: isTyped
        ? String(value)
        : formatValue(value, format.numberFormat, book.workbook.dateSystem).text,
      value,
      ...format,
      borders: {
        top: has(top, left, 'top') || has(top - 1, left, 'bottom'),
        left: has(top, left, 'left') || has(top, left - 1, 'right'),
        bottom: has(bottom, left, 'bottom') || has(bottom + 1, left, 'top'),
        right: has(top, right, 'right') || has(top, right + 1, 'left'),
      },
      fill: look.fill,
      bold: look.text.bold ?? false,
      fontSize: look.text.size,
      alignment: book.workbook.styles.format(style).alignment?.get('horizontal') ?? 'general',
      width,
      height,
    };
  };
}

function contentOf(
  cell: Cell | undefined,
  numberFormat: string,
): Pick<FormCell, 'holds' | 'formula' | 'shown'> {
  if (cell?.formula) return { holds: 'formula', formula: stringifyFormula(cell.formula) };
  const value = cell?.value ?? '';
  if (value === '') return { holds: 'nothing' };
  if (!isCommand(value)) return { holds: 'constant' };
  const shown = readShown(value, numberFormat);
  return shown ? { holds: 'field', shown } : { holds: 'command' };
}

/** A lone `$` on a form is the currency's sign. */
function isCommand(value: unknown): value is string {
  if (typeof value !== 'string' || /^\s*[$＄]\s*$/.test(value)) return false;
  return (parseMarker(value) ?? parseText(value)) !== undefined;
}

/**
 * Gives the area from A1 to the last cell that has content, a border or a fill, is merged, or is
 * printed.
 */
export function usedAreaOf(workbook: Workbook, sheet: Sheet, loops: readonly FormLoop[]): Area {
  const hasInk = (style: number): boolean => {
    const { fill, border } = workbook.styles.format(style);
    const pattern = fill?.child('patternFill')?.get('patternType') ?? 'none';
    const sides = border?.children() ?? [];
    return pattern !== 'none' || sides.some((side) => (side.get('style') ?? 'none') !== 'none');
  };
  let [bottom, right] = [1, 1];
  const include = (row: number, column: number): void => {
    if (row < LAST_ROW) bottom = Math.max(bottom, row);
    if (column < LAST_COLUMN) right = Math.max(right, column);
  };
  for (const { number, cells } of sheet.rows.values()) {
    const last = cells.findLast(({ value, formula, style }) =>
      value === null ? formula || hasInk(style) : !isOwnMarker(loops, number, value),
    );
    if (last) include(number, last.column);
  }
  const printed = printAreasOf(workbook, workbook.tabs.indexOf(sheet.tab))?.areas ?? [];
  for (const area of [...sheet.merges, ...printed, ...loops.map((loop) => ({ ...loop, right }))])
    include(area.bottom, area.right);
  return { top: 1, left: 1, bottom, right };
}
