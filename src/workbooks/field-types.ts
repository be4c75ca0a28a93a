import type { FieldProperty } from '../data/records.ts';
import { FIELD_TYPE_NAMES } from '../messages/workbooks/common.ts';
import type { Language } from '../problems/cause.ts';

/** A type that kintone adds later keeps its API name. */
export function fieldTypeName(field: FieldProperty, language: Language): string {
  return (
    FIELD_TYPE_NAMES[field.lookup === undefined ? field.type : 'LOOKUP']?.[language] ?? field.type
  );
}

/** The fields that every app has, in the order in which we list them. */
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
