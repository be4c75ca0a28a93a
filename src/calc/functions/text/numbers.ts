import { readFormatCode } from '../../format/format-code.ts';
import { formatValue } from '../../format/format-value.ts';
import { digitByDigit, withPlaceNames } from '../../format/numerals.ts';
import { toExcelText, toNumber } from '../../values/coerce.ts';
import { NUM_ERROR, unknown, VALUE_ERROR } from '../../values/errors.ts';
import { roundTo } from '../../values/rounding.ts';
import { readTypedNumber } from '../../values/typed-number.ts';
import { byLanguage, define, type Definition, type Definitions } from '../define.ts';
import { date, integer, number, omittable, plainValue, text, truth } from '../parameters.ts';

const MOST_PLACES = 127;
const LONGEST_CODE = 255;

function fixed(
  value: number,
  places: number,
  whole: string,
  code = (digits: string) => digits,
): string {
  const digits = places > 0 ? `${whole}.${'0'.repeat(places)}` : whole;
  return formatValue(roundTo(value, places), code(digits), 1900).text;
}

function money(defaultPlaces: number, code: (digits: string) => string): Definition {
  return define([number, omittable(integer, defaultPlaces)], (value, places) =>
    places > MOST_PLACES ? VALUE_ERROR : fixed(value, places, '#,##0', code),
  );
}

const yen = money(0, (digits) => `"¥"${digits};"¥"-${digits}`);
const dollars = money(2, (digits) => `"$"${digits};("$"${digits})`);

export const NUMBERS_AS_TEXT: Definitions = {
  TEXT: define([plainValue, text], (given, written, { book }) => {
    const read = typeof given === 'string' ? readTypedNumber(given, book) : undefined;
    const value = read === 'unsure' ? unknown() : (read?.number ?? given ?? 0);
    if (written === '') return typeof value === 'number' ? '' : toExcelText(value);
    // What `@` makes of a number is known only in the plainest case.
    const isPlain =
      typeof value !== 'number' || (written === '@' && toExcelText(value) === toExcelText(given));
    if (/^[^;]*@/.test(written) && !isPlain) unknown();
    if (written.length > LONGEST_CODE) return VALUE_ERROR;
    const code = book.isJapanese ? asTyped(written) : written;
    if (!readFormatCode(code)?.isExact) unknown();
    const shown = formatValue(value, code, book.dateSystem);
    return shown.overflows ? VALUE_ERROR : shown.text;
  }),
  VALUE: define([plainValue], (value, { book }) =>
    typeof value === 'boolean' ? VALUE_ERROR : toNumber(value, book),
  ),
  NUMBERVALUE: define([text, omittable(text, '.'), omittable(text, ',')], (value, point, group) => {
    const [pointSign, groupSign] = [point.charAt(0), group.charAt(0)];
    if (!pointSign || !groupSign || pointSign === groupSign) unknown();
    const [whole = '', ...fraction] = value.replace(/\s/g, '').split(pointSign);
    if (fraction.length > 1 || fraction[0]?.includes(groupSign)) return VALUE_ERROR;
    const plain = [whole.replaceAll(groupSign, ''), ...fraction].join('.');
    const [, digits, percents = ''] =
      /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|)(%*)$/i.exec(plain) ?? [];
    if (digits === undefined) return /\d/.test(plain.normalize('NFKC')) ? unknown() : VALUE_ERROR;
    return Number(digits) / 100 ** percents.length;
  }),
  FIXED: define(
    [number, omittable(integer, 2), omittable(truth, false)],
    (value, places, isPlain) =>
      places > MOST_PLACES ? VALUE_ERROR : fixed(value, places, isPlain ? '0' : '#,##0'),
  ),
  // Japanese Excel saves YEN as DOLLAR, and its own DOLLAR as USDOLLAR.
  YEN: yen,
  DOLLAR: byLanguage(yen, dollars),
  USDOLLAR: dollars,
  DATESTRING: define(
    [date],
    (serial, { book }) => formatValue(serial, 'gggee"年"mm"月"dd"日"', book.dateSystem).text,
  ),
  NUMBERSTRING: define([number, integer], (value, style) => {
    if (value < 0 || style < 1 || style > 3) return NUM_ERROR;
    const digits = formatValue(value, '0', 1900).text;
    if (digits.length > 20) unknown();
    return style === 3 ? digitByDigit(digits, 1) : withPlaceNames(digits, style === 1 ? 1 : 2);
  }),
};

/**
 * TEXT's code is saved as it was typed. In Japanese Excel `!` makes the next character literal,
 * and a backslash before a number is the yen sign; elsewhere it does what `!` does.
 */
function asTyped(code: string): string {
  return code
    .replace(/"[^"]*"|[_\\].|!(.)/g, (match, literal?: string) =>
      literal ? `\\${literal}` : match,
    )
    .replace(/(?<=(?:^|;)(?:\[[^\]]*\]|"[^"]*"|[^\w#?\\;"[])*)\\(?=-?[#0?])/g, '\\\\');
}
