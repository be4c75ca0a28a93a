import { idOf, type KintoneRecord } from '../../data/records.ts';
import { recordNotFound } from '../../messages/kintone.ts';
import { sleep } from '../../pacing/waiting.ts';
import { Refusal } from '../../problems/errors.ts';
import { inChunks } from '../../util/chunks.ts';
import type { Connection } from '../connection/connection.ts';
import { fetchRecord, fetchRecords } from '../fetching/records.ts';

export const RECORDS_A_REQUEST = 100;
/** A bulk request holds 20 requests, and one may be needed for a lookup's app. */
export const MOST_RECORDS_AT_ONCE = 19 * RECORDS_A_REQUEST;
/** kintone drops webhooks past 60 a minute, and colleagues' edits need some of those. */
export const UPDATES_A_MINUTE = 50;

export interface RecordPlace {
  readonly appId: string;
  readonly recordId: string;
}

export interface RecordUpdate extends RecordPlace {
  readonly revision: number;
  readonly record: Readonly<Record<string, { readonly value: unknown }>>;
}

export interface SendOptions {
  /** It is called once, just before the request is sent. If it throws, nothing is sent. */
  readonly beforeSending: () => void;
  /** Keeps other saves out of the request, because a conflict in any one would fail them all. */
  readonly isAlone?: boolean;
}

/** Sends the requests of a save: at once, at a set pace, or in bulk with those of other saves. */
export interface UpdateSender {
  /** Returns the records in the order of the places. Throws a Refusal if one has been deleted. */
  read(connection: Connection, places: readonly RecordPlace[]): Promise<KintoneRecord[]>;
  /** kintone applies all the updates or none. */
  update(connection: Connection, updates: readonly RecordUpdate[], how: SendOptions): Promise<void>;
}

export const keyOfPlace = ({ appId, recordId }: RecordPlace): string => `${appId}/${recordId}`;

/** Sends each update at once. An update of a single record fires the app's webhook. */
export const directSender: UpdateSender = {
  async read(connection, places) {
    const [only] = places;
    if (only && places.length === 1)
      return [await fetchRecord(connection, only.appId, only.recordId)];
    return pickRecords(await readMany(connection, places), places);
  },
  async update(connection, updates, { beforeSending }) {
    beforeSending();
    const [only] = updates;
    if (!only || updates.length > 1) return updateMany(connection, updates);
    const { appId, recordId, revision, record } = only;
    await connection.request({ appId, recordId, writing: true, unrepeatable: true }, (client) =>
      client.record.updateRecord({ app: appId, id: recordId, revision, record }),
    );
  },
};

/** Spaces the updates out, so that every webhook is sent. */
export function pacedSender(signal: AbortSignal | undefined): UpdateSender {
  let last: Promise<void> | undefined;
  return {
    read: directSender.read,
    async update(connection, updates, how) {
      last = last ? last.then(() => sleep(60_000 / UPDATES_A_MINUTE, signal)) : Promise.resolve();
      await last;
      return directSender.update(connection, updates, how);
    },
  };
}

/** The result is keyed by `keyOfPlace`. */
export async function readMany(
  connection: Connection,
  places: readonly RecordPlace[],
): Promise<Map<string, KintoneRecord>> {
  const found = new Map<string, KintoneRecord>();
  for (const [appId, ofApp] of byApp(places)) {
    const selection = { ids: ofApp.map(({ recordId }) => recordId) };
    for (const record of await fetchRecords(connection, { appId, selection }))
      found.set(keyOfPlace({ appId, recordId: idOf(record) }), record);
  }
  return found;
}

export function pickRecords(
  found: ReadonlyMap<string, KintoneRecord>,
  places: readonly RecordPlace[],
): KintoneRecord[] {
  return places.map(({ appId, recordId }) => {
    const record = found.get(keyOfPlace({ appId, recordId }));
    if (!record) throw new Refusal(recordNotFound({ appId, recordId }));
    return record;
  });
}

/** Sends one request, which kintone applies whole or not at all, and which fires no webhook. */
export async function updateMany(
  connection: Connection,
  updates: readonly RecordUpdate[],
): Promise<void> {
  const payloads = [...byApp(updates)].flatMap(([app, ofApp]) =>
    inChunks(ofApp, RECORDS_A_REQUEST).map((chunk) => ({
      app,
      records: chunk.map(({ recordId: id, revision, record }) => ({ id, revision, record })),
    })),
  );
  const [first] = payloads;
  if (!first) return;
  const recordIds = payloads.map(({ records }) => records.map(({ id }) => id));
  const recordId = updates.length === 1 ? updates[0]?.recordId : undefined;
  const about = { appId: first.app, recordId, recordIds, writing: true, unrepeatable: true };
  await connection.request<unknown>(about, (client) =>
    payloads.length === 1
      ? client.record.updateRecords(first)
      : client.bulkRequest({
          requests: payloads.map((payload) => ({
            method: 'PUT',
            endpointName: 'records',
            payload,
          })),
        }),
  );
}

function byApp<T extends RecordPlace>(places: readonly T[]): Map<string, T[]> {
  const appIds = new Set(places.map(({ appId }) => appId));
  return new Map([...appIds].map((id) => [id, places.filter(({ appId }) => appId === id)]));
}
