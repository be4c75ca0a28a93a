import pLimit from 'p-limit';
import type { Connection } from '../../kintone/connection/connection.ts';
import { saveOnce, UnconfirmedSave } from '../../kintone/saving/attach.ts';
import type { AttachOptions } from '../../kintone/saving/attempts.ts';
import { saveInBulk } from '../../kintone/saving/bulk.ts';
import {
  findChanged,
  hasChanged,
  type ReportSnapshot,
  shownValuesOf,
} from '../../kintone/saving/snapshot.ts';
import {
  directSender,
  keyOfPlace,
  pacedSender,
  RECORDS_A_REQUEST,
  type UpdateSender,
} from '../../kintone/saving/updates.ts';
import { cancelled, unexpected } from '../../messages/jobs.ts';
import type { Cause } from '../../problems/cause.ts';
import { Refusal } from '../../problems/errors.ts';
import { inChunks } from '../../util/chunks.ts';
import { endsTheRun, groupBySharedKeys } from '../failures.ts';
import type { MadeFile } from '../job.ts';
import type { RunControl } from '../progress.ts';
import { changesOf, groupByUpdate, type SaveDestination, targetRecordOf } from './updates.ts';

const SAVES_AT_ONCE = 3;

/** `bulk` fires no webhooks, and `paced` fires them all. */
export type UpdateMethod = 'bulk' | 'paced';

export interface SaveTarget extends SaveDestination, Pick<AttachOptions, 'unconfirmed'> {
  /** Left out, records are updated one by one as fast as kintone answers. */
  readonly updates?: UpdateMethod;
}

export interface SaveControl extends RunControl {
  /** Saves a file although what it shows has changed since it was made. */
  readonly evenIfOutdated?: boolean;
}

export interface FailedSave {
  readonly file: MadeFile;
  readonly cause: Cause;
}

export interface UnknownSave extends FailedSave {
  /** A later process passes this to `readReceipts`. The same connection remembers it by itself. */
  readonly receipt: string;
}

/** Each file is in one list. One that is saved again, or made anew, is not attached twice. */
export interface SaveOutcome {
  readonly saved: readonly MadeFile[];
  readonly failed: readonly FailedSave[];
  readonly unknown: readonly UnknownSave[];
  /** What the saved files are called on their records. An earlier attempt's file keeps its name. */
  readonly names?: ReadonlyMap<MadeFile, string>;
}

type Unsaved = Omit<FailedSave, 'file'> | Omit<UnknownSave, 'file'>;

/** Saves each file to its record, and sets its marks. Never throws, not even when cancelled. */
export async function saveFiles(
  shared: Connection,
  files: readonly MadeFile[],
  target: SaveTarget,
  { signal = shared.signal, onProgress, evenIfOutdated }: SaveControl = {},
): Promise<SaveOutcome> {
  const connection = shared.withSignal(signal);
  const causeOf = (error: unknown): Cause =>
    error instanceof Refusal ? error.cause : signal?.aborted ? cancelled() : unexpected(error);
  let stopped: Cause | undefined;
  let done = 0;
  const unsaved = new Map<MadeFile, Unsaved>();
  const names = new Map<MadeFile, string>();

  onProgress?.({ stage: 'save', done, total: files.length });
  const snapshots = evenIfOutdated ? [] : files.flatMap(snapshotToCheckFirst);
  const changed = await findChanged(connection, snapshots, target.field).catch((error: unknown) => {
    stopped = causeOf(error);
    return undefined;
  });

  function optionsFor(together: readonly MadeFile[]): AttachOptions {
    const formats = new Map(
      together.flatMap(({ snapshot, format }) => (snapshot ? [[snapshot, format]] : [])),
    );
    if (formats.size === 0) return {};
    const shows = [...formats]
      .flatMap(([snapshot, format]) => [
        snapshot.template,
        format,
        shownValuesOf(snapshot, target.field),
        ...(snapshot.marked ?? []),
      ])
      .join('\n');
    if (evenIfOutdated) return { shows };
    const isOutdated: AttachOptions['isOutdated'] = (now, { appId }) =>
      [...formats.keys()].some(
        (snapshot) =>
          changed?.has(snapshot) ||
          (appId === snapshot.appId && hasChanged(now, snapshot, target.field)),
      );
    return { shows, isOutdated };
  }

  async function save(together: readonly MadeFile[], sender: UpdateSender): Promise<void> {
    // Even a halted save is passed on, so that a file that an earlier attempt left in doubt stays
    // in doubt.
    const halt = signal?.aborted ? cancelled() : stopped;
    try {
      const options = { ...optionsFor(together), halt, sender, unconfirmed: target.unconfirmed };
      const earlier = await saveOnce(connection, changesOf(together, target), options);
      for (const [index, file] of together.entries())
        names.set(file, (index === 0 && earlier) || file.name);
    } catch (error) {
      const why = error instanceof UnconfirmedSave ? error.why : causeOf(error);
      if (why && endsTheRun(why)) stopped = why;
      const receipt = error instanceof UnconfirmedSave && { receipt: error.receipt };
      for (const file of together) unsaved.set(file, { cause: causeOf(error), ...receipt });
    }
    done += together.length;
    onProgress?.({ stage: 'save', done, total: files.length });
  }

  const updates = groupByUpdate(files);
  if (target.updates === 'bulk') {
    // The updates of one record go one after another, or they would conflict.
    const queues = groupBySharedKeys(updates, (together) =>
      together.flatMap((file) => targetRecordOf(file, target.appId) ?? []).map(keyOfPlace),
    ).map((queue) => async (sender: UpdateSender) => {
      for (const together of queue) await save(together, sender);
    });
    for (const pool of inChunks(queues, RECORDS_A_REQUEST)) await saveInBulk(signal, pool);
  } else {
    const sender = target.updates === 'paced' ? pacedSender(signal) : directSender;
    await pLimit(SAVES_AT_ONCE).map(updates, (together) => save(together, sender));
  }

  const results = files.flatMap((file) => {
    const result = unsaved.get(file);
    return result ? { ...result, file } : [];
  });
  return {
    saved: files.filter((file) => !unsaved.has(file)),
    failed: results.filter((result) => !('receipt' in result)),
    unknown: results.filter((result) => 'receipt' in result),
    names,
  };
}

/**
 * Saving rereads the records that it updates. Only a file that shows other records too has to be
 * checked beforehand.
 */
function snapshotToCheckFirst({ snapshot, savedTo }: MadeFile): ReportSnapshot[] {
  if (!snapshot) return [];
  const hasLinks = snapshot.needs.related.size + snapshot.needs.lookups.size > 0;
  return hasLinks || savedTo ? [snapshot] : [];
}
