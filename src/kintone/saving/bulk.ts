import type { KintoneRecord } from '../../data/records.ts';
import { isRefusal } from '../../problems/errors.ts';
import type { Connection } from '../connection/connection.ts';
import {
  keyOfPlace,
  pickRecords,
  readMany,
  type RecordPlace,
  RECORDS_A_REQUEST,
  type RecordUpdate,
  type SendOptions,
  updateMany,
  type UpdateSender,
} from './updates.ts';

/** One record can make a whole request fail in these ways, and a retry would fail again. */
const OF_ONE_RECORD = ['record-invalid', 'no-permission', 'record-not-found', 'request-refused'];

interface Waiting<Result> {
  readonly connection: Connection;
  readonly resolve: (result: Result) => void;
  readonly reject: (error: unknown) => void;
}

interface Read extends Waiting<KintoneRecord[]> {
  readonly places: readonly RecordPlace[];
}

interface Update extends Waiting<void>, SendOptions {
  readonly updates: readonly RecordUpdate[];
}

/**
 * Runs saves side by side. Once every unfinished save is waiting, their requests are sent as one.
 * Each save still has its own revisions and receipt, and gets only its own failures.
 */
export async function saveInBulk(
  signal: AbortSignal | undefined,
  saves: readonly ((sender: UpdateSender) => Promise<void>)[],
): Promise<void> {
  const reads: Read[] = [];
  const writes: Update[] = [];
  let running = saves.length;

  function sendIfAllWait(): void {
    if (reads.length + writes.length < running) return;
    // Reads go first, so that the saves which made them can catch up and join the update.
    if (reads.length > 0) void readTogether(reads.splice(0), signal);
    else void updateInTurn(writes.splice(0));
  }

  const sender: UpdateSender = {
    read: (connection, places) =>
      new Promise((resolve, reject) => {
        reads.push({ connection, places, resolve, reject });
        sendIfAllWait();
      }),
    update: (connection, updates, how) =>
      new Promise((resolve, reject) => {
        writes.push({ ...how, connection, updates, resolve, reject });
        sendIfAllWait();
      }),
  };
  await Promise.all(
    saves.map((save) =>
      save(sender).finally(() => {
        running--;
        sendIfAllWait();
      }),
    ),
  );
}

async function readTogether(reads: Read[], signal: AbortSignal | undefined): Promise<void> {
  // A save whose outcome is unknown keeps reading for a while after a cancel.
  const { connection } =
    reads.find((each) => each.connection.signal !== signal) ?? (reads[0] as Read);
  const places = reads.flatMap((read) => read.places);
  const reading = readMany(connection, places);
  await Promise.all(
    reads.map((read) =>
      reading.then((found) => pickRecords(found, read.places)).then(read.resolve, read.reject),
    ),
  );
}

async function updateInTurn(writes: readonly Update[]): Promise<void> {
  for (const request of shareOut(writes)) {
    const ready = request.filter(({ beforeSending, reject }) => {
      try {
        beforeSending();
        return true;
      } catch (error) {
        reject(error);
        return false;
      }
    });
    await updateTogether(ready);
  }
}

/** Groups the updates into requests that are not too long and that name no record twice. */
function shareOut(writes: readonly Update[]): Update[][] {
  const requests: Update[][] = [];
  let taken = new Set<string>();
  for (const write of writes) {
    const keys = write.updates.map(keyOfPlace);
    const last = requests.at(-1);
    const fits =
      taken.size + keys.length <= RECORDS_A_REQUEST && !keys.some((key) => taken.has(key));
    if (last && fits && !write.isAlone && !last[0]?.isAlone) last.push(write);
    else {
      requests.push([write]);
      taken = new Set();
    }
    for (const key of keys) taken.add(key);
  }
  return requests;
}

/** Splits a refused request in halves until the save that caused the refusal is alone. */
async function updateTogether(writes: readonly Update[]): Promise<void> {
  const [first] = writes;
  if (!first) return;
  const updates = writes.flatMap((write) => write.updates);
  try {
    await updateMany(first.connection, updates);
    for (const { resolve } of writes) resolve();
  } catch (error) {
    if (writes.length === 1 || !isRefusal(error, ...OF_ONE_RECORD)) {
      for (const { reject } of writes) reject(error);
      return;
    }
    const half = Math.ceil(writes.length / 2);
    await updateTogether(writes.slice(0, half));
    await updateTogether(writes.slice(half));
  }
}
