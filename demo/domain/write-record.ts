import { storeAttachment } from './attachments.ts';
import { calculate } from './calculate.ts';
import {
  invalidInput,
  noLookupSource,
  noRights,
  noSuchFile,
  required,
  staleRevision,
} from './errors.ts';
import { emptyValue, idOf, initialFields, inputFields, isEmpty, rowsOf } from './form.ts';
import { readValue } from './read-value.ts';
import {
  hasRight,
  mayEditField,
  mayEditRecord,
  mayViewRecord,
  requireRight,
  viewableRecord,
} from './rights.ts';
import { identify, markUpdated, systemValues } from './system-fields.ts';
import type { App, Caller, Domain, Fields, FileValue, Form, Lookup, Row } from './types.ts';

/** A checked change. Nothing is stored before `commit`, so that a refusal leaves all as it was. */
export interface Write {
  record: Fields;
  commit: () => void;
}

interface Draft {
  domain: Domain;
  app: App;
  caller: Caller;
  recordId: string;
  onCommit: (() => void)[];
}

type Sent = Record<string, { value?: unknown } | null | undefined>;

export function draftNewRecord(
  domain: Domain,
  app: App,
  caller: Caller,
  sent: unknown,
  recordId: string,
): Write {
  requireRight(app, caller, 'add');
  const record = initialFields(app.live.properties);
  const system = systemValues(domain, app, recordId, caller.user);
  for (const field of Object.values(record)) field.value = system[field.type] ?? field.value;
  return draftRecord(
    { domain, app, caller, recordId, onCommit: [] },
    identify(record, recordId),
    sent,
  );
}

export function draftUpdate(
  domain: Domain,
  app: App,
  caller: Caller,
  { id, revision, sent }: { id: string; revision: unknown; sent: unknown },
): Write {
  requireRight(app, caller, 'edit');
  const record = structuredClone(viewableRecord(app, caller, id));
  if (!mayEditRecord(app, caller, id)) throw noRights();
  requireRevision(record, revision);
  markUpdated(domain, record, caller.user);
  return draftRecord({ domain, app, caller, recordId: id, onCommit: [] }, record, sent);
}

export function requireRevision(record: Fields, revision: unknown): void {
  if (!['-1', record.$revision?.value].includes(String(revision ?? -1))) throw staleRevision();
}

function draftRecord(draft: Draft, record: Fields, sent: unknown): Write {
  const { app, recordId, onCommit } = draft;
  writeFields(draft, app.live.properties, record, sent, 'record');
  calculate(app.live.properties, record);
  requireFilled(app.live.properties, record, 'record');
  requireUnique(app, record);
  const commit = (): void => {
    for (const step of onCommit) step();
    app.records.set(recordId, record);
    app.index = undefined;
    app.lastRecordId = Math.max(app.lastRecordId, Number(recordId));
  };
  return { record, commit };
}

function writeFields(draft: Draft, form: Form, fields: Fields, sent: unknown, path: string): void {
  const { domain, app, caller } = draft;
  const given = inputFields(form).filter(
    ({ code }) => (sent as Sent | undefined)?.[code] !== undefined,
  );
  // Lookups go last, since what they copy wins over what was sent.
  for (const property of given.toSorted(
    (a, b) => Number(Boolean(a.lookup)) - Number(Boolean(b.lookup)),
  )) {
    const { code, type, fields: columns, lookup } = property;
    const field = (sent as Sent)[code];
    const valuePath = `${path}.${code}.value`;
    if (typeof field !== 'object') throw required(valuePath);
    if (!mayEditField(app, caller, code, draft.recordId)) {
      if (domain.quirks.readOnlyFieldsAreSkipped) continue;
      throw noRights();
    }
    let value = field?.value;
    if (columns)
      value = writeRows(draft, columns, rowsOf(fields, code), listAt(valuePath, value), valuePath);
    else if (type === 'FILE')
      value = listAt(valuePath, value).map((file) => attach(draft, code, file));
    else value = readValue(domain, property, value, valuePath);
    fields[code] = { type, value };
    if (lookup) copyLookup(draft, code, lookup, fields);
  }
}

function listAt(path: string, value: unknown): Record<string, unknown>[] {
  const list = value ?? [];
  if (Array.isArray(list) && list.every((item) => item && typeof item === 'object')) return list;
  throw invalidInput(path, 'オブジェクトの配列にしてください。', 'Must be an array of objects.');
}

/** A row that is not sent is deleted; a cell that is not sent stays. */
function writeRows(
  draft: Draft,
  columns: Form,
  rows: Row[],
  sent: Partial<Row>[],
  path: string,
): Row[] {
  return sent.map(({ id, value }, index) => {
    const row = rows.find((each) => each.id === String(id)) ?? {
      id: String(++draft.domain.lastRowId),
      value: initialFields(columns),
    };
    writeFields(draft, columns, row.value, value, `${path}[${index}].value`);
    return row;
  });
}

function attach(
  { domain, app, recordId, onCommit }: Draft,
  code: string,
  sent: Partial<FileValue>,
): FileValue {
  const key = String(sent.fileKey);
  const kept = domain.attachments.get(key);
  const isKept = kept?.appId === app.id && kept.recordId === recordId;
  const content = isKept ? kept : domain.uploads.get(key);
  if (!content) throw noSuchFile(key);

  const file = { fileKey: key, name: content.name, contentType: content.contentType, size: '' };
  onCommit.push(() => {
    const keepsKey = isKept && !domain.quirks.fileKeysChange;
    domain.attachments.delete(key);
    if (domain.quirks.uploadKeysAreSingleUse) domain.uploads.delete(key);
    const place = { appId: app.id, recordId, code };
    Object.assign(file, storeAttachment(domain, content, place, keepsKey ? key : undefined));
  });
  return file;
}

function copyLookup({ domain, caller }: Draft, code: string, lookup: Lookup, fields: Fields): void {
  const key = fields[code]?.value;
  const other = domain.apps.get(String(lookup.relatedApp.app));
  const records = other && hasRight(other, caller, 'view') ? [...other.records.values()] : [];
  const source = records.find(
    (record) =>
      record[lookup.relatedKeyField]?.value === key &&
      other &&
      mayViewRecord(other, caller, idOf(record)),
  );
  if (!isEmpty(key) && !source) throw noLookupSource(code, String(key));
  for (const { field, relatedField } of lookup.fieldMappings ?? []) {
    const copy = fields[field];
    if (copy)
      copy.value =
        (isEmpty(key) ? undefined : source?.[relatedField]?.value) ?? emptyValue(copy.type);
  }
}

/** kintone checks the whole record, not only the fields that were sent. */
function requireFilled(form: Form, fields: Fields, path: string): void {
  for (const { code, required: isRequired, fields: columns } of inputFields(form)) {
    if (isRequired && isEmpty(fields[code]?.value)) throw required(`${path}.${code}.value`);
    if (!columns) continue;
    rowsOf(fields, code).forEach((row, index) =>
      requireFilled(columns, row.value, `${path}.${code}.value[${index}].value`),
    );
  }
}

function requireUnique(app: App, record: Fields): void {
  for (const { code } of inputFields(app.live.properties).filter(({ unique }) => unique)) {
    const value = record[code]?.value;
    const isTaken = [...app.records.values()].some(
      (other) => idOf(other) !== idOf(record) && other[code]?.value === value,
    );
    if (isTaken && !isEmpty(value)) {
      throw invalidInput(
        `record.${code}.value`,
        '値が重複しています。',
        'Another record has this value.',
      );
    }
  }
}
