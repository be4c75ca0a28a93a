import { builtInFormat } from '../calc/format/format-value.ts';
import type { FieldProperty } from '../data/records.ts';
import { isNumeric, momentKindOf } from '../workbooks/field-types.ts';
import { type CellFormat, isGeneral, isTextFormat } from '../xlsx/styles.ts';
import type { DisplayStyle, FieldDisplay } from './edit.ts';
import type { FormCell } from './form.ts';

interface DisplayCommand {
  readonly command: (field: string) => string;
  /**
   * This format shows the same without turning the value into text, so that formulas can still read
   * it.
   */
  readonly numberFormat?: string;
  /** Such a command takes the whole cell, and no text can stand around it. */
  readonly isAlone?: true;
}

const text = (pattern: string, numberFormat?: string): DisplayCommand => ({
  command: (field) => `\${TEXT(${field}, "${pattern}")}`,
  numberFormat,
});
const alone = (command: DisplayCommand['command']): DisplayCommand => ({ command, isAlone: true });

export const DISPLAY_COMMANDS: Readonly<Record<DisplayStyle, DisplayCommand>> = {
  value: { command: (field) => `$(${field})` },
  date: { command: (field) => `$DATE(${field})` },
  'date-kanji': text('yyyy年M月d日', 'yyyy"年"m"月"d"日"'),
  'date-weekday': text('yyyy年M月d日(E)', '[$-411]yyyy"年"m"月"d"日"\\(aaa\\)'),
  'date-era': text('{0}{1}年{2}月{3}日', '[$-411]ggge"年"m"月"d"日"'),
  'date-slashes': text('yyyy/MM/dd', 'yyyy/mm/dd'),
  'date-hyphens': text('yyyy-MM-dd', 'yyyy\\-mm\\-dd'),
  'year-month': text('yyyy年M月', 'yyyy"年"m"月"'),
  year: { command: (field) => `\${YEAR(${field})}` },
  'era-year': text('{1}'),
  month: { command: (field) => `\${MONTH(${field})}` },
  day: { command: (field) => `\${DAY(${field})}` },
  thousands: text('#,##0.######', '#,##0'),
  'yen-sign': text('¥#,##0.######', '"¥"#,##0'),
  'yen-word': text('#,##0.######円', '#,##0"円"'),
  picture: alone((field) => `$IMG(${field})(0)`),
  qr: alone((field) => `$QR(${field})`),
  barcode: alone((field) => `$BARCODE,code128(${field})`),
  stamp: alone((field) => `$STAMP(${field})`),
  link: alone((field) => `$LINK(${field})`),
};

export const AMOUNTS: readonly DisplayStyle[] = ['thousands', 'yen-sign', 'yen-word'];

const DAYS: readonly DisplayStyle[] = [
  'date',
  'date-slashes',
  'date-kanji',
  'date-weekday',
  'date-era',
  'date-hyphens',
  'year-month',
  'year',
  'era-year',
  'month',
  'day',
];

const PEOPLE = ['CREATOR', 'MODIFIER', 'USER_SELECT', 'STATUS_ASSIGNEE'];

/** The value of such a field is a code, whereas a form should show the name. */
export function holdsMembers({ type }: FieldProperty): boolean {
  return [...PEOPLE, 'ORGANIZATION_SELECT', 'GROUP_SELECT'].includes(type);
}

/** Lists the ways in which a field of that type can be shown. */
export function displaysOf(field: FieldProperty): readonly DisplayStyle[] {
  const moment = momentKindOf(field);
  if (moment) return moment === 'date' || moment === 'datetime' ? DAYS : ['date'];
  if (isNumeric(field)) return ['value', ...AMOUNTS];
  if (PEOPLE.includes(field.type)) return ['value', 'stamp'];
  switch (field.type) {
    case 'FILE':
      return ['picture', 'value'];
    case 'LINK':
      return ['value', 'link', 'qr'];
    case 'SINGLE_LINE_TEXT':
      return ['value', 'qr', 'barcode', 'stamp'];
    case 'RECORD_NUMBER':
      return ['value', 'qr', 'barcode'];
    default:
      return ['value'];
  }
}

/**
 * Drops an amount's display from a field that is no number. A cell's number format can make any
 * field read back as an amount.
 */
export function suitedTo(field: FieldProperty, display: DisplayStyle): DisplayStyle {
  return AMOUNTS.includes(display) && !isNumeric(field) ? 'value' : display;
}

export function defaultDisplay(
  field: FieldProperty,
  { before, after }: FieldDisplay,
  formatKind: FormCell['formatKind'],
): DisplayStyle {
  const isInText = Boolean(before || after);
  // A date is written as text by default, because text runs on into the next cell, whereas a real
  // date would be shrunk to fit.
  if (momentKindOf(field) === 'date')
    return formatKind === 'date' && !isInText ? 'date' : 'date-slashes';
  const hasCommas = field.digit || field.format === 'NUMBER_DIGIT' || formatKind === 'number';
  if (isNumeric(field) && isInText && hasCommas) return 'thousands';
  return field.type === 'FILE' && isInText ? 'value' : (displaysOf(field)[0] ?? 'value');
}

export function numberFormatOf(format: CellFormat): Pick<FormCell, 'numberFormat' | 'formatKind'> {
  const numberFormat = format.numberFormatCode ?? builtInFormat(format.numberFormatId) ?? 'General';
  const codes = numberFormat.replace(
    /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|G\/標準/gi,
    '',
  );
  if (isGeneral(format)) return { numberFormat, formatKind: 'general' };
  if (isTextFormat(format)) return { numberFormat, formatKind: 'text' };
  return { numberFormat, formatKind: /[ymdhsg]|aaa/i.test(codes) ? 'date' : 'number' };
}
