import type { Problem } from '../../problems/cause.ts';
import type { Member } from '../kintone-api.ts';
import { unknownMember } from './causes.ts';
import type { Filled } from './filled.ts';

const KINDS = {
  USER_SELECT: 'users',
  ORGANIZATION_SELECT: 'organizations',
  GROUP_SELECT: 'groups',
} as const;

export type MemberKind = (typeof KINDS)[keyof typeof KINDS];

/** Those of the codes that are in use. Undefined if the user may not ask, as a guest may not. */
export type FindMembers = (
  kind: MemberKind,
  codes: readonly string[],
) => Promise<readonly Member[] | undefined>;

/** The User API does not list guests. */
const isGuest = (code: string): boolean => code.startsWith('guest/');

/** Takes out the users, departments and groups that kintone lacks: one would stop the whole form. */
export async function checkMembers(
  filled: readonly Filled[],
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
