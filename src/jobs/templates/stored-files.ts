import type { Attachment } from '../../data/records.ts';
import type { Connection } from '../../kintone/connection/connection.ts';
import { fetchRecord } from '../../kintone/fetching/records.ts';
import { attachmentsOf, downloadFile, isNamed } from '../../kintone/files.ts';
import {
  aboutFile,
  type FileKind,
  mayReplaceAnother,
  notAttached,
  replacementUsed,
  severalAttached,
} from '../../messages/jobs.ts';
import { noAttachmentField } from '../../messages/kintone.ts';
import type { Cause } from '../../problems/cause.ts';
import { Refusal } from '../../problems/errors.ts';
import { foldName } from '../../util/similar-names.ts';
import { endsTheRun } from '../failures.ts';
import type { FileSource, NamedBytes, StoredFile } from '../job.ts';

/** Older formats count too, so that the user is told why such a file won't do. */
const EXTENSIONS: Readonly<Record<FileKind, readonly RegExp[]>> = {
  template: [/\.xlsx$/i, /\.xl[st][xmb]?$/i],
  font: [/\.[ot]t[fc]$/i, /\.woff2?$/i],
};

/** Picks the files that look most like a template, or like a font. */
export function candidatesFor(kind: FileKind, files: readonly Attachment[]): Attachment[] {
  const byExtension = EXTENSIONS[kind].map((end) => files.filter(({ name }) => end.test(name)));
  return byExtension.find((found) => found.length > 0) ?? [];
}

export interface FetchedFile extends NamedBytes {
  /** Says so if this is not the file that was asked for, but its likely replacement. */
  readonly notes?: readonly Cause[];
}

/** `reservedFiles` lists files that serve another purpose, and so cannot be this one's replacement. */
export async function fetchFileSource(
  connection: Connection,
  kind: FileKind,
  source: FileSource,
  reservedFiles: readonly StoredFile[] = [],
  download = downloadFile,
): Promise<FetchedFile> {
  if (source.kind === 'bytes') return source;
  const { file, notes } = await findStoredFile(connection, kind, source, reservedFiles);
  const bytes = await withFileNamed(kind, file.name, () =>
    download(connection, source.appId, file),
  );
  return { name: file.name, bytes, notes };
}

/** Finds the attachment that `fetchFileSource` would download. */
export function findStoredFile(
  connection: Connection,
  kind: FileKind,
  source: StoredFile,
  reservedFiles: readonly StoredFile[],
): Promise<{ file: Attachment; notes: Cause[] }> {
  const wanted = source.fileName;
  return withFileNamed(kind, wanted, async () => {
    const record = await fetchRecord(connection, source.appId, source.recordId);
    const files = attachmentsOf(record, source.field);
    if (!files) throw new Refusal(noAttachmentField(source, source.field));
    // Of two files with one name, the later is the newer upload.
    const named = files.findLast((file) => isNamed(file, wanted ?? ''));
    if (named) return { file: named, notes: [] };
    const file = replacementOf(kind, source, files, namesBeside(source, reservedFiles));
    return { file, notes: wanted ? [replacementUsed(kind, wanted, file.name)] : [] };
  });
}

export async function fetchFont(connection: Connection, source: FileSource): Promise<Uint8Array> {
  return (await fetchFileSource(connection, 'font', source)).bytes;
}

/** Lists the names of the other files that should be in the same field. */
function namesBeside(source: StoredFile, others: readonly StoredFile[]): string[] {
  const names = others.flatMap((other) =>
    fieldKeyOf(other) === fieldKeyOf(source) ? (other.fileName?.normalize() ?? []) : [],
  );
  return [...new Set(names)].filter((name) => name !== source.fileName?.normalize());
}

export function fieldKeyOf({ appId, recordId, field }: StoredFile): string {
  return `${appId}/${recordId}/${field}`;
}

function replacementOf(
  kind: FileKind,
  source: StoredFile,
  files: readonly Attachment[],
  taken: readonly string[],
): Attachment {
  const free = files.filter((file) => !taken.some((name) => isNamed(file, name)));
  const candidates = candidatesFor(kind, free);
  const names = [...new Set(candidates.map(({ name }) => name))];
  const newest = candidates.at(-1);
  if (!newest) throw new Refusal(notAttached(source));
  if (names.length > 1) throw new Refusal(severalAttached(source.field, names));

  // Where another file is gone too, only the new name can say which of them it replaces.
  const rivals = taken.filter(
    (name) =>
      EXTENSIONS[kind].some((end) => end.test(name)) && !files.some((file) => isNamed(file, name)),
  );
  const { fileName } = source;
  if (fileName && rivals.length > 0) {
    const claim = stemIn(newest.name, fileName);
    if (rivals.some((rival) => stemIn(newest.name, rival) >= claim))
      throw new Refusal(mayReplaceAnother(newest.name, rivals));
  }
  return newest;
}

/** Whether the new name contains the old one, as `請求書_v2.xlsx` contains that of `請求書.xlsx`. */
export function keepsName(newName: string, oldName: string): boolean {
  return stemIn(newName, oldName) > 0;
}

/** The length of the old name without its extension if the new name holds it, and otherwise 0. */
function stemIn(newName: string, oldName: string): number {
  const stem = foldName(oldName).replace(/\.[^.]*$/, '');
  return foldName(newName).includes(stem) ? stem.length : 0;
}

/** Makes a refusal say which file it is about, unless it has nothing to do with the file. */
export async function withFileNamed<T>(
  kind: FileKind,
  name: string | undefined,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Refusal) || endsTheRun(error.cause)) throw error;
    throw new Refusal(aboutFile(kind, name, error.cause));
  }
}
