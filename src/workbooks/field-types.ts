import type { FieldProperty } from '../data/records.ts';
import { FIELD_TYPE_NAMES } from '../messages/workbooks/common.ts';
import type { Language } from '../problems/cause.ts';

/** A type that kintone adds later keeps its API name. */
export function fieldTypeName(field: FieldProperty, language: Language): string {
  return (
    FIELD_TYPE_NAMES[field.lookup === undefined ? field.type : 'LOOKUP']?.[language] ?? field.type
  );
}

/** Every app has these fields. We list them in this order. */
export const SYSTEM_TYPES: readonly string[] = [
  'RECORD_NUMBER',
  'CATEGORY',
  'STATUS',
  'STATUS_ASSIGNEE',
  'CREATOR',
  'CREATED_TIME',
  'MODIFIER',
  'UPDATED_TIME',
];

/** A form lists status, assignee and categories even when they are off; its records do not. */
export function isSwitchedOff(field: FieldProperty): boolean {
  return 'enabled' in field && field.enabled === false;
}

export function hasValue(field: FieldProperty): boolean {
  return field.type !== 'GROUP' && field.referenceTable !== null && !isSwitchedOff(field);
}

export function hasRows({ type }: FieldProperty): boolean {
  return type === 'SUBTABLE' || type === 'REFERENCE_TABLE';
}

type MomentKind = 'date' | 'datetime' | 'time' | 'duration';

/** The key is a field's type, or the format of a Calculated field. */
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
