import { randomUUID } from 'node:crypto';
import type { BigIntStats } from 'node:fs';
import { access, constants, open, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { GivenFile } from '../jobs/job.ts';
import { cannotRead, cannotWrite, fileTooLarge, wouldOverwrite } from '../messages/cli/errors.ts';
import { Refusal } from '../problems/errors.ts';

export interface Destination {
  readonly kind: 'file' | 'zip' | 'folder';
  readonly path: string;
}

/** This is just under the longest text that Node can hold. */
const MOST_MEGABYTES = 500;

export async function readInput(path: string): Promise<Buffer> {
  try {
    const { size } = await stat(path);
    if (size <= MOST_MEGABYTES * 2 ** 20) return await readFile(path);
  } catch (error) {
    throw new Refusal(cannotRead(path, error));
  }
  throw new Refusal(fileTooLarge(path, MOST_MEGABYTES));
}

export async function readGivenFile(path: string): Promise<GivenFile> {
  return { kind: 'bytes', name: basename(path), bytes: await readInput(path) };
}

function statIfThere(path: string): Promise<BigIntStats | undefined> {
  return stat(path, { bigint: true }).catch(() => undefined);
}

/** Refuses a path that cannot be written, or that is one of the inputs under any of its names. */
export async function checkOutput(path: string, inputs: readonly string[]): Promise<void> {
  const existing = await statIfThere(path);
  if (existing) {
    for (const input of inputs) {
      const other = await statIfThere(input);
      if (other?.ino === existing.ino && other.dev === existing.dev) {
        throw new Refusal(wouldOverwrite(path, input));
      }
    }
    if (!existing.isFile()) throw new Refusal(cannotWrite(path, { code: 'EISDIR' }));
  }
  await access(existing ? path : dirname(path), constants.W_OK).catch((error: unknown) => {
    throw new Refusal(cannotWrite(path, error));
  });
}

/** The file is written beside its place and then moved there, so it is whole or not there at all. */
export async function writeWhole(path: string, bytes: Uint8Array): Promise<void> {
  const existing = await statIfThere(path);
  const place = existing ? await realpath(path) : path;
  const draft = join(dirname(place), `.sashikomi-${randomUUID()}.tmp`);
  try {
    const file = await open(draft, 'wx');
    try {
      if (existing) await file.chmod(Number(existing.mode)).catch(() => undefined);
      await file.writeFile(bytes);
    } finally {
      await file.close();
    }
    await rename(draft, place);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw new Refusal(cannotWrite(path, error));
  }
}
