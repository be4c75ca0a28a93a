import { readNumber } from '../../data/read-number.ts';
import type { FormFields, KintoneRecord } from '../../data/records.ts';
import { HISTORY_TYPE } from '../../data/status-history.ts';
import { EXPECTED_SHAPE } from '../../messages/cli/data-file.ts';
import {
  type Json,
  listOf,
  objectOf,
  optional,
  refuseTypo,
  required,
  ShapeError,
  shapeError,
  textOf,
} from './shape.ts';

const FIELD = '{"type": …, "value": …}';
const DEEPEST = 50;

type Check = (value: unknown, depth: number) => unknown;

const texts: Check = (value) => listOf(value, textOf);
const entities: Check = (value) => listOf(value, entity);

const TYPES: readonly (readonly [string, Check])[] = [
  ['SINGLE_LINE_TEXT MULTI_LINE_TEXT RICH_TEXT LINK DROP_DOWN RADIO_BUTTON STATUS', textOf],
  ['NUMBER CALC RECORD_NUMBER __ID__ __REVISION__', textOf],
  ['DATE TIME DATETIME CREATED_TIME UPDATED_TIME', textOf],
  ['CHECK_BOX MULTI_SELECT CATEGORY', texts],
  ['USER_SELECT ORGANIZATION_SELECT GROUP_SELECT STATUS_ASSIGNEE', entities],
  ['CREATOR MODIFIER', entity],
  ['FILE', (value) => listOf(value, attachment)],
  ['SUBTABLE', (value, depth) => listOf(value, (row) => tableRow(row, depth))],
  ['REFERENCE_TABLE', (value, depth) => listOf(value, (other) => checkRecord(other, depth + 1))],
  [HISTORY_TYPE, (value) => listOf(value, statusChange)],
  ['JSON', (value) => value],
];
const CHECKS = new Map(
  TYPES.flatMap(([types, check]) => types.split(' ').map((type) => [type, check] as const)),
);
const TYPE_NAMES = [...CHECKS.keys()];

/** Checks a record in place, and throws a ShapeError if it is wrong. */
export function checkRecord(value: unknown, depth = 0): KintoneRecord {
  const record = objectOf(value);
  refuseDepth(depth, record);
  for (const code in record) {
    try {
      checkField(objectOf(record[code], FIELD), depth);
    } catch (error) {
      throw ShapeError.under(error, code);
    }
  }
  return record as KintoneRecord;
}

function checkField(field: Json, depth: number): void {
  const { value } = field;
  let check = CHECKS.get(field.type as string);
  if (!check) {
    const type = required(field, 'type', fieldType);
    refuseTypo(type, TYPE_NAMES);
    field.type = type;
    check = CHECKS.get(type);
    // Under an unknown type a number would become text, and drop out of every sum.
    if (!check && looksLikeNumber(value)) {
      throw ShapeError.under(shapeError(EXPECTED_SHAPE.fieldType, type), 'type');
    }
  }
  // Most fields are plain text, and 100,000 records have millions.
  if (check !== textOf || typeof value !== 'string') {
    if (value === undefined) for (const key in field) refuseTypo(key, ['value']);
    else if (value === '' && field.type !== 'JSON') field.value = null;
    else if (check) field.value = optional(field, 'value', (given) => check(given, depth)) ?? null;
  }
  if (field.record !== undefined) {
    field.record = optional(field, 'record', (source) => checkRecord(source, depth + 1));
  }
  if (field.fields !== undefined) field.fields = optional(field, 'fields', checkForm);
}

function looksLikeNumber(value: unknown): boolean {
  return (
    typeof value === 'number' || (typeof value === 'string' && readNumber(value) !== undefined)
  );
}

function fieldType(value: unknown): string {
  if (typeof value === 'string' && value !== '')
    return value.normalize('NFKC').trim().toUpperCase();
  throw shapeError(EXPECTED_SHAPE.fieldType, value);
}

function tableRow(value: unknown, depth: number): Json {
  const row = objectOf(value, '{"value": {…}}');
  required(row, 'value', (fields) => checkRecord(fields, depth + 1));
  return row;
}

function entity(value: unknown): Json {
  const given = objectOf(value, '{"code": …, "name": …}');
  given.code = optional(given, 'code', textOf) ?? '';
  given.name = optional(given, 'name', textOf) ?? '';
  return given;
}

function statusChange(value: unknown): Json {
  const given = objectOf(value, '{"changedAt": …, "status": …, "assignees": […]}');
  for (const key of ['changedAt', 'status']) given[key] = required(given, key, textOf);
  for (const key in given) refuseTypo(key, ['assignees']);
  given.assignees = optional(given, 'assignees', (people) => listOf(people, entity)) ?? [];
  return given;
}

function attachment(value: unknown): Json {
  const given = objectOf(value, '{"fileKey": …, "name": …}');
  for (const key of ['fileKey', 'name', 'contentType', 'size']) {
    given[key] = optional(given, key, textOf) ?? '';
  }
  return given;
}

/** Takes a form's `properties`, or the whole reply that holds them. */
export function checkForm(value: unknown, depth = 0): FormFields {
  const form = objectOf(value);
  refuseDepth(depth, form);
  const wrapped = optional(form, 'properties', objectOf);
  if (wrapped && typeof wrapped.type !== 'string') {
    return required(form, 'properties', (inner) => checkForm(inner, depth + 1));
  }
  for (const code in form) {
    required(form, code, (given) => {
      const property = objectOf(given, '{"type": …}');
      property.type = required(property, 'type', fieldType);
      for (const key of ['code', 'label', 'format', 'displayScale', 'unit', 'unitPosition']) {
        if (key in property) property[key] = optional(property, key, textOf);
      }
      if (typeof property.digit === 'string') property.digit = property.digit === 'true';
      optional(property, 'fields', (columns) => checkForm(columns, depth + 1));
    });
  }
  return form as FormFields;
}

function refuseDepth(depth: number, value: Json): void {
  if (depth <= DEEPEST) return;
  throw shapeError(EXPECTED_SHAPE.depth(DEEPEST), value);
}
