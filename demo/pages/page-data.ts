import { guestPathNeeded, noRights, noSuchApp } from '../domain/errors.ts';
import { dayIn } from '../query/periods.ts';
import {
  FORM_RIGHTS,
  hasRight,
  mayEditField,
  mayViewField,
  requireRight,
  visibleForm,
} from '../domain/rights.ts';
import type { App, AppSettings, Directory, Domain, Entity, User } from '../domain/types.ts';
import { groupsOf, organizationsOf } from '../rest/directory.ts';
import type { AppAddress, PageAddress, Screen } from './addresses.ts';

export interface OpenApp extends AppSettings, AppAddress {
  appId: string;
  hiddenFields: string[];
  readOnlyFields: string[];
  hasPendingChanges: boolean;
}

/** What the server tells a page. */
export interface PageData {
  screen: Screen;
  user: Omit<User, 'password'>;
  requestToken: string;
  groups: (Entity & { id: string })[];
  organizations: (Entity & { id: string })[];
  directory: Directory;
  plugin: { id: string; name: string };
  apps: (AppAddress & { name: string; description: string; isVisible: boolean } & Pick<
      AppSettings,
      'actions'
    >)[];
  app: OpenApp | undefined;
  slotsAreKept: boolean;
  today: string;
}

const SCREEN_RIGHTS = { list: 'view', detail: 'view', create: 'add' } as const;

function openApp(
  domain: Domain,
  user: User,
  { screen, appId, guestSpaceId, mobile, test }: PageAddress,
): OpenApp {
  const app = domain.apps.get(String(appId));
  if (!app) throw noSuchApp(String(appId));
  const right = test ? 'admin' : (SCREEN_RIGHTS[screen as keyof typeof SCREEN_RIGHTS] ?? 'admin');
  requireRight(app, { user }, right);
  if (right !== 'admin' && app.guestSpaceId !== guestSpaceId)
    throw guestSpaceId ? noRights() : guestPathNeeded();

  const settings = right === 'admin' ? app.preview : app.live;
  const codes = Object.values(settings.properties).flatMap(({ code, fields = {} }) => [
    code,
    ...Object.keys(fields),
  ]);
  return {
    ...settings,
    properties: visibleForm(domain.apps, { user }, settings.properties),
    appId: app.id,
    guestSpaceId: app.guestSpaceId,
    mobile,
    test,
    hiddenFields: codes.filter((code) => !mayViewField(app, { user }, code)),
    readOnlyFields: codes.filter((code) => !mayEditField(app, { user }, code)),
    hasPendingChanges: app.preview.revision !== app.live.revision,
  };
}

export function pageData(
  domain: Domain,
  { user, requestToken }: { user: User; requestToken: string },
  address: PageAddress,
): PageData {
  const named = ({ code, name }: Entity): Entity => ({ code, name });
  const listed = (app: App): PageData['apps'][number] => ({
    appId: app.id,
    guestSpaceId: app.guestSpaceId,
    name: app.live.name,
    description: app.live.description,
    actions: app.live.actions,
    isVisible: FORM_RIGHTS.some((right) => hasRight(app, { user }, right)),
  });
  return {
    screen: address.screen,
    user: { ...user, ...{ password: undefined } },
    requestToken,
    groups: groupsOf(domain, user),
    organizations: organizationsOf(domain, user),
    directory: {
      users: domain.users.map(named),
      groups: domain.groups,
      organizations: domain.organizations,
    },
    plugin: domain.plugin,
    apps: [...domain.apps.values()].map(listed),
    app: address.screen === 'portal' ? undefined : openApp(domain, user, address),
    slotsAreKept: domain.quirks.slotsAreKept,
    today: dayIn(user.timezone, domain.now()),
  };
}
