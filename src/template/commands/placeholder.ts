import type { Datum } from '../../data/datum.ts';
import { member } from '../../data/members.ts';
import { Moment } from '../../data/moment.ts';
import { decimal } from '../../expression/decimal.ts';
import { parseExpression } from '../../expression/parse.ts';
import { type Command, expressionSource, pathSource, SUBSCRIPT } from '../command.ts';
import { fieldText, isNumber, valueOf } from '../fill/field-value.ts';
import { Digits, type FilledValue } from '../fill/filled-value.ts';
import { splitName } from '../syntax/parse-source.ts';
import { asDate } from './date.ts';
import { type CommandDisplay, displayed } from './define.ts';
import { asPicture, firstFile } from './picture.ts';
import { AS_STORED, AS_TEXT } from './value.ts';

const NAME = '[^\\s.:#"\'(){},+*/%&|=<>!-]+';
const PREFIX = '(?:(fmt|e):)?';
const PLACEHOLDER = new RegExp(
  `^${PREFIX}(${NAME}_[lc]?p(?:(?:\\.|->)(?:#\\.?)?${NAME}|\\.#|#id|:image)+)$`,
  'i',
);
const PREFIXED_NAME = new RegExp(`^(fmt|e):(${NAME}(?:\\.${NAME})*)$`, 'i');
const BARE = /^()(resultsize|username|createdate)$/;
const FILE_SUFFIX = /_jshfilename(?=$|\.)/;

/** Reads the inside of `${ }`: one of Wagby's placeholders, or else an expression. */
export function parsePlaceholder(inside: string): Command {
  const text = tidy(inside);
  const [, prefix = '', body] =
    PLACEHOLDER.exec(text) ?? PREFIXED_NAME.exec(text) ?? BARE.exec(text) ?? [];
  if (body === undefined) return displayed(expressionSource(parseExpression(inside)), AS_STORED);
  const name = body.replace(/#id(?=$|\.)|:image/gi, '').replace(FILE_SUFFIX, '');
  const path = splitName(name.replaceAll('->', '.').replace(/#(?=[^.])/g, '#.'));
  return displayed(pathSource(listFirst(path)), displayOf(prefix, body));
}

function tidy(text: string): string {
  const marks = text.replace(/[．：＃－＞]/g, (mark) => mark.normalize('NFKC'));
  return marks
    .split(/(->|[.:#])/)
    .map((part) => part.trim())
    .join('');
}

function displayOf(prefix: string, body: string): CommandDisplay {
  if (/:image/i.test(body)) return asPicture({ enlarge: false });
  if (/#id($|\.)/i.test(body)) return AS_TEXT;
  if (FILE_SUFFIX.test(body)) return AS_FILE_KEY;
  if (prefix === '') return asShown((text) => new Digits(text));
  return prefix.toLowerCase() === 'e' ? asDate() : asShown(displayNumber);
}

const AS_FILE_KEY: CommandDisplay = {
  ...AS_TEXT,
  field: (datum) => ({ value: fieldText(member(firstFile(datum), 'fileKey') as Datum) }),
};

/** Shows a field as Wagby does: a user by name, and a date-time in the report's time zone. */
function asShown(showNumber: (text: string, datum: Datum) => FilledValue): CommandDisplay {
  return {
    ...AS_TEXT,
    field(datum, { report }) {
      const text = fieldText(datum, 'name');
      if (isNumber(datum, text)) return { value: showNumber(text, datum) };
      const value = valueOf(datum, report.timeZone);
      return { value: value instanceof Moment ? value.toString() : text };
    },
  };
}

/**
 * Writes a number with the separators, decimals and unit that the field's settings give it on
 * screen.
 */
function displayNumber(text: string, { property }: Datum): string {
  const { digit, format, displayScale, unit = '', unitPosition } = property ?? {};
  const number = decimal(text);
  const fixed = displayScale ? number.toFixed(Number(displayScale)) : number.toFixed();
  const grouped = digit || format === 'NUMBER_DIGIT';
  const shown = grouped
    ? fixed.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','))
    : fixed;
  return unitPosition === 'BEFORE' ? unit + shown : shown + unit;
}

/**
 * Wagby writes a list's subscript last, as in `order_lp.name.#`. It picks the record, so it is
 * moved forward.
 */
function listFirst(path: string[]): string[] {
  const [model = '', ...steps] = path;
  const last = steps.at(-1) ?? '';
  const isSubscript = (step: string): boolean => step === SUBSCRIPT || /^\d+$/.test(step);
  if (!/_lp$/i.test(model) || !isSubscript(last) || isSubscript(steps[0] ?? '')) return path;
  return [model, last, ...steps.slice(0, -1)];
}
