import { directoryUnreadable } from '../../../messages/settings-screen/controls.ts';
import { Refusal } from '../../../problems/errors.ts';
import type { Audience } from '../../settings/schema.ts';
import { PAGE_SIZE, readAllPages } from './pages.ts';

export type MemberKind = keyof Audience;
export type Member = Audience[MemberKind][number];

type Reply = Record<MemberKind, (Member & { readonly valid?: boolean })[]>;

/** These come from the User API, which the REST client does not cover. */
export async function fetchMembers(kind: MemberKind): Promise<Member[]> {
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

export function describeMember({ code, name }: Member): string {
  return name === code ? name : `${name} (${code})`;
}
