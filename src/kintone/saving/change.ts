import type { Attachment, KintoneRecord } from '../../data/records.ts';
import { fieldNotEditable, markNotKept, noAttachmentField } from '../../messages/kintone.ts';
import type { Cause } from '../../problems/cause.ts';
import { Refusal } from '../../problems/errors.ts';
import type { Connection } from '../connection/connection.ts';
import { digestOf, type Receipt } from '../connection/receipts.ts';
import { attachmentsOf, downloadFile, isNamed } from '../files.ts';
import { findUnset, type Marks } from './marks.ts';
import type { RecordPlace, RecordUpdate } from './updates.ts';

export interface FilesToAttach {
  readonly field: string;
  /** `replace` takes the place of the files of the same name, if there are any. */
  readonly mode: 'add' | 'replace';
  readonly files: readonly Upload[];
}

/** The files and marks that one record is to get. */
export interface RecordChange extends RecordPlace {
  readonly attach?: FilesToAttach;
  readonly marks?: Marks;
}

/** A change, and its record as it was last read. */
export interface ChangeAndRecord extends RecordChange {
  readonly record: KintoneRecord;
}

export const revisionOf = ({ record }: ChangeAndRecord): number => Number(record.$revision?.value);

/** Throws a Refusal if the record lacks the field. */
export function filesOf(reading: ChangeAndRecord): readonly Attachment[] {
  if (!reading.attach) return [];
  const files = attachmentsOf(reading.record, reading.attach.field);
  if (!files) throw new Refusal(noAttachmentField(reading, reading.attach.field));
  return files;
}

export function updateOf(
  reading: ChangeAndRecord,
  keys: ReadonlyMap<Upload, string>,
): RecordUpdate {
  const { appId, recordId, attach, marks } = reading;
  const values = { ...marks?.values };
  if (attach) values[attach.field] = withUploads(filesOf(reading), attach, keys);
  const fields = Object.entries(values).map(([code, value]) => [code, { value }] as const);
  return { appId, recordId, revision: revisionOf(reading), record: Object.fromEntries(fields) };
}

function withUploads(
  old: readonly Attachment[],
  { mode, files }: FilesToAttach,
  keys: ReadonlyMap<Upload, string>,
): { fileKey?: string }[] {
  const replacing = mode === 'replace' ? files : [];
  const kept = old.map((each) => replacing.find(({ name }) => isNamed(each, name)) ?? each);
  return [...new Set([...kept, ...files])].map((each) => ({
    fileKey: 'bytes' in each ? keys.get(each) : each.fileKey,
  }));
}

/** kintone may answer with success, and skip a field that the user may not edit. */
export async function findSkippedField(
  connection: Connection,
  before: ChangeAndRecord,
  after: ChangeAndRecord,
): Promise<Cause | undefined> {
  const { attach, marks } = before;
  for (const file of attach?.files ?? []) {
    if (attach && !(await wasKept(connection, file, before, after)))
      return fieldNotEditable(attach.field);
  }
  // If a colleague has saved since, they may have changed the field back. This save has not failed
  // then.
  const isOurs = revisionOf(after) <= revisionOf(before) + 1;
  const unset = marks && isOurs ? findUnset(after.record, marks) : undefined;
  return unset === undefined ? undefined : markNotKept(unset);
}

async function wasKept(
  connection: Connection,
  file: Upload,
  before: ChangeAndRecord,
  after: ChangeAndRecord,
): Promise<boolean> {
  const files = filesOf(after);
  if (withSameNameAndSize(files, file).length > withSameNameAndSize(filesOf(before), file).length)
    return true;
  if (before.attach?.mode === 'add') return false;
  // A colleague may have replaced the file again, and then this save has not failed.
  if (revisionOf(after) > revisionOf(before) + 1)
    return files.some((each) => isNamed(each, file.name));
  const sent = { size: file.bytes.length, content: await contentDigest(file) };
  return (await findUploaded(connection, after.appId, sent, files)) !== undefined;
}

export interface Upload {
  readonly name: string;
  readonly bytes: Uint8Array;
}

function withSameNameAndSize(files: readonly Attachment[], { name, bytes }: Upload): Attachment[] {
  return files.filter((each) => isNamed(each, name) && Number(each.size) === bytes.length);
}

export async function contentDigest({ name, bytes }: Upload): Promise<string> {
  return digestOf(name.normalize() + (await digestOf(bytes)));
}

/**
 * Finds the uploaded file among these by its name and content. Keys are no help, because kintone
 * gives the file a new key, and may give the older files new keys too.
 */
export async function findUploaded(
  connection: Connection,
  appId: string,
  { size, content }: Pick<Receipt, 'size' | 'content'>,
  files: readonly Attachment[],
): Promise<Attachment | undefined> {
  for (const candidate of files.filter((each) => Number(each.size) === size).reverse()) {
    const bytes = await downloadFile(connection, appId, candidate);
    if ((await contentDigest({ name: candidate.name, bytes })) === content) return candidate;
  }
  return undefined;
}
