import { rememberUnlessFailed } from '../../../util/once.ts';
import type { Audience } from '../../settings/schema.ts';

type Codes = readonly string[];

/** kintone answers 50 such questions a minute, and paging through records asks again each time. */
const answers = new Map<string, Promise<unknown>>();

const groups = (): Promise<Codes> =>
  rememberUnlessFailed(answers, 'groups', async () =>
    (await kintone.user.getGroups()).map(({ code }) => code),
  );

const organizations = (): Promise<Codes> =>
  rememberUnlessFailed(answers, 'organizations', async () =>
    (await kintone.user.getOrganizations()).map(({ organization }) => organization.code),
  );

export async function isInAudience(audience: Audience | undefined): Promise<boolean> {
  if (!audience) return true;
  return (
    (await namesAny(audience.users, async () => [kintone.getLoginUser().code])) ||
    (await namesAny(audience.groups, groups)) ||
    (await namesAny(audience.organizations, organizations))
  );
}

async function namesAny(members: Audience['users'], own: () => Promise<Codes>): Promise<boolean> {
  if (members.length === 0) return false;
  const codes = await own();
  return members.some(({ code }) => codes.includes(code));
}
