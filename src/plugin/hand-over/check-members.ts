import { unknownMember } from '../../messages/hand-over.ts';
import { unlessCancelled } from '../../pacing/waiting.ts';
import type { Problem } from '../../problems/cause.ts';
import type { Member } from '../kintone-api.ts';
import type { FilledField } from './fill-form.ts';

const KINDS = {
  USER_SELECT: 'users',
  ORGANIZATION_SELECT: 'organizations',
  GROUP_SELECT: 'groups',
} as const;

type MemberKind = (typeof KINDS)[keyof typeof KINDS];

/**
 * Finds those of the codes that are in use. It gives undefined if the user may not ask, as a guest
 * may not.
 */
export type FindMembers = (
  kind: MemberKind,
  codes: readonly string[],
) => Promise<readonly Member[] | undefined>;

/** The User API does not list guests. */
const isGuest = (code: string): boolean => code.startsWith('guest/');

/**
 * Removes the users, departments and groups that kintone does not know, since one of them would
 * stop the whole form.
 */
export async function checkMembers(
  filled: readonly FilledField[],
  find: FindMembers,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const [type, kind] of Object.entries(KINDS)) {
    const cells = filled.filter(({ field }) => field.type === type);
    const codes = cells.flatMap(({ field }) => (field.value as Member[]).map(({ code }) => code));
    const asked = [...new Set(codes)].filter((code) => !isGuest(code));
    const found = asked.length > 0 && (await find(kind, asked));
    if (!found) continue;

    for (const { field, place } of cells) {
      field.value = (field.value as Member[]).flatMap((member) => {
        const known = isGuest(member.code)
          ? member
          : found.find(({ code }) => code === member.code);
        if (!known) problems.push({ ...unknownMember(member.name), cell: place });
        return known ?? [];
      });
    }
  }
  return problems;
}

const CODES_A_REQUEST = 100;

type Reply = Record<MemberKind, readonly (Member & { readonly valid?: boolean })[]>;

/**
 * Asks the User API, which the REST client does not cover. It gives undefined if there is no
 * answer.
 */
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
