import type { FieldProperty } from '../../data/records.ts';
import { DATE_FORMAT } from '../../messages/workbooks/common.ts';
import type { Wording } from '../wording.ts';

type MomentKind = 'date' | 'datetime' | 'time' | 'duration';

/** By field type, or by the format of a calculated field. */
const MOMENT_KINDS: Readonly<Record<string, MomentKind>> = {
  DATE: 'date',
  DATETIME: 'datetime',
  CREATED_TIME: 'datetime',
  UPDATED_TIME: 'datetime',
  TIME: 'time',
  HOUR_MINUTE: 'duration',
  DAY_HOUR_MINUTE: 'duration',
};

export function momentKindOf({ type, format = '' }: FieldProperty): MomentKind | undefined {
  return MOMENT_KINDS[type === 'CALC' ? format : type];
}

export function isNumeric(field: FieldProperty): boolean {
  return field.type === 'NUMBER' || (field.type === 'CALC' && !momentKindOf(field));
}

export interface NumberFormats {
  readonly format?: string;
  readonly fractionFormat?: string;
}

/** The Excel formats that show a field as kintone does. */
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
