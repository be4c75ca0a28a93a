import type { Attachment, KintoneRecord } from '../data/records.ts';
import type { Cause } from '../problems/cause.ts';
import { Refusal } from '../problems/errors.ts';
import { contentDigest, findArrived, lookalikes, type Upload } from './arrival.ts';
import { fieldNotEditable, markNotKept, noAttachmentField } from './causes.ts';
import type { Connection } from './connection.ts';
import { attachmentsOf, isNamed } from './files.ts';
import { findUnset, type Marks } from './marks.ts';
import type { RecordPlace, RecordUpdate } from './updates.ts';

export interface Attaching {
  readonly field: string;
  /** `replace` takes the place of the files of the same name, if there are any. */
  readonly mode: 'add' | 'replace';
  readonly files: readonly Upload[];
}

/** What one record is to get. */
export interface Change extends RecordPlace {
  readonly attach?: Attaching;
  readonly marks?: Marks;
}

/** A change, and its record as it was last read. */
export interface Reading extends Change {
  readonly record: KintoneRecord;
}

export const revisionOf = ({ record }: Reading): number => Number(record.$revision?.value);

/** Throws a Refusal if the record lacks the field. */
export function filesOf(reading: Reading): readonly Attachment[] {
  if (!reading.attach) return [];
  const files = attachmentsOf(reading.record, reading.attach.field);
  if (!files) throw new Refusal(noAttachmentField(reading, reading.attach.field));
  return files;
}

export function updateOf(reading: Reading, keys: ReadonlyMap<Upload, string>): RecordUpdate {
  const { appId, recordId, attach, marks } = reading;
  const values = { ...marks?.values };
  if (attach) values[attach.field] = withUploads(filesOf(reading), attach, keys);
  const fields = Object.entries(values).map(([code, value]) => [code, { value }] as const);
  return { appId, recordId, revision: revisionOf(reading), record: Object.fromEntries(fields) };
}

function withUploads(
  old: readonly Attachment[],
  { mode, files }: Attaching,
  keys: ReadonlyMap<Upload, string>,
): { fileKey?: string }[] {
  const replacing = mode === 'replace' ? files : [];
  const kept = old.map((each) => replacing.find(({ name }) => isNamed(each, name)) ?? each);
  return [...new Set([...kept, ...files])].map((each) => ({
    fileKey: 'bytes' in each ? keys.get(each) : each.fileKey,
  }));
}

/** kintone may answer with success, and skip a field that the user may not edit. */
export async function findSkipped(
  connection: Connection,
  before: Reading,
  after: Reading,
): Promise<Cause | undefined> {
  const { attach, marks } = before;
  for (const file of attach?.files ?? []) {
    if (attach && !(await wasKept(connection, file, before, after)))
      return fieldNotEditable(attach.field);
  }
  // A colleague may have changed it back, which is no failure of this save.
  const isOurs = revisionOf(after) <= revisionOf(before) + 1;
  const unset = marks && isOurs ? findUnset(after.record, marks) : undefined;
  return unset === undefined ? undefined : markNotKept(unset);
}

async function wasKept(
  connection: Connection,
  file: Upload,
  before: Reading,
  after: Reading,
): Promise<boolean> {
  const files = filesOf(after);
  if (lookalikes(files, file).length > lookalikes(filesOf(before), file).length) return true;
  if (before.attach?.mode === 'add') return false;
  // A colleague may have replaced it in turn, which is no failure of this save.
  if (revisionOf(after) > revisionOf(before) + 1)
    return files.some((each) => isNamed(each, file.name));
  const sent = { size: file.bytes.length, content: await contentDigest(file) };
  return (await findArrived(connection, after.appId, sent, files)) !== undefined;
}
