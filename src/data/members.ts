import { foldName } from '../util/similar-names.ts';
import {
  BLANK,
  type Datum,
  innerForm,
  jsonDatum,
  recordDatum,
  RecordSchema,
  textDatum,
} from './datum.ts';
import type { KintoneRecord } from './records.ts';
import { HISTORY, historyOf } from './status-history.ts';

const PERSON = new RecordSchema([{ code: '', name: '' }]);
const FILE = new RecordSchema([{ name: '', contentType: '', fileKey: '', size: '' }]);

/** Every kintone record has these fields, although no form lists them. */
const SYSTEM_FIELDS: ReadonlyMap<string, string> = new Map([
  ['$id', '__ID__'],
  ['$revision', '__REVISION__'],
]);

/** Returns undefined for a value that has no members, such as a number. */
export function schemaOf({ type, schema }: Datum): RecordSchema | undefined {
  if (type === 'RECORD' || type === 'OBJECT') return schema;
  if (type === 'CREATOR' || type === 'MODIFIER') return PERSON;
  return type === 'ATTACHMENT' ? FILE : undefined;
}

/**
 * Finds the member with exactly that name. It is blank if only other records of the kind have it.
 */
export function member(owner: Datum, name: string): Datum | undefined {
  if (owner.type === 'RECORD') return fieldOf(owner, name);
  if (!schemaOf(owner)?.names.has(name)) return undefined;
  const members = (owner.value ?? {}) as Readonly<Record<string, unknown>>;
  const value = Object.hasOwn(members, name) ? members[name] : undefined;
  return owner.type === 'OBJECT' ? jsonDatum(value, owner) : textDatum(value, owner);
}

function fieldOf(record: Datum, code: string): Datum | undefined {
  if (code === HISTORY && record.parent && record.parent.type !== 'SUBTABLE')
    return historyOf(record);
  const field = (record.value as KintoneRecord | undefined)?.[code];
  const property = record.schema?.form?.[code];
  // Inherited properties such as `constructor` have no type, so they are never taken for fields.
  const type = field?.type ?? property?.type ?? systemType(record, code);
  if (type === 'JSON') return jsonDatum(field?.value, record);
  if (type === 'RECORD')
    return recordDatum(field?.value as KintoneRecord, new RecordSchema([field?.value]));
  if (type !== undefined)
    return { type, value: field?.value, parent: record, code, field, property };
  return record.schema?.names.has(code) ? { ...BLANK, parent: record } : undefined;
}

function systemType(record: Datum, code: string): string | undefined {
  const { type, code: list } = record.parent ?? BLANK;
  // A related record has an id of its own even where the data leaves it out.
  const isRelated = type === 'REFERENCE_TABLE' && list !== undefined;
  const hasSystemFields = isRelated || (record.schema?.form && type !== 'SUBTABLE');
  return hasSystemFields ? SYSTEM_FIELDS.get(code) : undefined;
}

/** The member whose name differs only in case, width or Unicode form, if there is just one. */
export function looseMember(owner: Datum, name: string): Datum | undefined {
  const schema = schemaOf(owner);
  if (!schema) return undefined;
  if (!schema.looseMatches.has(name)) {
    const folded = foldName(name);
    const known = new Set([...schema.names, ...SYSTEM_FIELDS.keys(), HISTORY]);
    const matches = [...known].filter((each) => foldName(each) === folded);
    schema.looseMatches.set(name, matches.length === 1 ? matches[0] : undefined);
  }
  const meant = schema.looseMatches.get(name);
  return meant === undefined ? undefined : member(owner, meant);
}

/** The record that a lookup points at. Undefined for a field that is not known to be a lookup. */
export function lookedUpRecord(datum: Datum): Datum | undefined {
  const record = datum.field?.record;
  if (!record && datum.property?.lookup === undefined) return undefined;
  return recordDatum(record, new RecordSchema(record ? [record] : [], innerForm(datum)), datum);
}
