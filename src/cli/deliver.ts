import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import pLimit from 'p-limit';
import type { SaveTarget } from '../jobs/delivery/save.ts';
import { withoutFailed } from '../jobs/failures.ts';
import { withUniqueNames } from '../jobs/file-name.ts';
import type { Batch, MadeFile } from '../jobs/job.ts';
import {
  EMPTY_RESULT,
  type RunResult,
  withBatch,
  withDelivery,
  withSaves,
  withUnwritten,
} from '../jobs/result.ts';
import type { Connection } from '../kintone/connection/connection.ts';
import { cannotWrite } from '../messages/cli/errors.ts';
import { mayHaveEarlierFile } from '../messages/cli/results.ts';
import { Refusal } from '../problems/errors.ts';
import { checkOutput, type Destination, writeWhole } from './files.ts';
import {
  exitStatusOf,
  savedBesideReceipts,
  tellCount,
  tellFailures,
  tellFindings,
  tellRetry,
} from './result.ts';
import type { Terminal } from './terminal.ts';

/** Writing a file takes several calls to the system, and most of that time is spent waiting. */
const FILES_AT_ONCE = 8;

export interface Delivery {
  readonly destination?: Destination;
  /** Paths that are never written over. */
  readonly inputs: readonly string[];
  readonly saving?: Saving;
}

interface Saving extends SaveTarget {
  readonly connection: Connection;
  /** The records to save for. The others that share their files have theirs already. */
  readonly only?: readonly string[];
  /** Whether a retry may select just the records that failed. */
  readonly retriesById: boolean;
  /** Whether the query asks about a marked field. */
  readonly leavesQuery?: boolean;
}

/** Prints the problems, writes and saves the files, and gives the exit status. */
export async function deliver(
  batch: Batch,
  { destination, inputs, saving }: Delivery,
  terminal: Terminal,
): Promise<number> {
  const isSingle = destination?.kind === 'file';
  tellFindings(batch, terminal, { namingFiles: !isSingle });

  let result = withBatch(EMPTY_RESULT, batch);
  if (destination) result = await write(result, destination, inputs, terminal);
  if (saving) {
    const files = destination ? result.deliveries.flatMap((each) => each.files) : batch.files;
    const { kept, failed } = withoutFailed(files, result.failed, (file) => file.recordIds);
    result = await save({ ...result, failed }, kept, saving, terminal);
  }
  tellFailures(result, terminal);
  if (!isSingle) tellCount(result, terminal);
  if (saving) tellRetry(result, terminal, { ...saving, destination });
  return exitStatusOf(result);
}

async function save(
  result: RunResult,
  files: readonly MadeFile[],
  saving: Saving,
  terminal: Terminal,
): Promise<RunResult> {
  const { saveFiles } = await import('../jobs/delivery/save.ts');
  const { copiesToSave } = await import('../jobs/delivery/updates.ts');
  const wanted = new Set(saving.only ?? result.asked);
  const copies = copiesToSave(saving.appId, files).filter(({ recordIds }) =>
    recordIds.some((id) => wanted.has(id)),
  );
  const asked = result.asked.filter((id) => wanted.has(id));
  const { connection, mode, unconfirmed = [] } = saving;
  const outcome = await saveFiles(connection, copies, saving, terminal.control);
  const after = withSaves({ ...result, asked }, outcome);
  const doubled = savedBesideReceipts(after, unconfirmed, connection.receipts);
  if ((mode === 'replace' && !files.some(({ marks }) => marks)) || doubled.length === 0)
    return after;
  const problem = mayHaveEarlierFile(doubled);
  terminal.report([problem]);
  return { ...after, problems: [...after.problems, problem] };
}

async function write(
  before: RunResult,
  { kind, path }: Destination,
  inputs: readonly string[],
  { control }: Terminal,
): Promise<RunResult> {
  const { files } = before;
  control.signal?.throwIfAborted();
  if (kind === 'file') {
    for (const { bytes } of files) await writeWhole(path, bytes);
    return withDelivery(before, { name: path, files });
  }
  if (kind === 'zip') {
    const { zipFiles } = await import('../jobs/delivery/zip.ts');
    await writeWhole(path, await zipFiles(files, control));
    return withDelivery(before, { name: path, files });
  }

  await mkdir(path, { recursive: true }).catch((error: unknown) => {
    throw new Refusal(cannotWrite(path, error));
  });
  const placed = withUniqueNames(files.map((file) => ({ name: file.name, file })));
  for (const { name } of placed) await checkOutput(join(path, name), inputs);
  const refusals = await pLimit(FILES_AT_ONCE).map(placed, ({ name, file }) =>
    writeWhole(join(path, name), file.bytes).catch((error: unknown) => {
      if (error instanceof Refusal) return error;
      throw error;
    }),
  );
  let result = before;
  const written: MadeFile[] = [];
  for (const [index, { file }] of placed.entries()) {
    const refusal = refusals[index];
    if (refusal) result = withUnwritten(result, file, refusal.cause);
    else written.push(file);
  }
  return written.length > 0 ? withDelivery(result, { name: path, files: written }) : result;
}
