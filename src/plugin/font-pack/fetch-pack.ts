import type { Attachment } from '../../data/records.ts';
import { endsTheRun } from '../../jobs/failures.ts';
import type { FileSource, StoredFile } from '../../jobs/job.ts';
import { fieldKeyOf } from '../../jobs/templates/stored-files.ts';
import type { Connection } from '../../kintone/connection/connection.ts';
import { fetchRecord } from '../../kintone/fetching/records.ts';
import { attachmentsOf, downloadFile, isNamed } from '../../kintone/files.ts';
import { fontsNotEmbedded } from '../../messages/font-pack.ts';
import { notAttached } from '../../messages/jobs.ts';
import type { ShippedFonts } from '../../print/fonts/shipped-faces.ts';
import type { Cause } from '../../problems/cause.ts';
import { Refusal } from '../../problems/errors.ts';
import { openPack } from './open-pack.ts';
import { cachePack, type PackKey, readCachedPack } from './pack-cache.ts';

export interface FetchedPack {
  readonly fonts?: ShippedFonts;
  /** These say why there are no fonts. */
  readonly notes: readonly Cause[];
}

/**
 * A PDF can be made without the fonts, so a failure to fetch them becomes a note and stops nothing.
 */
export async function fetchPack(connection: Connection, source: FileSource): Promise<FetchedPack> {
  if (source.kind === 'bytes') return { fonts: openPack(source.bytes), notes: [] };
  try {
    return { fonts: await loadPack(connection, source), notes: [] };
  } catch (error) {
    if (!(error instanceof Refusal) || endsTheRun(error.cause)) throw error;
    return { notes: [fontsNotEmbedded(source.fileName ?? '', error.cause)] };
  }
}

/** Finds the pack by its name alone, since no other file can replace it. */
export async function findPack(connection: Connection, source: StoredFile): Promise<Attachment> {
  const record = await fetchRecord(connection, source.appId, source.recordId);
  const files = attachmentsOf(record, source.field);
  const pack = files?.findLast((file) => isNamed(file, source.fileName ?? ''));
  if (!pack) throw new Refusal(notAttached(source));
  return pack;
}

/** Gives the fonts if this browser has them already. It downloads nothing. */
export async function cachedPack(
  connection: Connection,
  source: StoredFile,
): Promise<ShippedFonts | undefined> {
  return readCachedPack(cacheKey(source, await findPack(connection, source)));
}

async function loadPack(connection: Connection, source: StoredFile): Promise<ShippedFonts> {
  const file = await findPack(connection, source);
  const key = cacheKey(source, file);
  return (
    (await readCachedPack(key)) ??
    cachePack(key, await downloadFile(connection, source.appId, file))
  );
}

/** The file's own key would not do, since it may change whenever its record is edited. */
function cacheKey(source: StoredFile, { name, size }: Attachment): PackKey {
  return { path: `${fieldKeyOf(source)}/${name}/${size}`, size: Number(size) };
}
