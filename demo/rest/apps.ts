import { tokenNotAllowed } from '../domain/errors.ts';
import { FORM_RIGHTS, hasRight, requireRight, visibleForm } from '../domain/rights.ts';
import { firstUser } from '../domain/seed.ts';
import type { App, AppSettings, Domain, Right } from '../domain/types.ts';
import { appById, appOf, id, integer, list, type Call, type Routes } from './call.ts';

function describeApp(domain: Domain, app: App): object {
  const { code, name } = firstUser(domain);
  const time = '2026-04-01T00:00:00.000Z';
  return {
    appId: app.id,
    code: app.code,
    name: app.live.name,
    description: app.live.description,
    spaceId: app.guestSpaceId ?? null,
    threadId: app.guestSpaceId ?? null,
    createdAt: time,
    creator: { code, name },
    modifiedAt: time,
    modifier: { code, name },
  };
}

function listApps({ domain, caller, params, guestSpaceId }: Call): object {
  if (caller.apiTokens) throw tokenNotAllowed();
  const limit = integer(params, 'limit', 1, 100, 100);
  const offset = integer(params, 'offset', 0, 2 ** 31 - 1, 0);
  const [ids, codes, spaceIds] = ['ids', 'codes', 'spaceIds'].map((name) =>
    list(params, name, 100),
  );
  const isAmong = (wanted: unknown[] | undefined, value?: string): boolean =>
    !wanted?.length || wanted.some((each) => String(each) === value);
  const apps = [...domain.apps.values()].filter(
    (app) =>
      (!guestSpaceId || app.guestSpaceId === guestSpaceId) &&
      FORM_RIGHTS.some((right) => hasRight(app, caller, right)) &&
      isAmong(ids, app.id) &&
      isAmong(codes, app.code) &&
      isAmong(spaceIds, app.guestSpaceId) &&
      app.live.name.toLowerCase().includes(String(params.name ?? '').toLowerCase()),
  );
  apps.sort((a, b) => Number(a.id) - Number(b.id));
  return { apps: apps.slice(offset, offset + limit).map((app) => describeApp(domain, app)) };
}

/** A part of the settings. Its preview form is always for administrators only. */
const settingsRoute =
  (rights: Right[], part: (settings: AppSettings, call: Call) => object) =>
  (call: Call): object => {
    const settings = call.preview ? appOf(call, 'admin').preview : appOf(call, ...rights).live;
    return { ...part(settings, call), revision: String(settings.revision) };
  };

const generalSettings = ({ name, description }: AppSettings): object => ({
  name,
  description,
  icon: { type: 'PRESET', key: 'APP39' },
  theme: 'WHITE',
  titleField: { selectionMode: 'AUTO' },
  enableThumbnails: true,
  enableBulkDeletion: false,
  enableComments: true,
  enableDuplicateRecord: true,
  enableInlineRecordEditing: true,
  numberPrecision: { digits: '16', decimalPlaces: '4', roundingMode: 'HALF_EVEN' },
  firstMonthOfFiscalYear: '4',
});

/** These also answer under preview/. */
export const settingsRoutes: Routes = {
  'GET app/form/fields': settingsRoute(FORM_RIGHTS, ({ properties }, { domain, caller }) => ({
    properties: visibleForm(domain.apps, caller, properties),
  })),
  'GET app/form/layout': settingsRoute(FORM_RIGHTS, ({ layout }) => ({ layout })),
  'GET app/views': settingsRoute(FORM_RIGHTS, ({ views }) => ({ views })),
  'GET app/status': settingsRoute(FORM_RIGHTS, ({ processManagement }) => processManagement),
  'GET app/settings': settingsRoute(FORM_RIGHTS, generalSettings),
  'GET app/customize': settingsRoute(['admin'], ({ customize }, { caller }) => {
    if (caller.apiTokens) throw tokenNotAllowed();
    return customize;
  }),
  'GET app/acl': settingsRoute(['admin'], ({ rights }) => ({ rights: rights.app })),
  'GET record/acl': settingsRoute(['admin'], ({ rights }) => ({ rights: rights.record })),
  'GET field/acl': settingsRoute(['admin'], ({ rights }) => ({ rights: rights.field })),
  'GET app/plugins': settingsRoute(['admin'], ({ pluginConfig }, { domain }) => ({
    plugins: pluginConfig ? [{ ...domain.plugin, enabled: true }] : [],
  })),
};

export const appRoutes: Routes = {
  'GET app': (call) => {
    const app = appById(call, id(call.params, 'id'));
    requireRight(app, call.caller, ...FORM_RIGHTS);
    return describeApp(call.domain, app);
  },
  'GET apps': listApps,
};
