import { unlessCancelled } from '../../pacing/waiting.ts';
import type { Member } from '../kintone-api.ts';
import type { MemberKind } from './check-members.ts';

const CODES_A_REQUEST = 100;

type Reply = Record<MemberKind, readonly (Member & { readonly valid?: boolean })[]>;

/** From the User API, which the REST client does not cover. Undefined if that does not answer. */
export async function findMembers(
  kind: MemberKind,
  codes: readonly string[],
  signal: AbortSignal,
): Promise<Member[] | undefined> {
  const members: Member[] = [];
  try {
    for (let start = 0; start < codes.length; start += CODES_A_REQUEST) {
      const params = { codes: codes.slice(start, start + CODES_A_REQUEST) };
      const asking = kintone.api(kintone.api.url(`/v1/${kind}.json`), 'GET', params);
      const reply = (await unlessCancelled(asking, signal)) as Reply;
      for (const { code, name, valid } of reply[kind])
        if (valid !== false) members.push({ code, name });
    }
    return members;
  } catch {
    return undefined;
  }
}
