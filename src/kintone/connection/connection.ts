import { KintoneRestAPIClient } from '@kintone/rest-api-client';
import pLimit from 'p-limit';
import type { StatusChange } from '../../data/status-history.ts';
import { noAnswer, type RequestSubject, unexpectedReply } from '../../messages/kintone.ts';
import { sleep, unlessCancelled, withDeadline, withGrace } from '../../pacing/waiting.ts';
import { Refusal } from '../../problems/errors.ts';
import { explainFailure, type Failure, readFailure } from './failures.ts';
import { createRoute, type Send } from './guest-spaces.ts';
import { createQueue, type Queue } from './queue.ts';
import { createReceipts, type Receipts, type ReceiptStorage } from './receipts.ts';

const RETRIES_WHEN_BUSY = 5;
const RETRIES_WITHOUT_REPLY = 2;

type ClientOptions = NonNullable<ConstructorParameters<typeof KintoneRestAPIClient>[0]>;

/** On a kintone page, only `guestSpaceId` is needed: the address and the login are the page's. */
export interface ConnectOptions extends Omit<ClientOptions, 'guestSpaceId' | 'featureFlags'> {
  readonly guestSpaceId?: string;
  /** The first wait before a retry. Each further one is twice as long. */
  readonly retryDelayMs?: number;
  /** How long after a cancel an update that is on its way is waited for. */
  readonly graceMs?: number;
  /** How long an unrepeatable request is waited for, before it counts as unanswered. */
  readonly patienceMs?: number;
  /** A browser sends a request again, without a word, if its connection breaks. */
  readonly resendsUnasked?: boolean;
  readonly receiptStorage?: () => ReceiptStorage;
  readonly statusHistory?: Connection['statusHistory'];
}

export interface RequestDetails extends RequestSubject {
  /** Set where a request may have had its effect although no reply came, or a 503. */
  readonly unrepeatable?: boolean;
}

export interface Connection {
  readonly signal: AbortSignal | undefined;
  readonly hasApiToken: boolean;
  readonly resendsUnasked: boolean;
  readonly receipts: Receipts;
  /** A domain opens one cursor at a time and has only ten, so a run holds one at most. */
  readonly cursorQueue: Queue;
  /** Not in REST: only a page has it, and gives undefined for any record but the one that it shows. */
  readonly statusHistory?: (
    appId: string,
    recordId: string,
  ) => Promise<readonly StatusChange[] | undefined>;
  /** Waits its turn, and retries while kintone is busy. Throws a Refusal, or the signal's reason. */
  request<T>(request: RequestDetails, send: Send<T>): Promise<T>;
  /** Waits before a retry, the longer the more there have been. */
  backOff(retries: number): Promise<void>;
  /** The same connection and queue, cancelled by this signal alone. */
  withSignal(signal: AbortSignal | undefined): Connection;
  /** Lends the work a connection that is cancelled a short while after this one. */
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
    // The chance element keeps clients that failed together from retrying together.
    const backOff = (retries: number): Promise<void> =>
      sleep(retryDelayMs * 2 ** retries * (0.5 + Math.random()), signal);

    async function request<T>(about: RequestDetails, send: Send<T>): Promise<T> {
      for (let retries = 0; ; retries++) {
        try {
          const sending = inTurn(() => {
            signal?.throwIfAborted();
            // A request that is given up on leaves the queue, or a few that hang would block it.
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
    const lingering: Connection['withGracePeriod'] = (work) =>
      withGrace(signal, graceMs, (later) => work(withSignal(later)));
    return { ...shared, signal, request, backOff, withSignal, withGracePeriod: lingering };
  }
  return withSignal(undefined);
}

function retriesFor({ status }: Failure, { unrepeatable }: RequestDetails): number {
  if (status === 429) return RETRIES_WHEN_BUSY;
  if (unrepeatable) return 0;
  if (status === 503) return RETRIES_WHEN_BUSY;
  return status === undefined || status === 502 || status === 504 ? RETRIES_WITHOUT_REPLY : 0;
}
