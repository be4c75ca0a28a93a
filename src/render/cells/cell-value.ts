import { Moment } from '../../data/moment.ts';
import { EXCEL_DIGITS } from '../../expression/decimal.ts';
import { Digits, type FilledValue } from '../../template/fill/filled-value.ts';
import { DAY } from '../../util/time-units.ts';
import type { CellValue } from '../../xlsx/cell-value.ts';
import { type DateSystem, toSerial } from '../../xlsx/serial.ts';
import type { CommandCell } from '../plan/cell-plan.ts';

const PLAIN = /^(?:0|-?[1-9]\d*)(?:\.\d*[1-9])?$/;

/** What the cell will hold. What Excel could not hold or show as a number stays text. */
export function toCellValue(value: FilledValue, cell: CommandCell, system: DateSystem): CellValue {
  if (typeof value === 'string') return value === '' ? null : value;
  if (cell.isTextFormat) return String(value);
  if (value instanceof Digits) return value.toNumber() ?? value.text;
  if (!(value instanceof Moment)) return value;
  const serial = value.kind === 'time' ? value.ms / DAY : toSerial(value.ms, system);
  const earliest = value.kind === 'time' || system === 1904 ? 0 : 1;
  return serial < earliest ? String(value) : serial;
}

/** A number's text in the file. Most come as that very text, and printing one anew is slow. */
export function storedDigits(number: number, from: FilledValue): string {
  const isReady = from instanceof Digits && from.text.length <= EXCEL_DIGITS;
  return isReady && PLAIN.test(from.text) ? from.text : String(number);
}
