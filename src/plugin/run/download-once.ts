import type { Attachment } from '../../data/records.ts';
import type { Connection } from '../../kintone/connection/connection.ts';
import { downloadFile } from '../../kintone/files.ts';
import { unlessCancelled } from '../../pacing/waiting.ts';

/** Enough for a Japanese font beside the templates of an app's buttons. */
const MOST_BYTES = 32_000_000;
const MOST_FILES = 12;

/** By file key, with the one that was used longest ago first. */
const kept = new Map<string, { readonly size: number; readonly bytes: Promise<Uint8Array> }>();

/**
 * Downloads a template or a font, or gives the bytes that this page has already. They cannot be
 * outdated, since the caller has just read the key from the record, and a new upload has a new key.
 */
export async function downloadOnce(
  connection: Connection,
  appId: string,
  file: Attachment,
): Promise<Uint8Array> {
  const { fileKey } = file;
  const earlier = kept.get(fileKey);
  const download = earlier ?? {
    size: Number(file.size),
    bytes: downloadFile(connection, appId, file),
  };
  kept.delete(fileKey);
  kept.set(fileKey, download);
  makeRoom();
  try {
    return await unlessCancelled(download.bytes, connection.signal);
  } catch (error) {
    if (kept.get(fileKey) === download) kept.delete(fileKey);
    // The failure of a download that somebody else began is not this caller's to report.
    if (earlier && !connection.signal?.aborted) return downloadOnce(connection, appId, file);
    throw error;
  }
}

function makeRoom(): void {
  let total = [...kept.values()].reduce((sum, { size }) => sum + size, 0);
  for (const [fileKey, { size }] of kept) {
    if (total <= MOST_BYTES && kept.size <= MOST_FILES) return;
    kept.delete(fileKey);
    total -= size;
  }
}
