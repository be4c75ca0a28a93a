import type { StatusChange } from '../data/status-history.ts';
import { connect, type Connection } from '../kintone/connection/connection.ts';
import { historyUnreadable } from '../messages/dialogs.ts';
import { Refusal } from '../problems/errors.ts';
import { lastingStorage } from './lasting-storage.ts';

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

const LONGEST_PAGE = 100;

/**
 * Reads all of a record's history, newest first. It gives undefined unless that record is on the
 * screen.
 */
async function readStatusHistory(
  appId: string,
  recordId: string,
): Promise<StatusChange[] | undefined> {
  const isOpen = (): boolean =>
    [kintone.app, kintone.mobile.app].some(
      (app) => String(app.getId()) === appId && String(app.record.getId()) === recordId,
    );
  const changes: StatusChange[] = [];
  while (isOpen()) {
    const page = await kintone.app.record
      .getStatusHistory(changes.length, LONGEST_PAGE)
      .catch(() => {
        throw new Refusal(historyUnreadable);
      });
    changes.push(...page);
    // The user may have gone on to the next record meanwhile, and the page would be that one's.
    if (page.length < LONGEST_PAGE && isOpen()) return changes;
  }
  return undefined;
}
