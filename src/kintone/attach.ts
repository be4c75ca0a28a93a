import type { Attachment } from '../data/records.ts';
import type { Cause } from '../problems/cause.ts';
import { isRefusal, Refusal } from '../problems/errors.ts';
import { contentDigest, findArrived, type Upload } from './arrival.ts';
import {
  fileOutdated,
  markedMeanwhile,
  marksOutdated,
  marksUnconfirmed,
  saveUnconfirmed,
} from './causes.ts';
import {
  type Attaching,
  type Change,
  filesOf,
  findSkipped,
  type Reading,
  revisionOf,
  updateOf,
} from './change.ts';
import type { Connection } from './connection.ts';
import { uploadFile } from './files.ts';
import { comparable, wasMarkedSince } from './marks.ts';
import { digestOf, type Receipt, writeReceipts } from './receipts.ts';
import { type Courier, directCourier, type RecordPlace } from './updates.ts';

/** Each conflict means that another save got through, so this many may race and all succeed. */
const MOST_ATTEMPTS = 50;
/** After so many, a save no longer shares its request with others. */
const SHARED_ATTEMPTS = 3;
/** Failures that no colleague's edit explains. */
const MOST_MISHAPS = 4;
/** After these, kintone may still be at work on the update. */
const UNANSWERED = ['network', 'server-error', 'unexpected-reply'];
/** The record has changed since it was read, and perhaps the keys of its files with it. */
const STALE = ['conflict', 'file-not-found'];

export interface AttachTarget extends RecordPlace, Omit<Attaching, 'files'> {}

export interface AttachOptions {
  /** What the files show, by which ones that are made anew are known for the same. Else their bytes. */
  readonly shows?: string;
  /** Asked of the very revisions that would be updated. */
  readonly isOutdated?: (record: Reading['record'], place: RecordPlace) => boolean;
  /** Fails with this, and sends nothing. */
  readonly halt?: Cause;
  readonly courier?: Courier;
  /** The receipts that the user has given, to say that this run is the retry of another. */
  readonly unconfirmed?: readonly Receipt[];
}

/** The update may have counted, or may not. */
export class UnconfirmedSave extends Refusal {
  /** What another process needs, to try again without attaching the file twice. */
  readonly receipt: string;
  /** Left out if the wait for kintone's answer was cancelled. */
  readonly why?: Cause;

  constructor(error: unknown, receipts: readonly Receipt[], hasFiles: boolean) {
    const why = error instanceof Refusal ? error.cause : undefined;
    super(hasFiles ? saveUnconfirmed(why) : marksUnconfirmed(why));
    this.why = why;
    this.receipt = writeReceipts(receipts);
  }
}

/** An update counts for all its records or for none, so its first record speaks for the rest. */
type Several<T> = readonly [T, ...T[]];

/** What the attempts at one save know between them. */
interface Save extends AttachOptions, Omit<Receipt, 'revision'> {
  readonly changes: Several<Change>;
  readonly hasFiles: boolean;
  readonly courier: Courier;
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

/** Gives the file's name on the record, which is an earlier attempt's if that has counted. */
export async function attachFile(
  connection: Connection,
  { appId, recordId, field, mode }: AttachTarget,
  file: Upload,
  options: AttachOptions = {},
): Promise<string> {
  const change = { appId, recordId, attach: { field, mode, files: [file] } };
  return (await saveOnce(connection, [change], options)) ?? file.name;
}

/**
 * Makes all the changes in one update, exactly once, keeping whatever colleagues save meanwhile.
 * One with files comes first. If an earlier attempt has counted, gives the name of its first file.
 */
export async function saveOnce(
  connection: Connection,
  changes: Several<Change>,
  { courier = directCourier, ...options }: AttachOptions = {},
): Promise<string | undefined> {
  const [{ appId, recordId, attach }] = changes;
  const file = attach?.files[0];
  const marked = await digestMarks(changes, ({ marks }, code) => marks?.values[code]);
  const before = await digestMarks(changes, ({ marks }, code) => marks?.before[code]);
  const content = file ? await contentDigest(file) : marked;
  const about = [appId, recordId, attach?.field, options.shows ?? content];
  const sent = {
    recordId,
    document: await digestOf(about.join('\n')),
    content,
    size: file?.bytes.length ?? 0,
    unmarked: before !== marked ? before : undefined,
  };

  // A record is issued once, even if what its file shows has changed since the first attempt.
  const retried = receiptsOfMarks(changes, options.unconfirmed);
  for (const receipt of retried) {
    connection.receipts.remove(receipt);
    connection.receipts.add({ ...receipt, document: sent.document });
  }
  const isRetry = retried.length > 0;

  return connection.lingering(async (lingering) => {
    const means = { connection, lingering, courier, isRetry, fileKeys: new Map<Upload, string>() };
    const save: Save = { ...options, ...sent, ...means, changes, hasFiles: file !== undefined };
    try {
      if (options.halt) throw new Refusal(options.halt);
      await persist(save);
      settle(save);
      return save.arrived?.name;
    } catch (error) {
      throw isInDoubt(save) ? new UnconfirmedSave(error, openReceipts(save), save.hasFiles) : error;
    }
  });
}

/** A file that records share is left out: its arrival says nothing of one that has joined them since. */
function receiptsOfMarks(
  [{ recordId, attach, marks }, ...others]: Several<Change>,
  given: readonly Receipt[] = [],
): Receipt[] {
  if (!marks || (attach && others.length > 0)) return [];
  return given.filter((each) => each.recordId === recordId && each.unmarked !== undefined);
}

function digestMarks<T extends Change>(
  changes: readonly T[],
  valueOf: (change: T, code: string) => unknown,
): Promise<string> {
  const values = changes.map((change) =>
    Object.keys(change.marks?.values ?? {}).map((code) => comparable(valueOf(change, code))),
  );
  return digestOf(JSON.stringify(values));
}

const marksNow = (readings: readonly Reading[]): Promise<string> =>
  digestMarks(readings, ({ record }, code) => record[code]?.value);
const openReceipts = ({ connection, document }: Save): Receipt[] =>
  connection.receipts.of(document);
const isInDoubt = (save: Save): boolean => openReceipts(save).length > 0;
const connectionOf = (save: Save): Connection =>
  isInDoubt(save) ? save.lingering : save.connection;

function settle(save: Save): void {
  for (const receipt of openReceipts(save)) save.connection.receipts.remove(receipt);
}

async function persist(save: Save): Promise<void> {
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
      if (attempts >= MOST_ATTEMPTS || (isMishap && ++mishaps > MOST_MISHAPS)) {
        if (isInDoubt(save) && (await wasSaved(save, await read(save)))) return;
        throw error;
      }
      if (isRefusal(error, 'file-not-found')) save.fileKeys.clear();
      await connectionOf(save).backOff(isMishap ? mishaps - 1 : Math.min(attempts - 3, 1));
    }
  }
}

async function attempt(save: Save, isAlone: boolean): Promise<void> {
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
    const skipped = await findSkipped(save.lingering, before[index] as Reading, after);
    if (!skipped) continue;
    settle(save);
    throw new Refusal(skipped);
  }
}

async function read(save: Save): Promise<Several<Reading>> {
  const records = await save.courier.read(connectionOf(save), save.changes);
  const [first, ...rest] = records.map((record, at) => ({
    ...(save.changes[at] as Change),
    record,
  }));
  const readings = [first as Reading, ...rest] as const;
  // Before anything is uploaded for a field that is not there.
  readings.forEach(filesOf);
  save.revisions = readings.map(revisionOf).join();
  return readings;
}

function refuseIfOutdated({ isOutdated, hasFiles }: Save, readings: readonly Reading[]): void {
  const marked = readings.find(({ record, marks }) => marks && wasMarkedSince(record, marks));
  if (marked) throw new Refusal(markedMeanwhile(marked.recordId));
  if (readings.some((reading) => isOutdated?.(reading.record, reading)))
    throw new Refusal(hasFiles ? fileOutdated() : marksOutdated());
}

/** Whether an earlier update, of these files or of ones that show the same, did count. */
async function wasSaved(save: Save, readings: Several<Reading>): Promise<boolean> {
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
  save: Save,
  receipt: Receipt,
  readings: Several<Reading>,
): Promise<boolean> {
  const marks = await marksNow(readings);
  if (!save.hasFiles) return marks === receipt.content;
  // The very same file may be there from an earlier issue.
  if (marks === receipt.unmarked) return false;
  const [first] = readings;
  save.arrived = await findArrived(save.lingering, first.appId, receipt, filesOf(first));
  return save.arrived !== undefined;
}

async function update(save: Save, readings: Several<Reading>, isAlone: boolean): Promise<void> {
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
