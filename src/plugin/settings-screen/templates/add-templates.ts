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

/** kintone adds this many records in one request, and then all of them or none. */
const MOST_AT_ONCE = 100;
/** After these, kintone may have done what it was asked. */
export const UNANSWERED = ['network', 'server-error', 'unexpected-reply', 'busy'];

export function stemOf(fileName: string): string {
  return fileName.replace(/\.[^.]*$/, '');
}

/** Adds a record for each file. If it fails, none of them is left. */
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
    // A browser sends a request again unasked, and the uploads are used up by then.
    const added = isRefusal(error, ...UNANSWERED, 'file-not-found') && (await findAdded());
    if (!added) throw error;
    return asStored(added);
  }

  // kintone may leave out, without a word, a field that the user may not edit.
  const added = await fetchRecords(connection, { appId, selection: { ids }, fields: [field] });
  if (holdersOf(files, field, added)) return asStored(ids);
  await connection.request({ appId, writing: true }, (client) =>
    client.record.deleteRecords({ app: appId, ids }),
  );
  throw new Refusal(fieldNotEditable(field));
}

/** The first text field, and any other that a record can't do without. */
function titleFields(form: FormFields): string[] {
  return listFields(form, 'SINGLE_LINE_TEXT')
    .filter((field) => field.lookup === undefined && !('expression' in field && field.expression))
    .filter((field, index) => index === 0 || ('required' in field && field.required))
    .map(({ code }) => code);
}

/** The ids of records that hold the files, one each and in their order. */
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
