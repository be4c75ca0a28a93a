import type { KintoneRestAPIClient } from '@kintone/rest-api-client';
import { readFailure } from './failures.ts';

export type Send<T> = (client: KintoneRestAPIClient) => Promise<T>;

/** Sends a request to the address at which that app answers. */
export type Route = <T>(appId: string | undefined, send: Send<T>) => Promise<T>;

/**
 * The apps of a guest space answer only at that space's address, and other apps only at the plain
 * address. A template may be stored in either, so after a refusal the other address is tried.
 */
export function createRoute(
  createClient: (guestSpaceId?: string) => KintoneRestAPIClient,
  homeSpaceId: string | undefined,
): Route {
  const plain = createClient();
  const home = homeSpaceId === undefined ? plain : createClient(homeSpaceId);
  const clients = new Map<string, KintoneRestAPIClient>();

  async function elsewhere(appId: string): Promise<KintoneRestAPIClient | undefined> {
    const { apps } = await plain.app.getApps({ ids: [appId] }).catch(() => ({ apps: [] }));
    const spaceId = apps[0]?.spaceId;
    return spaceId && spaceId !== homeSpaceId ? createClient(spaceId) : undefined;
  }

  return async (appId, send) => {
    if (appId === undefined) return send(home);
    const known = clients.get(appId);
    if (known) return send(known);

    const tryAt = async (client: KintoneRestAPIClient): ReturnType<typeof send> => {
      const reply = await send(client);
      clients.set(appId, client);
      return reply;
    };
    let refusal: unknown;
    if (home !== plain) {
      try {
        return await tryAt(home);
      } catch (error) {
        if (readFailure(error)?.status !== 403) throw error;
        refusal = error;
      }
    }
    try {
      return await tryAt(plain);
    } catch (error) {
      if (readFailure(error)?.code !== 'GAIA_IL23') throw error;
      const guest = await elsewhere(appId);
      if (!guest) throw refusal ?? error;
      return tryAt(guest);
    }
  };
}
