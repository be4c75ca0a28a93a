import { app } from '../page.ts';

type Handler = (event: object) => unknown;

const handlers: { type: string; handler: Handler; isLate: boolean }[] = [];

let running = 0;

export const isFiring = (): boolean => running > 0;

export const events = {
  on(types: string | string[], handler: Handler): void {
    const isLate = document.readyState !== 'loading';
    handlers.push(...[types].flat().map((type) => ({ type, handler, isLate })));
  },
};

/**
 * Returns what the last handler returned: if that is nothing, no handler's changes apply.
 * A handler that was added after loading misses one event.
 */
export async function fire<Event extends object>(
  name: string,
  details: Event,
): Promise<Event | undefined> {
  const type = app.mobile ? `mobile.${name}` : name;
  const event = structuredClone({ type, appId: Number(app.appId), ...details });
  let result: unknown;
  for (const { handler } of handlers.filter((each) => each.type === type && !each.isLate)) {
    running++;
    try {
      result = await handler(event);
    } finally {
      running--;
    }
  }
  for (const each of handlers) each.isLate = false;
  return result as Event | undefined;
}
