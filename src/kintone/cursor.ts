import type { KintoneRecord } from '../data/records.ts';
import { sleep, unlessCancelled } from '../pacing/waiting.ts';
import { type Connection, isRefusal } from './connection.ts';

export const PAGE_SIZE = 500;
/** How long a cancelled or failed run waits for the release, which goes on regardless. */
const RELEASE_WAIT_MS = 1000;

export interface CursorParams {
  readonly appId: string;
  readonly query: string;
  readonly fields: string[] | undefined;
  /** Reading stops once there are this many records. */
  readonly most?: number;
  readonly onPage?: (count: number) => void;
}

export interface CursorReading {
  readonly records: readonly KintoneRecord[];
  /** How many matched when the cursor was opened. */
  readonly total: number;
  /** Why a page did not come. A browser's own resend skips a page with no failure at all. */
  readonly failure?: unknown;
}

/** The last is how kintone answers a resend for a cursor that was read to its end. */
const LOST_PAGE = ['network', 'busy', 'server-error', 'unexpected-reply', 'request-refused'];

/**
 * One pass through a query of any size. A cursor moves on whether or not its page arrives, so a
 * page is never asked for again: the pass ends, and the caller holds the count against the total.
 *
 * A domain has only ten cursors, and an abandoned one is held for ten minutes, so it is released
 * however the reading ends.
 */
export async function readCursor(
  connection: Connection,
  { appId, query, fields, most = Infinity, onPage }: CursorParams,
): Promise<CursorReading> {
  const steadfast = connection.withSignal(undefined);
  connection.signal?.throwIfAborted();
  // Not cancellable, since only its reply tells which cursor to release.
  const opening = steadfast.request({ appId }, (client) =>
    client.record.createCursor({ app: appId, query, fields, size: PAGE_SIZE }),
  );
  let isOpen = true;
  try {
    const { id, totalCount } = await unlessCancelled(opening, connection.signal);
    const records: KintoneRecord[] = [];
    const reading = { records, total: Number(totalCount) };
    while (isOpen && records.length < most) {
      try {
        const page = await connection.request({ appId, unrepeatable: true }, (client) =>
          client.record.getRecordsByCursor({ id }),
        );
        // kintone releases a cursor that has been read to its end.
        isOpen = page.next;
        records.push(...page.records);
      } catch (failure) {
        if (isRefusal(failure, ...LOST_PAGE)) return { ...reading, failure };
        throw failure;
      }
      onPage?.(records.length);
    }
    return reading;
  } finally {
    if (isOpen) {
      const released = new AbortController();
      void opening
        .then(({ id }) =>
          steadfast.request({ appId }, (client) => client.record.deleteCursor({ id })),
        )
        .catch(() => undefined)
        .finally(() => released.abort());
      await sleep(RELEASE_WAIT_MS, released.signal).catch(() => undefined);
    }
  }
}
