import { idOf, type KintoneRecord } from '../../data/records.ts';
import { sleep, unlessCancelled } from '../../pacing/waiting.ts';
import { isRefusal } from '../../problems/errors.ts';
import { stringifyQuery } from '../query.ts';
import { PAGE_SIZE, type Search } from './search.ts';

/**
 * How long a cancelled or failed run waits for its cursor to be deleted. The request goes on after
 * that.
 */
const RELEASE_WAIT_MS = 1000;

export interface CursorReading {
  readonly records: readonly KintoneRecord[];
  /** How many records matched when the cursor was opened. */
  readonly total: number;
  /** Whether each of those records arrived exactly once. */
  readonly isWhole: boolean;
  /**
   * Why a page did not arrive. If the browser itself resends a request, a page is lost with no
   * failure.
   */
  readonly failure?: unknown;
}

/**
 * kintone gives the last of these when a request is resent for a cursor that has reached its end.
 */
const LOST_PAGE = ['network', 'busy', 'server-error', 'unexpected-reply', 'request-refused'];

/**
 * One pass through a query of any size, which stops once it has `most` records. A cursor moves on
 * whether or not its page arrives, so a page is never asked for again: the pass ends, and the
 * caller compares the count with the total.
 *
 * A domain has only ten cursors, and an abandoned one is held for ten minutes, so it is released
 * however the reading ends.
 */
export function readCursor(
  search: Search,
  most = Infinity,
  onCount?: (count: number) => void,
): Promise<CursorReading> {
  return search.connection.cursorQueue(() => openAndRead(search, most, onCount));
}

async function openAndRead(
  { connection, appId, fields, condition, orderBy, onPage }: Search,
  most: number,
  onCount?: (count: number) => void,
): Promise<CursorReading> {
  const query = stringifyQuery({ condition, orderBy });
  const uncancellable = connection.withSignal(undefined);
  connection.signal?.throwIfAborted();
  // This request cannot be cancelled, because only its reply says which cursor to release.
  const opening = uncancellable.request({ appId }, (client) =>
    client.record.createCursor({ app: appId, query, fields, size: PAGE_SIZE }),
  );
  let isOpen = true;
  try {
    const { id, totalCount } = await unlessCancelled(opening, connection.signal);
    const records: KintoneRecord[] = [];
    const ids = new Set<string>();
    const total = Number(totalCount);
    while (isOpen && records.length < most) {
      try {
        const page = await connection.request({ appId, unrepeatable: true }, (client) =>
          client.record.getRecordsByCursor({ id }),
        );
        // kintone releases a cursor that has been read to its end.
        isOpen = page.next;
        records.push(...page.records);
        for (const record of page.records) ids.add(idOf(record));
        onPage?.(page.records);
      } catch (failure) {
        if (isRefusal(failure, ...LOST_PAGE)) return { records, total, isWhole: false, failure };
        throw failure;
      }
      onCount?.(records.length);
    }
    return { records, total, isWhole: records.length === total && ids.size === total };
  } finally {
    if (isOpen) {
      const released = new AbortController();
      void opening
        .then(({ id }) =>
          uncancellable.request({ appId }, (client) => client.record.deleteCursor({ id })),
        )
        .catch(() => undefined)
        .finally(() => released.abort());
      await sleep(RELEASE_WAIT_MS, released.signal).catch(() => undefined);
    }
  }
}
