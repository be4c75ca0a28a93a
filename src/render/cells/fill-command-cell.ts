import { Moment } from '../../data/moment.ts';
import { EXCEL_DIGITS } from '../../expression/decimal.ts';
import { causeOf, type ProblemLog } from '../../problems/errors.ts';
import { showsPicture } from '../../template/command.ts';
import { fillCell, type FilledText, fillSegments, joined } from '../../template/fill/fill-text.ts';
import { Digits, type FilledValue } from '../../template/fill/filled-value.ts';
import type { Scope } from '../../template/fill/scope.ts';
import { DAY } from '../../util/time-units.ts';
import type { CellValue } from '../../xlsx/cell-value.ts';
import type { Picture } from '../../xlsx/picture.ts';
import { type DateSystem, toSerial } from '../../xlsx/serial.ts';
import { type SheetCopy, tableAt } from '../draft/draft.ts';
import { passOfCell } from '../draft/output-rows.ts';
import type { Pass } from '../layout/axis-map.ts';
import { scopeIn } from '../layout/bands.ts';
import { type CommandCell, templateColumn } from '../plan/cell-plan.ts';
import { designStamp, type Stamp } from './stamp-design.ts';

// No output cell is kept, so each phase that needs one has it filled anew. All of them ask here.

export interface CellContent extends FilledText {
  readonly image?: Picture | Stamp;
}

/**
 * Fills a command's cell for one output row. Returns undefined if the cell stays as it is in the
 * template.
 */
export function fillCommandCell(
  sheet: SheetCopy,
  cell: CommandCell,
  row: number,
  pass: Pass,
  log = sheet.draft.log,
): CellContent | undefined {
  const header = sheet.tables.size > 0 ? tableHeader(sheet, row, cell.cell.column) : undefined;
  if (header !== undefined) return { value: header };
  const filled = evaluateCell(cell, pass, log);
  if (!filled?.picture) return filled;
  try {
    if (filled.picture.kind === 'stamp') return { ...filled, image: designStamp(filled.picture) };
    const image = sheet.draft.pictures.get(filled.picture);
    if (image || filled.picture.kind !== 'file') return { ...filled, image };
    return { value: filled.picture.file.name + String(filled.value) };
  } catch (error) {
    log.add(causeOf(error), { ...cell.place, written: cell.text.written });
    return { value: '' };
  }
}

/** Evaluates a cell's commands, without looking for the picture that they may ask for. */
export function evaluateCell(
  cell: CommandCell,
  pass: Pass,
  log: ProblemLog,
): FilledText | undefined {
  return fillCell(cell.text, scopeOfCell(cell, pass), cell.place, log);
}

/** Evaluates a table's header cell. A column's name is always text, whatever the commands give. */
export function evaluateHeader(cell: CommandCell, pass: Pass, log: ProblemLog): string {
  return joined(fillSegments(cell.text, scopeOfCell(cell, pass), cell.place, log));
}

function scopeOfCell(cell: CommandCell, pass: Pass): Scope {
  const own = passOfCell(cell, pass);
  return scopeIn(own, cell.across?.shows, templateColumn(cell)) ?? own.scope;
}

export function mayShowPicture({ text }: CommandCell): boolean {
  return text.pieces.some(showsPicture);
}

function tableHeader({ tables }: SheetCopy, row: number, column: number): string | undefined {
  for (const copies of tables.values()) {
    const table = tableAt(copies, row, column);
    if (table?.headerRows && table.area.top === row) return table.columns[column - table.area.left];
  }
  return undefined;
}

const PLAIN = /^(?:0|-?[1-9]\d*)(?:\.\d*[1-9])?$/;

/**
 * Converts a filled value for its cell. What Excel could not hold or show as a number stays text.
 */
export function toCellValue(value: FilledValue, cell: CommandCell, system: DateSystem): CellValue {
  if (typeof value === 'string') return value === '' ? null : value;
  if (cell.isTextFormat) return String(value);
  if (value instanceof Digits) return value.toNumber() ?? value.text;
  if (!(value instanceof Moment)) return value;
  const serial = value.kind === 'time' ? value.ms / DAY : toSerial(value.ms, system);
  const earliest = value.kind === 'time' || system === 1904 ? 0 : 1;
  return serial < earliest ? String(value) : serial;
}

/**
 * Most numbers come from kintone in the very digits that the file needs, and printing them anew is
 * slow.
 */
export function storedDigits(number: number, from: FilledValue): string {
  const isReady = from instanceof Digits && from.text.length <= EXCEL_DIGITS;
  return isReady && PLAIN.test(from.text) ? from.text : String(number);
}
