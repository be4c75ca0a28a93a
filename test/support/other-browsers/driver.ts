import { setTimeout as delay } from 'node:timers/promises';

export const TIMEOUT_MS = Number(process.env.SASHIKOMI_BROWSER_TIMEOUT ?? 60_000);

/** What the journeys need of a browser. Elements are named by XPath, and waited for until they show. */
export interface Driver {
  goTo(url: string): Promise<unknown>;
  click(xpath: string): Promise<unknown>;
  /** Replaces the text, key by key. */
  type(xpath: string, text: string): Promise<unknown>;
  textOf(xpath: string): Promise<string>;
  /** Waits until the expression is truthy in the page, and gives its value. */
  until<Value>(expression: string): Promise<Value>;
  download(action: () => Promise<unknown>): Promise<{ name: string; bytes: Buffer }>;
  close(): Promise<unknown>;
}

/** All that is not for localhost goes to the proxy at this port. */
export type Launch = (proxyPort: number) => Promise<Driver>;

/** Tries until nothing is thrown. A page may be loading, or redrawing the element. */
export async function eventually<Value>(
  what: string,
  attempt: () => Promise<Value>,
): Promise<Value> {
  const deadline = Date.now() + TIMEOUT_MS;
  for (;;) {
    try {
      return await attempt();
    } catch (cause) {
      if (Date.now() > deadline) throw new Error(`Waited in vain for ${what}`, { cause });
      await delay(100);
    }
  }
}
