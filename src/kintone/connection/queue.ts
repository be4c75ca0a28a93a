import pLimit from 'p-limit';
import { isLoginFailure, readFailure } from './failures.ts';
import { REQUESTS_AT_ONCE } from './side-by-side.ts';

/** Sends a request when its turn comes. */
export type Queue = <T>(send: () => Promise<T>) => Promise<T>;

/**
 * Each request with a wrong password counts towards locking the account. So requests go one at a
 * time until the password has worked, and no more are sent once it has been refused.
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
