import { KintoneRestAPIClient } from '@kintone/rest-api-client';
import pLimit from 'p-limit';
import type { StatusChange } from '../../data/status-history.ts';
import { noAnswer, type RequestSubject, unexpectedReply } from '../../messages/kintone.ts';
import { sleep, unlessCancelled, withDeadline, withGrace } from '../../pacing/waiting.ts';
import { Refusal } from '../../problems/errors.ts';
import { explainFailure, type Failure, isLoginFailure, readFailure } from './failures.ts';
import { createRoute, type Send } from './guest-spaces.ts';
import { createReceipts, type Receipts, type ReceiptStorage } from './receipts.ts';
import { REQUESTS_AT_ONCE } from './side-by-side.ts';

const RETRIES_WHEN_BUSY = 5;
const RETRIES_WITHOUT_REPLY = 2;

type ClientOptions = NonNullable<ConstructorParameters<typeof KintoneRestAPIClient>[0]>;

/** On a kintone page, only `guestSpaceId` is needed: the address and the login are the page's. */
export interface ConnectOptions extends Omit<ClientOptions, 'guestSpaceId' | 'featureFlags'> {
  readonly guestSpaceId?: string;
  /** The first wait before a retry. Each further one is twice as long. */
  readonly retryDelayMs?: number;
  /** How long to wait, after a cancel, for an update that has already been sent. */
  readonly graceMs?: number;
  /** How long to wait for an unrepeatable request before it counts as unanswered. */
  readonly patienceMs?: number;
  /** A browser silently sends a request again if its connection breaks. */
  readonly resendsUnasked?: boolean;
  readonly receiptStorage?: () => ReceiptStorage;
  readonly statusHistory?: Connection['statusHistory'];
}

export interface RequestDetails extends RequestSubject {
  /** Set this if the request may have taken effect even though the reply is lost or is a 503. */
  readonly unrepeatable?: boolean;
}

export interface Connection {
  readonly signal: AbortSignal | undefined;
  readonly hasApiToken: boolean;
  readonly resendsUnasked: boolean;
  readonly receipts: Receipts;
  /** A domain opens one cursor at a time and has only ten, so a run holds one at most. */
  readonly cursorQueue: Queue;
  /**
   * The REST API has no status history. A kintone page has it for the record that it shows, and for
   * any other record this returns undefined.
   */
  readonly statusHistory?: (
    appId: string,
    recordId: string,
  ) => Promise<readonly StatusChange[] | undefined>;
  /** Waits its turn, and retries while kintone is busy. Throws a Refusal, or the signal's reason. */
  request<T>(request: RequestDetails, send: Send<T>): Promise<T>;
  /** Waits before a retry. The wait doubles with each retry. */
  backOff(retries: number): Promise<void>;
  /** Returns a connection that shares this one's queue, and that only this signal cancels. */
  withSignal(signal: AbortSignal | undefined): Connection;
  /** Runs the work with a connection that is cancelled a short while after this one is. */
  withGracePeriod<T>(work: (connection: Connection) => Promise<T>): Promise<T>;
}

export function connect(options: ConnectOptions = {}): Connection {
  const {
    guestSpaceId: homeSpaceId,
    retryDelayMs = 500,
    graceMs = 5000,
    patienceMs = 120_000,
    resendsUnasked = options.auth === undefined,
    receiptStorage,
    statusHistory,
    ...clientOptions
  } = options;
  const featureFlags = { enableAbortSearchError: true };
  const route = createRoute(
    (guestSpaceId) => new KintoneRestAPIClient({ ...clientOptions, guestSpaceId, featureFlags }),
    homeSpaceId,
  );
  const inTurn = createQueue(options.auth !== undefined && 'password' in options.auth);
  const hasApiToken = options.auth !== undefined && 'apiToken' in options.auth;
  const shared = {
    hasApiToken,
    resendsUnasked,
    statusHistory,
    receipts: createReceipts(receiptStorage),
    cursorQueue: pLimit(1),
  };

  function withSignal(signal: AbortSignal | undefined): Connection {
    // The wait is partly random, so that clients which failed together do not retry together.
    const backOff = (retries: number): Promise<void> =>
      sleep(retryDelayMs * 2 ** retries * (0.5 + Math.random()), signal);

    async function request<T>(about: RequestDetails, send: Send<T>): Promise<T> {
      for (let retries = 0; ; retries++) {
        try {
          const sending = inTurn(() => {
            signal?.throwIfAborted();
            // An abandoned request must leave the queue. Otherwise a few that hang would block it.
            const sent = unlessCancelled(route(about.appId, send), signal);
            if (!about.unrepeatable) return sent;
            return withDeadline(sent, patienceMs, () => new Refusal(noAnswer()));
          });
          const reply = await unlessCancelled(sending, signal);
          // A login page or a proxy's notice comes as text, with a status of success.
          if (typeof reply === 'string') throw new Refusal(unexpectedReply());
          return reply;
        } catch (error) {
          signal?.throwIfAborted();
          const failure = readFailure(error);
          if (!failure) throw error;
          if (retries >= retriesFor(failure, about)) {
            throw new Refusal(explainFailure(failure, about, options.auth === undefined));
          }
          await backOff(retries);
        }
      }
    }
    const graceConnection: Connection['withGracePeriod'] = (work) =>
      withGrace(signal, graceMs, (later) => work(withSignal(later)));
    return { ...shared, signal, request, backOff, withSignal, withGracePeriod: graceConnection };
  }
  return withSignal(undefined);
}

function retriesFor({ status }: Failure, { unrepeatable }: RequestDetails): number {
  if (status === 429) return RETRIES_WHEN_BUSY;
  if (unrepeatable) return 0;
  if (status === 503) return RETRIES_WHEN_BUSY;
  return status === undefined || status === 502 || status === 504 ? RETRIES_WITHOUT_REPLY : 0;
}

/** Sends a request when its turn comes. */
type Queue = <T>(send: () => Promise<T>) => Promise<T>;

/**
 * Each request with a wrong password counts towards locking the account. So requests go one at a
 * time until the password has worked, and no more are sent once it has been refused.
 */
function createQueue(hasPassword: boolean): Queue {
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
