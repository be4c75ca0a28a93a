import type { FieldProperty } from '../data/records.ts';
import { parseText } from '../template/parse.ts';
import { AMOUNTS, defaultDisplay, DISPLAY_COMMANDS, holdsMembers, suitedTo } from './displays.ts';
import type { DisplayStyle, FieldDisplay } from './edit.ts';
import type { FormCell } from './form.ts';

/** A cell gets these three texts in a row, and perhaps another number format. */
export interface CellCommand {
  readonly before: string;
  readonly command: string;
  readonly after: string;
  readonly numberFormat?: string;
}

export interface CellTraits extends Pick<FormCell, 'formatKind'> {
  readonly isReadByFormula: boolean;
}

const namesOf = (field: string): string => `\${JOIN(${field}.name, ", ")}`;
const FIELD = '(\\$?[^\\s()"{},$]+)';
const QUOTED = /^\$\{"((?:[^"\\]|\\.)*)"\}$/s;

const patternOf = (command: (field: string) => string): RegExp =>
  new RegExp(
    `^${command('\n')
      .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
      .replaceAll('\n', () => FIELD)}$`,
  );

const PATTERNS: readonly [DisplayStyle, RegExp][] = [
  ['value', patternOf(namesOf)],
  ...Object.entries(DISPLAY_COMMANDS).map(([display, { command }]): [DisplayStyle, RegExp] => [
    display as DisplayStyle,
    patternOf(command),
  ]),
];

export function writeShown(
  shown: FieldDisplay,
  field: FieldProperty,
  site: CellTraits,
): CellCommand {
  const display = suitedTo(field, shown.display ?? defaultDisplay(field, shown, site.formatKind));
  const { command, numberFormat, isAlone } = DISPLAY_COMMANDS[display];
  const { before = '', after = '' } = isAlone ? {} : shown;
  // SUM silently passes over text, so an amount stays a number wherever it can.
  const isAmount = AMOUNTS.includes(display);
  if (numberFormat && before + after === '' && (isAmount || site.isReadByFormula)) {
    const decimals = '0'.repeat(isAmount ? Number(field.displayScale ?? 0) : 0);
    return {
      before,
      command: DISPLAY_COMMANDS[isAmount ? 'value' : 'date'].command(shown.field),
      after,
      numberFormat: decimals ? numberFormat.replace('#0', `#0.${decimals}`) : numberFormat,
    };
  }
  const written = (display === 'value' && holdsMembers(field) ? namesOf : command)(shown.field);
  const readBack = readShown(before + written + after, '');
  return readBack?.before === before && readBack.after === after
    ? { before, command: written, after }
    : { before: quoted(before), command: written, after: quoted(after) };
}

/**
 * Protects text that the engine would take for a command, or for more brackets of the command
 * before it.
 */
function quoted(text: string): string {
  return text && `\${"${text.replace(/["\\]/g, '\\$&')}"}`;
}

/**
 * Reads a cell's field back. Gives undefined unless the text is one of the designer's commands,
 * with fixed text around it.
 */
export function readShown(text: string, numberFormat: string): Required<FieldDisplay> | undefined {
  const pieces = parseText(text)?.pieces ?? [];
  const texts = pieces.map(({ kind, written }) =>
    kind === 'text' ? written : QUOTED.exec(written)?.[1]?.replace(/\\(.)/gs, '$1'),
  );
  const at = texts.indexOf(undefined);
  if (at < 0 || texts.lastIndexOf(undefined) !== at) return undefined;
  const [before, after] = [texts.slice(0, at).join(''), texts.slice(at + 1).join('')];
  for (const [display, pattern] of PATTERNS) {
    const field = pattern.exec(pieces[at]?.written ?? '')?.[1];
    if (field === undefined) continue;
    const formatted = pieces.length === 1 ? displayByFormat(display, numberFormat) : undefined;
    return { field, display: formatted ?? display, before, after };
  }
  return undefined;
}

/** Finds the display that a plain command amounts to in a cell of that number format. */
export function displayByFormat(
  plain: DisplayStyle,
  numberFormat: string,
): DisplayStyle | undefined {
  const whole = numberFormat.replace(/\.0+/, '');
  return (Object.keys(DISPLAY_COMMANDS) as DisplayStyle[]).find(
    (display) =>
      DISPLAY_COMMANDS[display].numberFormat === whole &&
      plain === (AMOUNTS.includes(display) ? 'value' : 'date'),
  );
}
