import { connect, type Connection } from '../../../kintone/connection/connection.ts';
import { directoryUnreadable } from '../../../messages/settings-screen/controls.ts';
import { isRefusal, Refusal } from '../../../problems/errors.ts';
import { guestSpaceId } from '../../connection.ts';
import type { Audience } from '../../settings/schema.ts';

/** kintone returns at most this many apps, users, groups or departments in one reply. */
const PAGE_SIZE = 100;

async function readAllPages<T>(readPage: (offset: number) => Promise<T[]>): Promise<T[]> {
  const items: T[] = [];
  for (;;) {
    const page = await readPage(items.length);
    items.push(...page);
    if (page.length < PAGE_SIZE) return items;
  }
}

export interface App {
  readonly id: string;
  readonly name: string;
}

/**
 * Lists every app that the user may open. In a guest space, it asks for the apps outside it too.
 */
export async function fetchApps(connection: Connection): Promise<App[]> {
  const inside = await appsAt(connection);
  const outside = guestSpaceId() === undefined ? [] : await appsAt(connect()).catch(noneIfClosed);
  return [...new Map([...inside, ...outside].map((app) => [app.id, app])).values()];
}

function appsAt(connection: Connection): Promise<App[]> {
  return readAllPages(async (offset) => {
    const { apps } = await connection.request({}, ({ app }) =>
      app.getApps({ offset, limit: PAGE_SIZE }),
    );
    return apps.map(({ appId, name }) => ({ id: appId, name }));
  });
}

function noneIfClosed(error: unknown): App[] {
  if (isRefusal(error, 'no-permission')) return [];
  throw error;
}

export type AudienceKind = keyof Audience;
export type AudienceMember = Audience[AudienceKind][number];

type Reply = Record<AudienceKind, (AudienceMember & { readonly valid?: boolean })[]>;

/** These come from the User API, which the REST client does not cover. */
export async function fetchMembers(kind: AudienceKind): Promise<AudienceMember[]> {
  const url = kintone.api.url(`/v1/${kind}.json`);
  try {
    const members = await readAllPages(async (offset) => {
      const reply = (await kintone.api(url, 'GET', { offset, size: PAGE_SIZE })) as Reply;
      return reply[kind];
    });
    return members.filter(({ valid }) => valid !== false).map(({ code, name }) => ({ code, name }));
  } catch (error) {
    throw new Refusal(directoryUnreadable((Object(error) as Partial<Error>).message));
  }
}

export function describeMember({ code, name }: AudienceMember): string {
  return name === code ? name : `${name} (${code})`;
}
