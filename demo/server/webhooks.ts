import type { RestRequest } from '../rest/call.ts';

const MOST_A_MINUTE = 60;
const MINUTE_MS = 60_000;
/** Multi-record calls fire none. */
const FIRING = ['POST record', 'PUT record', 'PUT record/status'];

/** One that kintone would fire, if the app had a webhook. The mock kintone sends nothing. */
export interface Webhook {
  at: number;
  isDropped: boolean;
}

/** For a request that has taken effect. */
export function countWebhook(webhooks: Webhook[], { method, api }: RestRequest, now: Date): void {
  if (!FIRING.includes(`${method} ${api}`)) return;
  const at = now.getTime();
  const recent = webhooks.filter((each) => !each.isDropped && each.at > at - MINUTE_MS);
  webhooks.push({ at, isDropped: recent.length >= MOST_A_MINUTE });
}
