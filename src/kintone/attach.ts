import type { Attachment, KintoneRecord } from '../data/records.ts';
import type { Cause } from '../problems/cause.ts';
import { Refusal } from '../problems/errors.ts';
import { contentDigest, findArrived, lookalikes, type Upload } from './arrival.ts';
import { fieldNotEditable, fileOutdated, noAttachmentField, saveUnconfirmed } from './causes.ts';
import { type Connection, isRefusal } from './connection.ts';
import { attachmentsOf, isNamed, uploadFile } from './files.ts';
import { digestOf, type Receipt, writeReceipts } from './receipts.ts';
import { fetchRecord } from './records.ts';

/** Each conflict means that another save got through, so this many may race and all succeed. */
const MOST_ATTEMPTS = 50;
/** Failures that no colleague's edit explains. */
const MOST_MISHAPS = 4;
/** After these, kintone may still be at work on the update. */
const UNANSWERED = ['network', 'server-error', 'unexpected-reply'];
/** The record has changed since it was read, and perhaps the keys of its files with it. */
const STALE = ['conflict', 'file-not-found'];

export interface AttachTarget {
  readonly appId: string;
  readonly recordId: string;
  readonly field: string;
  /** `replace` takes the place of the files of the same name, if there are any. */
  readonly mode: 'add' | 'replace';
}

export interface AttachOptions {
  /** What the file shows, by which one that is made anew is known for the same. Else its bytes. */
  readonly shows?: string;
  /** Asked of the very revision that the file would be attached to. */
  readonly isOutdated?: (record: KintoneRecord) => boolean;
  /** Fails with this, and sends nothing. */
  readonly halt?: Cause;
}

/** The file may be attached, or may not. */
export class UnconfirmedSave extends Refusal {
  /** What another process needs, to try again without attaching the file twice. */
  readonly receipt: string;
  /** Left out if the wait for kintone's answer was cancelled. */
  readonly why?: Cause;

  constructor(error: unknown, receipts: readonly Receipt[]) {
    const why = error instanceof Refusal ? error.cause : undefined;
    super(saveUnconfirmed(why));
    this.why = why;
    this.receipt = writeReceipts(receipts);
  }
}

interface FieldState {
  readonly record: KintoneRecord;
  readonly revision: number;
  readonly files: readonly Attachment[];
}

/** What the attempts at one save know between them. */
interface Save extends AttachTarget, AttachOptions, Omit<Receipt, 'revision'> {
  readonly file: Upload;
  /** Ends with a cancel. */
  readonly connection: Connection;
  /** Goes on a little after a cancel, to learn how an update that is on its way ends. */
  readonly lingering: Connection;
  fileKey?: string;
  /** The record's, when it was last read. */
  revision?: number;
  /** Of the last update, if kintone turned it down: it has counted already, or never will. */
  answered?: Receipt;
  arrived?: Attachment;
}

/**
 * Attaches the file exactly once, keeping whatever colleagues save meanwhile. Gives its name on
 * the record, which is an earlier attempt's if that turns out to have counted.
 */
export async function attachFile(
  connection: Connection,
  target: AttachTarget,
  file: Upload,
  options: AttachOptions = {},
): Promise<string> {
  const content = await contentDigest(file);
  const { appId, recordId, field } = target;
  const document = await digestOf([appId, recordId, field, options.shows ?? content].join('\n'));
  const sent = { file, document, content, size: file.bytes.length };

  return connection.lingering(async (lingering) => {
    const save: Save = { ...target, ...options, ...sent, connection, lingering };
    try {
      if (options.halt) throw new Refusal(options.halt);
      await persist(save);
      settle(save);
      return save.arrived?.name ?? file.name;
    } catch (error) {
      throw isInDoubt(save) ? new UnconfirmedSave(error, openReceipts(save)) : error;
    }
  });
}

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
    const { revision } = save;
    try {
      return await attempt(save);
    } catch (error) {
      const mayHelp = isInDoubt(save) && isRefusal(error, 'busy', ...UNANSWERED);
      if (!mayHelp && !isRefusal(error, ...STALE)) throw error;
      // After a colleague's edit, the keys of the older files may be what is not found.
      const isMishap = isRefusal(error, 'file-not-found')
        ? revision === save.revision
        : !isRefusal(error, 'conflict');
      if (attempts >= MOST_ATTEMPTS || (isMishap && ++mishaps > MOST_MISHAPS)) {
        if (isInDoubt(save) && (await wasSaved(save, await readField(save)))) return;
        throw error;
      }
      if (isRefusal(error, 'file-not-found')) save.fileKey = undefined;
      await connectionOf(save).backOff(isMishap ? mishaps - 1 : Math.min(attempts - 3, 1));
    }
  }
}

async function attempt(save: Save): Promise<void> {
  const { connection, appId, file } = save;
  const before = await readField(save);
  if (await wasSaved(save, before)) return;
  if (save.isOutdated?.(before.record)) throw new Refusal(fileOutdated());
  save.fileKey ??= await uploadFile(connection, appId, file.name, file.bytes);
  connection.signal?.throwIfAborted();

  await update(save, before, save.fileKey);
  if (await wasKept(save, before)) return;
  settle(save);
  throw new Refusal(fieldNotEditable(save.field));
}

async function readField(save: Save): Promise<FieldState> {
  const record = await fetchRecord(connectionOf(save), save.appId, save.recordId);
  const files = attachmentsOf(record, save.field);
  if (!files) throw new Refusal(noAttachmentField(save, save.field));
  save.revision = Number(record.$revision?.value);
  return { record, revision: save.revision, files };
}

/** Whether an earlier update, of this file or of one that shows the same, did count. */
async function wasSaved(save: Save, { revision, files }: FieldState): Promise<boolean> {
  for (const receipt of openReceipts(save)) {
    const isPast = receipt.revision !== revision;
    if (isPast) save.arrived = await findArrived(save.lingering, save.appId, receipt, files);
    if (save.arrived) return true;
    // One that got no answer may count yet. Sending again is safe, since one revision takes one update.
    if (isPast || receipt === save.answered) save.connection.receipts.remove(receipt);
  }
  return false;
}

async function update(save: Save, { revision, files }: FieldState, fileKey: string): Promise<void> {
  const { appId, recordId, field, mode, file, document, size, content } = save;
  const isReplaced = (old: Attachment): boolean => mode === 'replace' && isNamed(old, file.name);
  const value = files.filter((old) => !isReplaced(old)).map((old) => ({ fileKey: old.fileKey }));
  const position = files.findIndex(isReplaced);
  value.splice(position < 0 ? value.length : position, 0, { fileKey });

  const { receipts, resendsUnasked } = save.connection;
  const receipt = { recordId, revision, document, size, content };
  const isRepeat = openReceipts(save).some((each) => each.content === content);
  // Beforehand, since the page may be left while the update is on its way.
  receipts.add(receipt);
  try {
    const about = { appId, recordId, writing: true, unrepeatable: true };
    await save.lingering.request(about, (client) => {
      const record = { [field]: { value } };
      return client.record.updateRecord({ app: appId, id: recordId, revision, record });
    });
  } catch (error) {
    if (isRepeat || !(error instanceof Refusal) || isRefusal(error, ...UNANSWERED)) throw error;
    // A 503 may follow an update that counted, and a resend is stale if its first send counted.
    const mayHaveCounted = isRefusal(error, 'busy', ...(resendsUnasked ? STALE : []));
    if (mayHaveCounted) save.answered = receipt;
    else receipts.remove(receipt);
    throw error;
  }
}

/** kintone may answer with success, and change nothing, if the user may not edit the field. */
async function wasKept(save: Save, before: FieldState): Promise<boolean> {
  const { appId, file, mode } = save;
  const { revision, files } = await readField(save);
  if (lookalikes(files, file).length > lookalikes(before.files, file).length) return true;
  if (mode === 'add') return false;
  // A colleague may have replaced it in turn, which is no failure of this save.
  if (revision > before.revision + 1) return files.some((each) => isNamed(each, file.name));
  return (await findArrived(save.lingering, appId, save, files)) !== undefined;
}
