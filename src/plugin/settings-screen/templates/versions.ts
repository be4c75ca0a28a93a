import type { Attachment } from '../../../data/records.ts';
import type { StoredFile } from '../../../jobs/job.ts';
import type { Connection } from '../../../kintone/connection/connection.ts';
import { fetchRecord } from '../../../kintone/fetching/records.ts';
import { attachmentsOf, downloadFile, isNamed, uploadFile } from '../../../kintone/files.ts';
import { notAttached } from '../../../messages/jobs.ts';
import { fieldNotEditable, noAttachmentField } from '../../../messages/kintone.ts';
import { versionGone } from '../../../messages/settings-screen/templates.ts';
import { isRefusal, Refusal } from '../../../problems/errors.ts';
import { UNANSWERED } from './add-templates.ts';

// A replaced template stays in its field, which works in any app. Its name then ends in ".bak", so
// that no button takes it for a template: 請求書.xlsx.2026-04-25_153100.bak

const KEPT = /^(.+)\.(\d{4}-\d\d-\d\d)_(\d\d)(\d\d)(\d\d)(?:-\d+)?\.bak$/;
const MOST_ATTEMPTS = 4;

export type NamedFile = StoredFile & { readonly fileName: string };

export interface KeptVersion {
  readonly name: string;
  /** This reads like "2026-04-25 15:31:00", in the time zone of the settings. */
  readonly replacedAt: string;
}

interface FieldState {
  readonly revision: string;
  readonly files: readonly Attachment[];
}

/** Lists the template's earlier versions, with the newest first. */
export async function keptVersions(
  connection: Connection,
  template: NamedFile,
): Promise<KeptVersion[]> {
  const { files } = await readField(connection, template);
  return files
    .flatMap(({ name }) => {
      const [, original, day, ...time] = KEPT.exec(name) ?? [];
      const isOwn = original?.normalize() === template.fileName.normalize();
      return isOwn ? [{ name, replacedAt: `${day} ${time.join(':')}` }] : [];
    })
    .reverse();
}

export async function fetchVersion(
  connection: Connection,
  template: StoredFile,
  { name }: KeptVersion,
): Promise<Uint8Array> {
  const file = (await readField(connection, template)).files.find((each) => isNamed(each, name));
  if (!file) throw new Refusal(versionGone(name));
  return downloadFile(connection, template.appId, file);
}

/**
 * Puts the bytes under the template's name and keeps what was there, in one update of the record.
 * Gives false if the template already held the same bytes.
 */
export async function replaceTemplate(
  connection: Connection,
  template: NamedFile,
  bytes: Uint8Array,
  timeZone: string,
): Promise<boolean> {
  const { appId, recordId, field, fileName } = template;
  let failure: unknown;
  for (let attempts = 0; ; attempts++) {
    const { revision, files } = await readField(connection, template);
    const current = files.findLast((file) => isNamed(file, fileName));
    if (!current) throw new Refusal(notAttached(template));
    const old = await downloadFile(connection, appId, current);
    if (areSame(old, bytes)) return attempts > 0;
    const mayHelp = isRefusal(failure, 'conflict', 'file-not-found', ...UNANSWERED);
    if (attempts > 0 && (!mayHelp || attempts === MOST_ATTEMPTS)) throw failure;

    const [newKey, keptKey] = await Promise.all([
      uploadFile(connection, appId, current.name, bytes),
      uploadFile(connection, appId, nameToKeep(current.name, files, timeZone), old),
    ]);
    const keys = [...files.map((file) => (file === current ? newKey : file.fileKey)), keptKey];
    const record = { [field]: { value: keys.map((fileKey) => ({ fileKey })) } };
    // An unanswered update may have worked, and an answered one may have skipped the field. So it
    // counts as failed until the next pass of the loop reads the new bytes back.
    failure = await connection
      .request({ appId, recordId, writing: true, unrepeatable: true }, (client) =>
        client.record.updateRecord({ app: appId, id: recordId, revision, record }),
      )
      .then(
        () => new Refusal(fieldNotEditable(field)),
        (error: unknown) => error,
      );
  }
}

async function readField(connection: Connection, place: StoredFile): Promise<FieldState> {
  const record = await fetchRecord(connection, place.appId, place.recordId);
  const files = attachmentsOf(record, place.field);
  if (!files) throw new Refusal(noAttachmentField(place, place.field));
  return { revision: String(record.$revision?.value), files };
}

function nameToKeep(name: string, files: readonly Attachment[], timeZone: string): string {
  // Swedish writes dates and times as ISO 8601 does.
  const now = new Date().toLocaleString('sv', { timeZone }).replace(' ', '_').replaceAll(':', '');
  for (let count = 1; ; count++) {
    const kept = `${name}.${now}${count > 1 ? `-${count}` : ''}.bak`;
    if (!files.some((file) => isNamed(file, kept))) return kept;
  }
}

function areSame(one: Uint8Array, other: Uint8Array): boolean {
  return one.length === other.length && one.every((byte, at) => byte === other[at]);
}
