import { marksUnconfirmed, saveUnconfirmed } from '../../messages/kintone.ts';
import type { Cause } from '../../problems/cause.ts';
import { Refusal } from '../../problems/errors.ts';
import type { Connection } from '../connection/connection.ts';
import { digestOf, type Receipt, writeReceipts } from '../connection/receipts.ts';
import {
  type AttachOptions,
  digestMarks,
  discardReceipts,
  isInDoubt,
  type NonEmpty,
  openReceipts,
  type SaveState,
  saveWithRetries,
} from './attempts.ts';
import { contentDigest, type FilesToAttach, type RecordChange, type Upload } from './change.ts';
import { directSender, type RecordPlace } from './updates.ts';

export interface AttachTarget extends RecordPlace, Omit<FilesToAttach, 'files'> {}

/** It is not known whether kintone applied the update. */
export class UnconfirmedSave extends Refusal {
  /** With this, another process can try again without attaching the file twice. */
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

/**
 * Returns the file's name in the record. If an earlier attempt was applied, that is the name which
 * it used.
 */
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
 * Makes all the changes in one update, exactly once, and keeps whatever colleagues save meanwhile.
 * A change with files must come first. If an earlier attempt was applied, this returns the name of
 * that attempt's first file.
 */
export async function saveOnce(
  connection: Connection,
  changes: NonEmpty<RecordChange>,
  { sender = directSender, ...options }: AttachOptions = {},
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

  return connection.withGracePeriod(async (graceConnection) => {
    const means = {
      connection,
      graceConnection,
      sender,
      isRetry,
      fileKeys: new Map<Upload, string>(),
    };
    const save: SaveState = {
      ...options,
      ...sent,
      ...means,
      changes,
      hasFiles: file !== undefined,
    };
    try {
      if (options.halt) throw new Refusal(options.halt);
      await saveWithRetries(save);
      discardReceipts(save);
      return save.arrived?.name;
    } catch (error) {
      throw isInDoubt(save) ? new UnconfirmedSave(error, openReceipts(save), save.hasFiles) : error;
    }
  });
}

/**
 * A file that several records share is left out, because its arrival says nothing about a record
 * that was added to the group later.
 */
function receiptsOfMarks(
  [{ recordId, attach, marks }, ...others]: NonEmpty<RecordChange>,
  given: readonly Receipt[] = [],
): Receipt[] {
  if (!marks || (attach && others.length > 0)) return [];
  return given.filter((each) => each.recordId === recordId && each.unmarked !== undefined);
}
