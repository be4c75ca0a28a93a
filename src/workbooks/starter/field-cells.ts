import type { FieldProperty } from '../../data/records.ts';
import { cell, type Cell } from '../drawing/sheet.ts';
import { BOX, type Style } from '../drawing/style.ts';
import type { PlacedField } from '../form-order.ts';
import type { Wording } from '../wording.ts';
import { valueCommand } from './field-command.ts';
import { isNumeric, momentKindOf, numberFormatsOf } from './number-format.ts';

/** On kintone's screen, whose letters are larger than ours. */
const PIXELS_PER_DIGIT = 11;

/** A field's command in a cell of the right format. An attachment gives the names of its files. */
export function valueCell(field: PlacedField, say: Wording, columns = 1, more: Style = {}): Cell {
  const formats = numberFormatsOf(field.property, say);
  // A number can't wrap: in too narrow a cell it would show as ####.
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

/** The width that a column of this field wants, in digits. */
export function widthOf({ property: field, width }: PlacedField): number {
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
