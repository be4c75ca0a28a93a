import type { IncomingMessage } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import { KintoneError, notLoggedIn, recordLocked, tooManyRequests } from '../domain/errors.ts';
import { firstUser } from '../domain/seed.ts';
import { markUpdated } from '../domain/system-fields.ts';
import type { Domain } from '../domain/types.ts';
import { authenticate } from '../rest/authenticate.ts';
import type { Params, RestRequest } from '../rest/call.ts';
import { readParams } from '../rest/read-request.ts';
import { answer } from '../rest/routes.ts';
import { takeFault, type Fault, type FaultRule } from './faults.ts';
import { failure, html, success, type Reply } from './reply.ts';
import { countWebhook, type Webhook } from './webhooks.ts';

const MAX_URL_BYTES = 8192;
const MAX_CONCURRENT = 100;
const MAINTENANCE = html('<h1>Under maintenance</h1>', 503);

const forEver = (): Promise<never> => new Promise(() => undefined);

export interface LoggedRequest extends RestRequest {
  user?: string;
  /** Missing while the request waits, and if its connection was broken. */
  status?: number;
  /** kintone's code, if it refused. */
  error?: string;
}

/** The REST requests so far, and the faults that await the next ones. */
export interface Traffic {
  requests: LoggedRequest[];
  faults: FaultRule[];
  /** Left out where they are not counted. */
  webhooks?: Webhook[];
  running: number;
  mostAtOnce: number;
}

/** Undefined means: break the connection. */
export async function serveRest(
  domain: Domain,
  traffic: Traffic,
  message: IncomingMessage,
  url: URL,
  request: LoggedRequest,
): Promise<Reply | undefined> {
  traffic.mostAtOnce = Math.max(traffic.mostAtOnce, ++traffic.running);
  let language = 'ja';
  let fault: Fault | undefined;
  let reply: Reply | undefined;
  let answerTime: Promise<void> | undefined;
  try {
    request.params = await readParams(message, url).finally(() => traffic.requests.push(request));
    if (traffic.running > MAX_CONCURRENT) throw tooManyRequests();
    fault = takeFault(traffic.faults, request);
    if (fault === 'drop') return undefined;
    if (fault === 'hang') return forEver();
    if (fault === 'too-many-requests') throw tooManyRequests();
    if (fault === 'locked') throw recordLocked();
    if (fault === 'expired-login') throw notLoggedIn();
    if (fault === 'stale-revision') saveAsColleague(domain, request);
    if (typeof fault === 'object' && 'delayMs' in fault) await delay(fault.delayMs);
    if (typeof fault === 'object' && 'takesMs' in fault) {
      answerTime = delay(fault.takesMs);
      // Requests that came together all start their clocks before the work on any of them begins.
      await delay(fault.takesMs / 10);
    }
    if (typeof fault === 'function') await fault(request);

    if (fault === 'maintenance') reply = MAINTENANCE;
    else if (url.href.length > MAX_URL_BYTES) reply = html('<h1>URI too long</h1>', 414);
    else {
      const caller = authenticate(domain, message, request.params);
      ({ language, code: request.user } = caller.user);
      const carryOut = (): object => {
        const body = answer({ ...request, domain, caller });
        if (traffic.webhooks) countWebhook(traffic.webhooks, request, domain.now());
        return body;
      };
      if (fault === 'resent') carryOut();
      reply = success(carryOut());
    }
  } catch (error) {
    if (!(error instanceof KintoneError)) throw error;
    request.error = error.code;
    reply = failure(error, language);
  } finally {
    await answerTime;
    traffic.running--;
  }
  if (fault === 'lost-reply') return undefined;
  if (fault === 'cut-off') return { ...reply, isCutOff: true };
  if (fault === 'applied-then-hang') return forEver();
  if (fault === 'applied-then-503') reply = MAINTENANCE;
  request.status = reply.status;
  return reply;
}

function saveAsColleague(domain: Domain, { params }: RestRequest): void {
  // Of several records, it is the last.
  const payload = (params.requests as { payload: Params }[] | undefined)?.at(-1)?.payload ?? params;
  const { id } = (payload.records as Params[] | undefined)?.at(-1) ?? payload;
  const record = domain.apps.get(String(payload.app))?.records.get(String(id));
  if (record) markUpdated(domain, record, firstUser(domain));
}
