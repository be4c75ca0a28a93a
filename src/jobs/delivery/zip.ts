import type JSZip from 'jszip';
import { zipTooLarge } from '../../messages/jobs.ts';
import { yieldWhenDue } from '../../pacing/time-slice.ts';
import { unlessCancelled } from '../../pacing/waiting.ts';
import { Refusal } from '../../problems/errors.ts';
import { safeFileName, withUniqueNames } from '../file-name.ts';
import type { MadeFile, NamedBytes } from '../job.ts';
import type { RunControl } from '../progress.ts';

const MOST_FILES = 0xffff;
const MOST_BYTES = 2e9;
/**
 * These are upper bounds for the size of the headers. Each name is written four times, in UTF-8.
 */
const BYTES_AN_ENTRY = 256;
const BYTES_A_LETTER = 12;

/** What to hand to the user: one file as it is, and several as a zip. */
export async function bundleFiles(
  files: readonly MadeFile[],
  zipName: string,
  control: RunControl = {},
): Promise<NamedBytes> {
  // Handing a large file to the browser takes a moment too, and should start a task of its own.
  await yieldWhenDue();
  const [only] = files;
  if (only && files.length === 1) return only;
  return { name: safeFileName(zipName, 'zip'), bytes: await zipFiles(files, control) };
}

export async function zipFiles(
  files: readonly NamedBytes[],
  { signal, onProgress }: RunControl = {},
): Promise<Uint8Array> {
  const size = files.reduce((sum, { bytes }) => sum + bytes.length, 0);
  if (files.length > MOST_FILES || size > MOST_BYTES) throw new Refusal(zipTooLarge());

  const { default: Zip } = await import(/* webpackMode: "eager" */ 'jszip');
  const zip = new Zip();
  // A zip's times have no zone, and JSZip writes UTC where readers expect the local time.
  const date = new Date(Date.now() - new Date().getTimezoneOffset() * 60_000);
  for (const { name, bytes } of withUniqueNames(files)) {
    zip.file(name, bytes, { date });
    await yieldWhenDue(signal);
  }
  const names = files.reduce((sum, { name }) => sum + name.length, 0);
  const room = size + names * BYTES_A_LETTER + (files.length + 1) * BYTES_AN_ENTRY;
  return unlessCancelled(writeOut(zip, room, { signal, onProgress }), signal);
}

/**
 * Writes the zip piece by piece into one buffer, since JSZip's own joining of the pieces would hold
 * up the page.
 */
function writeOut(
  zip: JSZip,
  room: number,
  { signal, onProgress }: RunControl,
): Promise<Uint8Array> {
  const bytes = new Uint8Array(room);
  let length = 0;
  // Workbooks and PDFs are compressed already.
  const stream = zip.generateInternalStream({ type: 'uint8array', compression: 'STORE' });
  return new Promise((resolve, reject) => {
    stream.on('data', (piece, { percent }) => {
      bytes.set(piece, length);
      length += piece.length;
      const givingWay = yieldWhenDue();
      if (!givingWay) return;
      stream.pause();
      onProgress?.({ stage: 'zip', done: percent / 100, total: 1 });
      void givingWay.then(() => signal?.aborted || stream.resume());
    });
    stream.on('error', reject);
    stream.on('end', () => resolve(bytes.subarray(0, length)));
    stream.resume();
  });
}
