import type { RestRequest } from '../rest/call.ts';

export type Fault =
  /** 429 GAIA_TO04. */
  | 'too-many-requests'
  /** 503 with a page of HTML. */
  | 'maintenance'
  /** The connection breaks, and the request has no effect. */
  | 'drop'
  /** The request takes effect, and then the connection breaks. */
  | 'lost-reply'
  /** The request takes effect, and the connection breaks halfway through the answer. */
  | 'cut-off'
  /** The request takes effect, as a cursor moves on, and is then answered with 503. */
  | 'applied-then-503'
  /** No answer ever comes, and the request has no effect. */
  | 'hang'
  /** The request takes effect, and no answer ever comes. */
  | 'applied-then-hang'
  /** The request comes twice, as when a browser resends it unasked. The second is answered. */
  | 'resent'
  /** A colleague saves the record just before the request. */
  | 'stale-revision'
  /** 400 GAIA_DA02: another update of the record is under way. */
  | 'locked'
  /** 401 CB_AU01. */
  | 'expired-login'
  | { delayMs: number }
  /** The request is answered this long after it came, the mock kintone's own work included. */
  | { takesMs: number }
  /** Awaited first; the request then goes on as usual. */
  | ((request: RestRequest) => unknown);

export interface FaultRule {
  fault: Fault;
  applies: (request: RestRequest) => boolean;
  /** How many matching requests pass first. */
  skip: number;
  times: number;
}

/** Uses up one turn of the first rule that applies. */
export function takeFault(rules: readonly FaultRule[], request: RestRequest): Fault | undefined {
  const rule = rules.find((each) => each.times > 0 && each.applies(request) && each.skip-- <= 0);
  if (rule) rule.times--;
  return rule?.fault;
}
