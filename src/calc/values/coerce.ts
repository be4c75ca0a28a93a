import { needMemory } from '../../platform/memory.ts';
import { CellError, type CellValue } from '../../xlsx/cell-value.ts';
import { LONGEST_TEXT } from '../../xlsx/limits.ts';
import { fail, NUM_ERROR, unknown, VALUE_ERROR } from './errors.ts';
import { type DateSettings, readTypedNumber } from './typed-number.ts';

/** A number that would be longer than this is written with an exponent. */
const LONGEST_NUMBER = 20;

export function numberOrError(value: CellValue, dateSettings: DateSettings): number | CellError {
  if (typeof value === 'number' || value instanceof CellError) return value;
  if (typeof value !== 'string') return Number(value);
  const read = readTypedNumber(value, dateSettings);
  return read === 'unsure' ? unknown() : (read?.number ?? VALUE_ERROR);
}

export function toNumber(value: CellValue, dateSettings: DateSettings): number {
  const number = numberOrError(value, dateSettings);
  return typeof number === 'number' ? number : fail(number);
}

export function toExcelText(value: CellValue): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return numberText(value);
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return value === null ? '' : fail(value);
}

export function truthOrError(value: CellValue): boolean | CellError {
  if (value instanceof CellError) return value;
  if (typeof value !== 'string') return Boolean(value);
  const word = value.toUpperCase();
  return word === 'TRUE' || word === 'FALSE' ? word === 'TRUE' : VALUE_ERROR;
}

export function toTruth(value: CellValue): boolean {
  const truth = truthOrError(value);
  return typeof truth === 'boolean' ? truth : fail(truth);
}

/** Excel has no infinity and no negative zero. */
export function checkedNumber(number: number): number | CellError {
  return Number.isFinite(number) ? number + 0 : NUM_ERROR;
}

export function checkedText(text: string): string | CellError {
  needMemory(2 * Math.min(text.length, LONGEST_TEXT));
  return text.length > LONGEST_TEXT ? VALUE_ERROR : text;
}

function numberText(number: number): string {
  if (Number.isInteger(number) && Math.abs(number) < 1e15) return String(number);
  const [mantissa = '', power = ''] = Math.abs(number).toExponential(14).split('e');
  const digits = mantissa.replace('.', '').replace(/0+$/, '');
  const exponent = Number(power);
  const sign = number < 0 ? '-' : '';
  const plain =
    exponent < 0
      ? `0.${'0'.repeat(-exponent - 1)}${digits}`
      : withPoint(digits.padEnd(exponent + 1, '0'), exponent + 1);
  if (plain.length <= LONGEST_NUMBER) return sign + plain;
  return `${sign}${withPoint(digits, 1)}E${power.charAt(0)}${power.slice(1).padStart(2, '0')}`;
}

function withPoint(digits: string, at: number): string {
  return digits.length > at ? `${digits.slice(0, at)}.${digits.slice(at)}` : digits;
}
