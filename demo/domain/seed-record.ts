import type { StatusChange } from '../../src/data/status-history.ts';
import { storeAttachment } from './attachments.ts';
import { emptyValue, valueFields } from './form.ts';
import { identify, systemValues } from './system-fields.ts';
import type { App, Domain, Fields, Form, User } from './types.ts';

/** A record as kintone returns it, of which types, system fields and blanks may be left out. */
export type RecordSeed = Readonly<
  Record<string, { readonly type?: string; readonly value?: unknown } | undefined>
>;

/** An item in the value of an attachment field. */
export interface FileSeed {
  name: string;
  data: Uint8Array;
  contentType?: string;
  fileKey?: string;
}

const CONTENT_TYPES: Record<string, string> = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  pdf: 'application/pdf',
  png: 'image/png',
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  gif: 'image/gif',
  bmp: 'image/bmp',
  txt: 'text/plain',
};

/** Turns seeds into stored values, with none of the checks of the REST API. */
export function seedFields(
  domain: Domain,
  app: App,
  recordId: string,
  seed: RecordSeed,
  form: Form,
): Fields {
  const store = (code: string, { name, data, contentType, fileKey }: FileSeed): unknown => {
    if (!data) throw new Error(`The file ${name} in app ${app.id} has no data`);
    contentType ??= CONTENT_TYPES[name.split('.').at(-1) ?? ''] ?? 'application/octet-stream';
    const key = fileKey && !domain.attachments.has(fileKey) ? fileKey : undefined;
    return storeAttachment(
      domain,
      { name, data, contentType },
      { appId: app.id, recordId, code },
      key,
    );
  };
  const unknownCode = Object.keys(seed).find((code) => !form[code] && !code.startsWith('$'));
  if (unknownCode) throw new Error(`App ${app.id} has no field ${unknownCode}`);

  const fields: Fields = {};
  for (const { code, type, fields: columns } of valueFields(form)) {
    let value = seed[code]?.value ?? emptyValue(type);
    if (type === 'FILE') value = (value as FileSeed[]).map((file) => store(code, file));
    if (columns) {
      value = (value as { id?: string; value: RecordSeed }[]).map((row) => {
        domain.lastRowId = Math.max(domain.lastRowId + 1, Number(row.id) || 0);
        const id = row.id ?? String(domain.lastRowId);
        return { id, value: seedFields(domain, app, recordId, row.value, columns) };
      });
    }
    fields[code] = { type, value: typeof value === 'number' ? String(value) : value };
  }
  return fields;
}

export function seedRecord(domain: Domain, app: App, seed: RecordSeed, author: User): string {
  const id = String(seed.$id?.value ?? app.lastRecordId + 1);
  app.lastRecordId = Math.max(app.lastRecordId, Number(id));
  const record = seedFields(domain, app, id, seed, app.live.properties);
  const system = systemValues(domain, app, id, author);
  for (const field of Object.values(record)) {
    if (field.value === '') field.value = system[field.type] ?? '';
  }
  app.index = undefined;
  app.records.set(id, identify(record, id, String(seed.$revision?.value ?? 1)));
  if (seed.$history) app.histories.set(id, seed.$history.value as StatusChange[]);
  return id;
}
