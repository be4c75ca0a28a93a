import { format, formatColor } from 'numfmt';
import { findEraYear } from '../../expression/calendar/days.ts';
import { CellError, type CellValue } from '../../xlsx/cell-value.ts';
import type { DateSystem } from '../../xlsx/serial.ts';
import {
  type CalendarDate,
  dateOf,
  DAYS_BEFORE_1904,
  isDateSerial,
  weekdayOf,
} from '../values/calendar.ts';
import {
  type FormatCode,
  type FormatSection,
  MARK_END,
  MARK_START,
  readFormatCode,
} from './format-code.ts';
import { digitByDigit, withPlaceNames } from './numerals.ts';

export { builtInFormat } from './built-in-formats.ts';

/** A character of a format code, and the index in the text that it applies to. */
export interface Padding {
  readonly at: number;
  readonly character: string;
}

export interface FormattedValue {
  readonly text: string;
  /** `#RRGGBB`, if the code names a colour. */
  readonly color?: string;
  /** For `*`: the character that is repeated at that index of the text until the cell is full. */
  readonly fill?: Padding;
  /** For `_`: the spaces in the text that are as wide as another character. */
  readonly gaps?: readonly Padding[];
  /** Excel fills the cell with `#`, as it does for a negative date. */
  readonly overflows?: true;
}

const FILL = '\uFDD2';
const GAP = '\uFDD4';
const PADDING = new RegExp(`(?=[${FILL}${GAP}])`);
const OVERFLOW = '\uFDD3';
const OPTIONS = {
  fillChar: FILL,
  skipChar: GAP,
  overflow: OVERFLOW,
  dateErrorNumber: false,
  nbsp: false,
};
const GENERAL: FormatCode = { pattern: 'General', sections: [], isExact: true };
const OVERFLOWING: FormattedValue = { text: '########', overflows: true };
const MARKED = new RegExp(`${MARK_START}(\\w+):([^${MARK_END}]*)${MARK_END}|\\d+`, 'g');
const SECTION = new RegExp(`${MARK_START}section:(\\d)`);
const ELAPSED = /\[(?:h+|m+|s+)\]/i;
const RGB: Readonly<Record<string, string>> = {
  black: '#000000',
  white: '#FFFFFF',
  red: '#FF0000',
  green: '#00FF00',
  blue: '#0000FF',
  yellow: '#FFFF00',
  magenta: '#FF00FF',
  cyan: '#00FFFF',
};

/** A value as Japanese Excel shows it. A code that cannot be read counts as General. */
export function formatValue(value: CellValue, code: string, system: DateSystem): FormattedValue {
  if (value === null) return { text: '' };
  if (value instanceof CellError) return { text: value.text };
  const readCode = (code && readFormatCode(code)) || GENERAL;
  const text =
    typeof value === 'number'
      ? formatNumber(value, readCode, system)
      : format(readCode.pattern, value, OPTIONS).replace(MARKED, unmarked);
  if (text === undefined) return OVERFLOWING;
  return { ...withPadding(text), ...colorOf(value, readCode.pattern) };
}

function formatNumber(value: number, code: FormatCode, system: DateSystem): string | undefined {
  let text = format(code.pattern, value, OPTIONS);
  const section = code.sections[Number(SECTION.exec(text)?.[1])];
  if (section?.isDate || text === OVERFLOW) {
    // Only the 1904 system shows negative times.
    if (value < 0 && system === 1904 && code.sections.length === 1) {
      const positive = formatNumber(-value, code, system);
      return positive && `-${positive}`;
    }
    if (!section || !isDateSerial(system === 1904 ? Math.abs(value) : value, system)) return;
    if (system === 1904 && value >= 0 && !ELAPSED.test(code.pattern)) {
      text = format(code.pattern, value + DAYS_BEFORE_1904, OPTIONS);
    }
  }
  if (!section) return text;
  if (section.scale > 1) text = format(code.pattern, value * section.scale, OPTIONS);
  return text.replace(MARKED, (digits, kind?: string, inner: string = digits) => {
    if (kind === 'section') return '';
    if (kind === 'literal') return inner;
    if (kind === 'half') return code.halfDays?.charAt(inner === 'A' ? 0 : 1) ?? inner;
    if (kind && kind !== 'named') return japaneseDatePart(kind, inner, value, section, system);
    if (!section.numerals) return inner;
    if (!kind) return digitByDigit(inner, section.numerals);
    // General turns to exponents at twelve digits, but numerals with place names do not.
    const plain = inner.includes('E+') ? Math.abs(value).toFixed(0) : inner;
    return withPlaceNames(plain, section.numerals);
  });
}

function japaneseDatePart(
  code: string,
  following: string,
  serial: number,
  { numerals, gannen }: FormatSection,
  system: DateSystem,
): string {
  if (code.startsWith('a')) {
    return '日月火水木金土'.charAt(weekdayOf(serial, system)) + (code.length > 3 ? '曜日' : '');
  }
  const { names, year } = eraOf(dateOf(serial, system));
  if (code.startsWith('g')) return names[Math.min(code.length, 3) - 1] ?? '';
  if (gannen && year === 1 && following === '年') return '元';
  const digits = String(year).padStart(Math.min(code.length, 2), '0');
  if (!numerals) return digits;
  return (code === 'e' && numerals !== 3 ? withPlaceNames : digitByDigit)(digits, numerals);
}

function unmarked(digits: string, kind?: string, inner: string = digits): string {
  return kind === 'section' ? '' : inner;
}

function withPadding(marked: string): FormattedValue {
  let text = '';
  let fill: Padding | undefined;
  const gaps: Padding[] = [];
  for (const piece of marked.split(PADDING)) {
    const padding = { at: text.length, character: piece.charAt(1) };
    if (piece.startsWith(FILL)) {
      fill = padding;
      text += piece.slice(2);
    } else if (piece.startsWith(GAP)) {
      gaps.push(padding);
      text += ` ${piece.slice(2)}`;
    } else text += piece;
  }
  return { text, ...(fill && { fill }), ...(gaps.length > 0 && { gaps }) };
}

function colorOf(value: CellValue, pattern: string): { color?: string } {
  const color = pattern.includes('[') ? formatColor(pattern, value) : undefined;
  if (typeof color !== 'string') return {};
  const long = color.length === 4 ? color.replace(/\w/g, '$&$&') : color;
  return { color: RGB[color.toLowerCase()] ?? long.toUpperCase() };
}

/** The era's names, as `g`, `gg` and `ggg` show them, and the year within it. */
function eraOf({ year, month, day }: CalendarDate): { names: string[]; year: number } {
  // Excel's 0 January 1900 would otherwise fall in the year before.
  const era = findEraYear(Date.UTC(year, month - 1, Math.max(day, 1)));
  return era
    ? { names: [era.letter, era.name.charAt(0), era.name], year: era.year }
    : { names: [], year };
}
