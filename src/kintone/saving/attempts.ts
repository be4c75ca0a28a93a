/**
 * The attempts at one save. Each reads the records, checks whether an earlier attempt was applied
 * after all, and then updates the revisions that it has read.
 */
import type { Attachment } from '../../data/records.ts';
import { fileOutdated, markedMeanwhile, marksOutdated } from '../../messages/kintone.ts';
import type { Cause } from '../../problems/cause.ts';
import { isRefusal, Refusal } from '../../problems/errors.ts';
import type { Connection } from '../connection/connection.ts';
import { digestOf, type Receipt } from '../connection/receipts.ts';
import { uploadFile } from '../files.ts';
import {
  type ChangeAndRecord,
  filesOf,
  findSkippedField,
  findUploaded,
  type RecordChange,
  revisionOf,
  updateOf,
  type Upload,
} from './change.ts';
import { comparableText, wasMarkedSince } from './marks.ts';
import type { RecordPlace, UpdateSender } from './updates.ts';

/** Each conflict means that another save succeeded, so this many saves can race and all succeed. */
const MOST_ATTEMPTS = 50;
/** After this many attempts, a save no longer shares its request with other saves. */
const SHARED_ATTEMPTS = 3;
/** The limit on failures that a colleague's edit does not explain. */
const MOST_OTHER_FAILURES = 4;
/** After these failures, kintone may still be working on the update. */
const UNANSWERED = ['network', 'server-error', 'unexpected-reply'];
/** The record has changed since it was read, and the keys of its files may have changed too. */
const STALE = ['conflict', 'file-not-found'];

export interface AttachOptions {
  /**
   * The values that the files show. A file that is made again is recognised by these, or without
   * them by its bytes.
   */
  readonly shows?: string;
  /** It is called with the exact revision of each record that is about to be updated. */
  readonly isOutdated?: (record: ChangeAndRecord['record'], place: RecordPlace) => boolean;
  /** If this is set, the save sends nothing and fails with this cause. */
  readonly halt?: Cause;
  readonly sender?: UpdateSender;
  /** The receipts that the user passed, to say that this run retries an earlier one. */
  readonly unconfirmed?: readonly Receipt[];
}

/** An update applies to all its records or to none, so checking the first record is enough. */
export type NonEmpty<T> = readonly [T, ...T[]];

/** What the attempts at one save share. */
export interface SaveState extends AttachOptions, Omit<Receipt, 'revision'> {
  readonly changes: NonEmpty<RecordChange>;
  readonly hasFiles: boolean;
  readonly sender: UpdateSender;
  /** This connection stops as soon as the user cancels. */
  readonly connection: Connection;
  /** This one lasts a little longer, to learn the outcome of an update that has been sent. */
  readonly graceConnection: Connection;
  readonly fileKeys: Map<Upload, string>;
  /** The revisions of the records when they were last read. */
  revisions?: string;
  /**
   * The receipt of the last update, if kintone refused it. It was applied already, or never will
   * be.
   */
  answered?: Receipt;
  arrived?: Attachment;
  /** Whether the user has given a receipt for these marks. */
  readonly isRetry: boolean;
}

export function digestMarks<T extends RecordChange>(
  changes: readonly T[],
  valueOf: (change: T, code: string) => unknown,
): Promise<string> {
  const values = changes.map((change) =>
    Object.keys(change.marks?.values ?? {}).map((code) => comparableText(valueOf(change, code))),
  );
  return digestOf(JSON.stringify(values));
}

const marksNow = (readings: readonly ChangeAndRecord[]): Promise<string> =>
  digestMarks(readings, ({ record }, code) => record[code]?.value);
export const openReceipts = ({ connection, document }: SaveState): Receipt[] =>
  connection.receipts.of(document);
export const isInDoubt = (save: SaveState): boolean => openReceipts(save).length > 0;
const connectionOf = (save: SaveState): Connection =>
  isInDoubt(save) ? save.graceConnection : save.connection;

export function discardReceipts(save: SaveState): void {
  for (const receipt of openReceipts(save)) save.connection.receipts.remove(receipt);
}

export async function saveWithRetries(save: SaveState): Promise<void> {
  for (let attempts = 1, otherFailures = 0; ; attempts++) {
    const { revisions } = save;
    try {
      return await attempt(save, attempts > SHARED_ATTEMPTS);
    } catch (error) {
      const mayHelp = isInDoubt(save) && isRefusal(error, 'busy', ...UNANSWERED);
      if (!mayHelp && !isRefusal(error, ...STALE)) throw error;
      // After a colleague's edit, the keys that were not found may be those of the older files.
      const isOtherFailure = isRefusal(error, 'file-not-found')
        ? revisions === save.revisions
        : !isRefusal(error, 'conflict');
      if (attempts >= MOST_ATTEMPTS || (isOtherFailure && ++otherFailures > MOST_OTHER_FAILURES)) {
        if (isInDoubt(save) && (await wasSaved(save, await read(save)))) return;
        throw error;
      }
      if (isRefusal(error, 'file-not-found')) save.fileKeys.clear();
      await connectionOf(save).backOff(
        isOtherFailure ? otherFailures - 1 : Math.min(attempts - 3, 1),
      );
    }
  }
}

async function attempt(save: SaveState, isAlone: boolean): Promise<void> {
  const before = await read(save);
  if (await wasSaved(save, before)) return;
  refuseIfOutdated(save, before);
  for (const { appId, attach } of save.changes) {
    for (const file of attach?.files ?? []) {
      if (save.fileKeys.has(file)) continue;
      save.fileKeys.set(file, await uploadFile(save.connection, appId, file.name, file.bytes));
    }
  }

  await update(save, before, isAlone);
  for (const [index, after] of (await read(save)).entries()) {
    const skipped = await findSkippedField(
      save.graceConnection,
      before[index] as ChangeAndRecord,
      after,
    );
    if (!skipped) continue;
    discardReceipts(save);
    throw new Refusal(skipped);
  }
}

async function read(save: SaveState): Promise<NonEmpty<ChangeAndRecord>> {
  const records = await save.sender.read(connectionOf(save), save.changes);
  const [first, ...rest] = records.map((record, at) => ({
    ...(save.changes[at] as RecordChange),
    record,
  }));
  const readings = [first as ChangeAndRecord, ...rest] as const;
  // This throws if the Attachment field is missing, before anything is uploaded for it.
  readings.forEach(filesOf);
  save.revisions = readings.map(revisionOf).join();
  return readings;
}

function refuseIfOutdated(
  { isOutdated, hasFiles }: SaveState,
  readings: readonly ChangeAndRecord[],
): void {
  const marked = readings.find(({ record, marks }) => marks && wasMarkedSince(record, marks));
  if (marked) throw new Refusal(markedMeanwhile(marked.recordId));
  if (readings.some((reading) => isOutdated?.(reading.record, reading)))
    throw new Refusal(hasFiles ? fileOutdated() : marksOutdated());
}

/**
 * Whether kintone applied an earlier update with these files, or with files that show the same
 * values.
 */
async function wasSaved(save: SaveState, readings: NonEmpty<ChangeAndRecord>): Promise<boolean> {
  for (const receipt of openReceipts(save)) {
    const isPast = receipt.revision !== revisionOf(readings[0]);
    if (isPast && (await hasArrived(save, receipt, readings))) return true;
    // Somebody has changed the marks since, which may hide the update's own. So its outcome stays
    // unknown.
    if (isPast && save.isRetry && (await marksNow(readings)) !== receipt.unmarked)
      throw new Refusal(markedMeanwhile(save.recordId));
    // An unanswered update may still be applied. Sending again is safe, because a revision accepts
    // only one update.
    if (isPast || receipt === save.answered) save.connection.receipts.remove(receipt);
  }
  return false;
}

async function hasArrived(
  save: SaveState,
  receipt: Receipt,
  readings: NonEmpty<ChangeAndRecord>,
): Promise<boolean> {
  const marks = await marksNow(readings);
  if (!save.hasFiles) return marks === receipt.content;
  // The marks were not set, so an identical file in the record comes from an earlier issue.
  if (marks === receipt.unmarked) return false;
  const [first] = readings;
  save.arrived = await findUploaded(save.graceConnection, first.appId, receipt, filesOf(first));
  return save.arrived !== undefined;
}

async function update(
  save: SaveState,
  readings: NonEmpty<ChangeAndRecord>,
  isAlone: boolean,
): Promise<void> {
  const { recordId, document, size, content, unmarked } = save;
  const { receipts, resendsUnasked, signal } = save.connection;
  const receipt = {
    recordId,
    revision: revisionOf(readings[0]),
    document,
    size,
    content,
    unmarked,
  };
  const isRepeat = openReceipts(save).some((each) => each.content === content);
  const beforeSending = (): void => {
    signal?.throwIfAborted();
    // The receipt is stored first, because the user may leave the page while the update is on its
    // way.
    receipts.add(receipt);
  };
  try {
    const updates = readings.map((reading) => updateOf(reading, save.fileKeys));
    await save.sender.update(save.graceConnection, updates, { beforeSending, isAlone });
  } catch (error) {
    if (isRepeat || !(error instanceof Refusal) || isRefusal(error, ...UNANSWERED)) throw error;
    // A 503 can follow an update that was applied, and a resend is refused as stale if the first
    // send was applied.
    const mayBeApplied = isRefusal(error, 'busy', ...(resendsUnasked ? STALE : []));
    if (mayBeApplied) save.answered = receipt;
    else receipts.remove(receipt);
    throw error;
  }
}
