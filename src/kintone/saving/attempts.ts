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

/** Each conflict means that another save got through, so this many may race and all succeed. */
const MOST_ATTEMPTS = 50;
/** After so many, a save no longer shares its request with others. */
const SHARED_ATTEMPTS = 3;
/** Failures that no colleague's edit explains. */
const MOST_OTHER_FAILURES = 4;
/** After these, kintone may still be at work on the update. */
const UNANSWERED = ['network', 'server-error', 'unexpected-reply'];
/** The record has changed since it was read, and perhaps the keys of its files with it. */
const STALE = ['conflict', 'file-not-found'];

export interface AttachOptions {
  /** What the files show, by which ones that are made anew are known for the same. Else their bytes. */
  readonly shows?: string;
  /** Asked of the very revisions that would be updated. */
  readonly isOutdated?: (record: ChangeAndRecord['record'], place: RecordPlace) => boolean;
  /** Fails with this, and sends nothing. */
  readonly halt?: Cause;
  readonly courier?: UpdateSender;
  /** The receipts that the user has given, to say that this run is the retry of another. */
  readonly unconfirmed?: readonly Receipt[];
}

/** An update counts for all its records or for none, so its first record speaks for the rest. */
export type NonEmpty<T> = readonly [T, ...T[]];

/** What the attempts at one save know between them. */
export interface SaveState extends AttachOptions, Omit<Receipt, 'revision'> {
  readonly changes: NonEmpty<RecordChange>;
  readonly hasFiles: boolean;
  readonly courier: UpdateSender;
  /** Ends with a cancel. */
  readonly connection: Connection;
  /** Goes on a little after a cancel, to learn how an update that is on its way ends. */
  readonly lingering: Connection;
  readonly fileKeys: Map<Upload, string>;
  /** The records', when they were last read. */
  revisions?: string;
  /** Of the last update, if kintone turned it down: it has counted already, or never will. */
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
  isInDoubt(save) ? save.lingering : save.connection;

export function discardReceipts(save: SaveState): void {
  for (const receipt of openReceipts(save)) save.connection.receipts.remove(receipt);
}

export async function saveWithRetries(save: SaveState): Promise<void> {
  for (let attempts = 1, mishaps = 0; ; attempts++) {
    const { revisions } = save;
    try {
      return await attempt(save, attempts > SHARED_ATTEMPTS);
    } catch (error) {
      const mayHelp = isInDoubt(save) && isRefusal(error, 'busy', ...UNANSWERED);
      if (!mayHelp && !isRefusal(error, ...STALE)) throw error;
      // After a colleague's edit, the keys of the older files may be what is not found.
      const isMishap = isRefusal(error, 'file-not-found')
        ? revisions === save.revisions
        : !isRefusal(error, 'conflict');
      if (attempts >= MOST_ATTEMPTS || (isMishap && ++mishaps > MOST_OTHER_FAILURES)) {
        if (isInDoubt(save) && (await wasSaved(save, await read(save)))) return;
        throw error;
      }
      if (isRefusal(error, 'file-not-found')) save.fileKeys.clear();
      await connectionOf(save).backOff(isMishap ? mishaps - 1 : Math.min(attempts - 3, 1));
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
    const skipped = await findSkippedField(save.lingering, before[index] as ChangeAndRecord, after);
    if (!skipped) continue;
    discardReceipts(save);
    throw new Refusal(skipped);
  }
}

async function read(save: SaveState): Promise<NonEmpty<ChangeAndRecord>> {
  const records = await save.courier.read(connectionOf(save), save.changes);
  const [first, ...rest] = records.map((record, at) => ({
    ...(save.changes[at] as RecordChange),
    record,
  }));
  const readings = [first as ChangeAndRecord, ...rest] as const;
  // Before anything is uploaded for a field that is not there.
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

/** Whether an earlier update, of these files or of ones that show the same, did count. */
async function wasSaved(save: SaveState, readings: NonEmpty<ChangeAndRecord>): Promise<boolean> {
  for (const receipt of openReceipts(save)) {
    const isPast = receipt.revision !== revisionOf(readings[0]);
    if (isPast && (await hasArrived(save, receipt, readings))) return true;
    // Marks that somebody has changed since may hide those of the update, so it stays in doubt.
    if (isPast && save.isRetry && (await marksNow(readings)) !== receipt.unmarked)
      throw new Refusal(markedMeanwhile(save.recordId));
    // One that got no answer may count yet. Sending again is safe, since one revision takes one update.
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
  // The very same file may be there from an earlier issue.
  if (marks === receipt.unmarked) return false;
  const [first] = readings;
  save.arrived = await findUploaded(save.lingering, first.appId, receipt, filesOf(first));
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
    // Beforehand, since the page may be left while the update is on its way.
    receipts.add(receipt);
  };
  try {
    const updates = readings.map((reading) => updateOf(reading, save.fileKeys));
    await save.courier.update(save.lingering, updates, { beforeSending, isAlone });
  } catch (error) {
    if (isRepeat || !(error instanceof Refusal) || isRefusal(error, ...UNANSWERED)) throw error;
    // A 503 may follow an update that counted, and a resend is stale if its first send counted.
    const mayHaveCounted = isRefusal(error, 'busy', ...(resendsUnasked ? STALE : []));
    if (mayHaveCounted) save.answered = receipt;
    else receipts.remove(receipt);
    throw error;
  }
}
