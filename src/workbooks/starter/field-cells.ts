import type { FieldProperty, FormFields } from '../../data/records.ts';
import { DATE_FORMAT } from '../../messages/workbooks/common.ts';
import { cell, type CellSpec } from '../builder/sheet.ts';
import { BOX, type Style } from '../builder/style.ts';
import { hasRows, hasValue, isNumeric, momentKindOf } from '../field-types.ts';
import { formRows, type PlacedField, shownColumnsOf } from '../form-order.ts';
import type { Wording } from '../wording.ts';

/** A digit is this wide on kintone's screen, whose letters are larger than ours. */
const PIXELS_PER_DIGIT = 11;

/**
 * Puts a field's command in a cell of the right format. An attachment gives the names of its files.
 */
export function valueCell(
  field: PlacedField,
  say: Wording,
  columns = 1,
  more: Style = {},
): CellSpec {
  const formats = numberFormatsOf(field.property, say);
  // A number cannot wrap: in too narrow a cell it would show as ####.
  const fit = formats.format ? 'shrink' : 'wrap';
  const command = field.property.type === 'FILE' ? `$(${field.code})` : valueCommand(field);
  return cell(
    command,
    { ...BOX, ...formats, fit, ...alignmentOf(field.property), ...more },
    columns,
  );
}

function alignmentOf(field: FieldProperty): Style {
  if (isNumeric(field)) return { align: 'right', indent: 1 };
  return momentKindOf(field) || field.type === 'RECORD_NUMBER' ? { align: 'center' } : {};
}

export function isLongText({ type }: FieldProperty): boolean {
  return type === 'MULTI_LINE_TEXT' || type === 'RICH_TEXT';
}

/** Gives the width that a column of this field needs, in digits. */
export function columnWidthFor({ property: field, width }: PlacedField): number {
  const kind = momentKindOf(field);
  if (kind) return { date: 11, datetime: 16, time: 8, duration: 8 }[kind];
  if (isNumeric(field) || field.type === 'RECORD_NUMBER') return 11;
  if (isLongText(field)) return 26;
  // Only the form's author knows how long a text will be.
  if (field.type === 'SINGLE_LINE_TEXT' && width) {
    return Math.min(Math.max(Math.round(width / PIXELS_PER_DIGIT), 8), 30);
  }
  return /^(DROP_DOWN|RADIO_BUTTON|STATUS|CREATOR|MODIFIER)$/.test(field.type) ? 11 : 18;
}

export interface NumberFormats {
  readonly format?: string;
  readonly fractionFormat?: string;
}

/** Gives the Excel number formats that show a field as kintone does. */
export function numberFormatsOf(field: FieldProperty, say: Wording): NumberFormats {
  const day = say(DATE_FORMAT);
  const kind = momentKindOf(field);
  if (kind) {
    const formats = { date: day, datetime: `${day} hh:mm`, time: 'hh:mm', duration: '[h]:mm' };
    return { format: formats[kind] };
  }
  if (!isNumeric(field)) return {};
  const whole = field.digit || field.format === 'NUMBER_DIGIT' ? '#,##0' : '0';
  if (!field.displayScale) {
    return {
      format: withUnit(whole, field),
      fractionFormat: withUnit(`${whole}.0#########`, field),
    };
  }
  const decimals = '0'.repeat(Number(field.displayScale));
  return { format: withUnit(decimals ? `${whole}.${decimals}` : whole, field) };
}

function withUnit(digits: string, { unit, unitPosition }: FieldProperty): string {
  if (!unit) return digits;
  const quoted = unit
    .split('"')
    .map((part) => part && `"${part}"`)
    .join('\\"');
  return unitPosition === 'AFTER' ? digits + quoted : quoted + digits;
}

/**
 * Gives what to type in a template to show a field, or undefined if it has no value. A table or a
 * Related records field gives a whole loop, in lines and tabs that Excel pastes as rows and cells.
 */
export function commandFor(
  code: string,
  field: FieldProperty,
  otherForm?: FormFields,
): string | undefined {
  const [placed] = formRows({ [code]: field }).flatMap((row) => row.fields);
  if (!placed || !hasValue(field)) return undefined;
  if (!hasRows(field)) return valueCommand(placed);
  const body = shownColumnsOf(placed, otherForm).map(valueCommand).join('\t');
  return [loopCommand(placed), body, '$END'].join('\n');
}

export function loopCommand({ code }: PlacedField): string {
  return `$FOREACH(${code})`;
}

function valueCommand({ code, property }: PlacedField): string {
  if (momentKindOf(property)) return `$DATE(${code})`;
  switch (property.type) {
    case 'CREATOR':
    case 'MODIFIER':
      return `$(${code})(name)`;
    case 'USER_SELECT':
    case 'ORGANIZATION_SELECT':
    case 'GROUP_SELECT':
    case 'STATUS_ASSIGNEE':
      return `\${JOIN(${code}.name, ", ")}`;
    case 'FILE':
      return `$IMG(${code})(0)`;
    case 'LINK':
      return `$LINK(${code})`;
    default:
      return `$(${code})`;
  }
}

/** Writes a label or a name so that the engine will not take it for a command. */
export function literal(text: string): string {
  const couldBeCommand = /\$\s*[({a-z]|^\s*\$\s*$/i.test(text.normalize('NFKC'));
  return couldBeCommand ? `\${"${text.replace(/["\\]/g, '\\$&')}"}` : text;
}
