import { invalidInput, noRights, required } from '../domain/errors.ts';
import type { Domain, Entity, User } from '../domain/types.ts';
import { integer, list, type Call, type Routes } from './call.ts';

type Listed = Entity & { id: string };

const numbered = <T extends Entity>(entities: T[]): (T & Listed)[] =>
  entities.map((entity, index) => ({ id: String(index + 1), description: '', ...entity }));

const allGroups = ({ groups }: Domain): Listed[] => numbered(groups);

const allOrganizations = ({ organizations }: Domain): Listed[] =>
  numbered(organizations).map((each) => ({
    localName: '',
    localNameLocale: 'ja',
    parentCode: null,
    ...each,
  }));

const allUsers = ({ users }: Domain): Listed[] =>
  users
    .filter(({ isGuest }) => !isGuest)
    .map(({ id, code, name, email, timezone, language }) => ({
      id,
      code,
      name,
      email,
      timezone,
      locale: language,
      valid: true,
    }));

export const groupsOf = (domain: Domain, user: User): Listed[] =>
  allGroups(domain).filter(({ code }) => code === 'everyone' || user.groups.includes(code));

export const organizationsOf = (domain: Domain, user: User): Listed[] =>
  allOrganizations(domain).filter(({ code }) => user.organizations.includes(code));

function page({ params }: Call, all: Listed[]): Listed[] {
  const size = integer(params, 'size', 1, 100, 100);
  const offset = integer(params, 'offset', 0, Number.MAX_SAFE_INTEGER, 0);
  const ids = list(params, 'ids', 100)?.map(String);
  const codes = list(params, 'codes', 100);
  if (ids && codes)
    throw invalidInput('ids', 'codesと同時には指定できません。', 'Cannot go with codes.');
  return all
    .filter(({ id, code }) => ids?.includes(id) ?? codes?.includes(code) ?? true)
    .slice(offset, offset + size);
}

function userOf({ domain, params }: Call): User {
  if (!params.code) throw required('code');
  const user = domain.users.find(({ code, isGuest }) => code === params.code && !isGuest);
  if (!user) throw invalidInput('code', 'ユーザーが見つかりません。', 'No such user.');
  return user;
}

/** kintone's API tokens, and guests, have no access to the User API. */
const forMembers =
  (handler: Routes[string]): Routes[string] =>
  (call) => {
    if (call.caller.apiTokens || call.caller.user.isGuest) throw noRights();
    return handler(call);
  };

/** The User API, which lives at /v1/ and not under /k/. */
export const directoryRoutes: Routes = {
  'GET users': forMembers((call) => ({ users: page(call, allUsers(call.domain)) })),
  'GET groups': forMembers((call) => ({ groups: page(call, allGroups(call.domain)) })),
  'GET organizations': forMembers((call) => ({
    organizations: page(call, allOrganizations(call.domain)),
  })),
  'GET user/groups': forMembers((call) => ({ groups: groupsOf(call.domain, userOf(call)) })),
  'GET user/organizations': forMembers((call) => ({
    organizationTitles: organizationsOf(call.domain, userOf(call)).map((organization) => ({
      organization,
      title: null,
    })),
  })),
};
