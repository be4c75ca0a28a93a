import pLimit from 'p-limit';
import { isLoginFailure, readFailure } from './failures.ts';

/** A domain allows 100 at once, for all its users and integrations together. */
const REQUESTS_AT_ONCE = 5;

/** Sends a request when its turn comes. */
export type Queue = <T>(send: () => Promise<T>) => Promise<T>;

/**
 * Each request with a wrong password counts towards locking the account. So until a password
 * has worked, requests go singly, and none follows a refusal.
 */
export function createQueue(hasPassword: boolean): Queue {
  let unproven = hasPassword;
  const inTurn = pLimit(unproven ? 1 : REQUESTS_AT_ONCE);
  let refusal: unknown;
  return (send) =>
    inTurn(async () => {
      if (refusal) throw refusal;
      try {
        const reply = await send();
        unproven = false;
        inTurn.concurrency = REQUESTS_AT_ONCE;
        return reply;
      } catch (error) {
        const failure = readFailure(error);
        if (unproven && failure && isLoginFailure(failure)) refusal = error;
        throw error;
      }
    });
}

/**
 * Starts the work on several items at once, and yields the results in the items' order. It runs
 * only a few items ahead of the reader, so that stopping early wastes few requests. However it
 * ends, what was started has finished.
 */
export async function* sideBySide<Item, Result>(
  items: Iterable<Item>,
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const started: Promise<Result>[] = [];
  try {
    for (const item of items) {
      const result = work(item);
      // A failure is thrown in its turn, and must not count as unhandled until then.
      result.catch(() => undefined);
      if (started.push(result) === REQUESTS_AT_ONCE)
        yield await (started.shift() as Promise<Result>);
    }
    for (let result; (result = started.shift());) yield await result;
  } finally {
    await Promise.allSettled(started);
  }
}

export async function mapSideBySide<Item, Result>(
  items: Iterable<Item>,
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for await (const result of sideBySide(items, work)) results.push(result);
  return results;
}
