import { connect, type Connection } from '../../kintone/connection/connection.ts';
import { lastingStorage } from './lasting-storage.ts';
import { readStatusHistory } from './status-history.ts';

let connection: Connection | undefined;

/** The page's one connection to kintone, so that all its requests share a queue. */
export function pageConnection(): Connection {
  return (connection ??= connect({
    guestSpaceId: guestSpaceId(),
    receiptStorage: lastingStorage,
    statusHistory: readStatusHistory,
  }));
}

/** The id of the guest space that this page's app is in, if it is in one. */
export function guestSpaceId(): string | undefined {
  return /\/k\/guest\/(\d+)\//.exec(kintone.api.url('/k/v1/records', true))?.[1];
}
