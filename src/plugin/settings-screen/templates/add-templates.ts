import { type FormFields, idOf, type KintoneRecord } from '../../../data/records.ts';
import type { NamedBytes, StoredFile } from '../../../jobs/job.ts';
import type { Connection } from '../../../kintone/connection/connection.ts';
import { fetchRecords } from '../../../kintone/fetching/records.ts';
import { attachmentsOf, isNamed, uploadFile } from '../../../kintone/files.ts';
import { fieldNotEditable } from '../../../messages/kintone.ts';
import { tooManyTemplates } from '../../../messages/settings-screen/templates.ts';
import { isRefusal, Refusal } from '../../../problems/errors.ts';
import { listFields } from '../catalog/fields.ts';
import type { TemplatePlace } from './template-app.ts';

/** kintone adds at most this many records in one request, and adds either all of them or none. */
const MOST_AT_ONCE = 100;
/** After these failures, kintone may still have carried out the request. */
export const UNANSWERED = ['network', 'server-error', 'unexpected-reply', 'busy'];

export function stemOf(fileName: string): string {
  return fileName.replace(/\.[^.]*$/, '');
}

/** Adds a record for each file. If it fails, it leaves none of those records behind. */
export async function addTemplates(
  connection: Connection,
  place: TemplatePlace,
  form: FormFields,
  files: readonly NamedBytes[],
): Promise<StoredFile[]> {
  if (files.length > MOST_AT_ONCE) throw new Refusal(tooManyTemplates(files.length, MOST_AT_ONCE));
  const { appId, field } = place;
  const select = (query: string): Promise<KintoneRecord[]> =>
    fetchRecords(connection, { appId, selection: { query }, fields: [field] });
  const [newest] = await select('order by $id desc limit 1');
  const findAdded = async (): Promise<string[] | undefined> =>
    holdersOf(files, field, await select(`$id > ${newest ? idOf(newest) : 0} order by $id asc`));

  const records = await Promise.all(
    files.map(async ({ name, bytes }) => ({
      ...Object.fromEntries(titleFields(form).map((code) => [code, { value: stemOf(name) }])),
      [field]: { value: [{ fileKey: await uploadFile(connection, appId, name, bytes) }] },
    })),
  );
  const asStored = (ids: readonly string[]): StoredFile[] =>
    files.map(({ name }, index) => ({
      kind: 'attachment',
      ...place,
      recordId: ids[index] ?? '',
      fileName: name,
    }));

  let ids: string[];
  try {
    ({ ids } = await connection.request({ appId, writing: true, unrepeatable: true }, (client) =>
      client.record.addRecords({ app: appId, records }),
    ));
  } catch (error) {
    // The records may be there all the same. A browser can repeat a request by itself, and the
    // repeat then fails because the uploads are used up.
    const added = isRefusal(error, ...UNANSWERED, 'file-not-found') && (await findAdded());
    if (!added) throw error;
    return asStored(added);
  }

  // kintone may silently leave out a field that the user may not edit.
  const added = await fetchRecords(connection, { appId, selection: { ids }, fields: [field] });
  if (holdersOf(files, field, added)) return asStored(ids);
  await connection.request({ appId, writing: true }, (client) =>
    client.record.deleteRecords({ app: appId, ids }),
  );
  throw new Refusal(fieldNotEditable(field));
}

/** Finds the fields that get the file's name: the first text field, and any required one. */
function titleFields(form: FormFields): string[] {
  return listFields(form, 'SINGLE_LINE_TEXT')
    .filter((field) => field.lookup === undefined && !('expression' in field && field.expression))
    .filter((field, index) => index === 0 || ('required' in field && field.required))
    .map(({ code }) => code);
}

/** Finds one record for each file, in the files' order. Gives undefined unless all are found. */
function holdersOf(
  files: readonly NamedBytes[],
  field: string,
  records: readonly KintoneRecord[],
): string[] | undefined {
  const ids: string[] = [];
  for (const record of records) {
    const wanted = files[ids.length];
    const [file] = attachmentsOf(record, field) ?? [];
    if (wanted && file && isNamed(file, wanted.name) && Number(file.size) === wanted.bytes.length)
      ids.push(idOf(record));
  }
  return ids.length === files.length ? ids : undefined;
}
