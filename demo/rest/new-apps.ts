import { invalidInput, noRights, required, tokenNotAllowed } from '../domain/errors.ts';
import { initialFields } from '../domain/form.ts';
import { requireRight } from '../domain/rights.ts';
import { completeForm, plainLayout, type FormSeed } from '../domain/seed-form.ts';
import { createApp } from '../domain/seed.ts';
import type { App, AppSettings, Denial, Domain, Right, User } from '../domain/types.ts';
import { appById, id, requiredList, type Call, type Params, type Routes } from './call.ts';

const RIGHT_NAMES = {
  view: 'recordViewable',
  add: 'recordAddable',
  edit: 'recordEditable',
  delete: 'recordDeletable',
  admin: 'appEditable',
} satisfies Record<Right, string>;

type AppRight = Record<string, unknown> & { entity: { type: string; code?: string | null } };

function managedApp(call: Call, appId: string): App {
  const app = appById(call, appId);
  requireRight(app, call.caller, 'admin');
  return app;
}

function addApp({ domain, caller, params, guestSpaceId }: Call): object {
  if (caller.apiTokens) throw tokenNotAllowed();
  if (!(caller.user.createsApps ?? caller.user.admin)) throw noRights();
  if (!params.name) throw required('name');
  if (guestSpaceId && String(params.space) !== guestSpaceId) throw required('space');
  const appId = Math.max(0, ...[...domain.apps.keys(), ...domain.newApps.keys()].map(Number)) + 1;
  const app = createApp({ id: appId, name: String(params.name), guestSpaceId, properties: {} });
  domain.newApps.set(app.id, { ...app, creator: caller.user.code });
  return { app: app.id, revision: String(app.preview.revision) };
}

const changing =
  (change: (settings: AppSettings, params: Params) => void) =>
  (call: Call): object => {
    const { preview } = managedApp(call, id(call.params, 'app'));
    change(preview, call.params);
    return { revision: String(++preview.revision) };
  };

function addFields(settings: AppSettings, { properties }: Params): void {
  const codes = Object.keys(properties ?? {});
  if (codes.length === 0) throw required('properties');
  const taken = codes.find((code) => code in settings.properties);
  if (taken) {
    throw invalidInput(
      `properties[${taken}].code`,
      'このフィールドコードは、すでに使われています。',
      'Another field has this code.',
    );
  }
  const completed = Object.entries(completeForm(properties as FormSeed, false));
  const added = Object.fromEntries(completed.filter(([code]) => codes.includes(code)));
  Object.assign(settings.properties, added);
  settings.layout.push(...plainLayout(added));
}

/** The first line that names a user decides, and Everyone comes last wherever it stands. */
function denialsOf(domain: Domain, app: App): Denial[] {
  const rights = app.live.rights.app as readonly AppRight[];
  const names = (user: User, { entity: { type, code } }: AppRight): boolean =>
    (type === 'CREATOR' && user.code === app.creator) ||
    (type === 'USER' && user.code === code) ||
    (type === 'GROUP' && user.groups.includes(String(code))) ||
    (type === 'ORGANIZATION' && user.organizations.includes(String(code)));
  return domain.users.map((user) => {
    const line =
      rights.find((each) => names(user, each)) ??
      rights.find(({ entity }) => entity.code === 'everyone');
    const all = Object.keys(RIGHT_NAMES) as Right[];
    return { user: user.code, app: all.filter((right) => !line?.[RIGHT_NAMES[right]]) };
  });
}

function deploy(domain: Domain, app: App): void {
  app.live = structuredClone(app.preview);
  for (const [recordId, record] of app.records)
    app.records.set(recordId, { ...initialFields(app.live.properties), ...record });
  if (app.creator) app.denials = denialsOf(domain, app);
  domain.newApps.delete(app.id);
  domain.apps.set(app.id, app);
}

/** These answer only under preview/. */
export const newAppRoutes: Routes = {
  'POST app': addApp,
  'POST app/form/fields': changing(addFields),
  'PUT app/settings': changing((settings, { name, description }) => {
    settings.name = String(name ?? settings.name);
    settings.description = String(description ?? settings.description);
  }),
  'PUT app/acl': changing((settings, params) => {
    settings.rights.app = requiredList(params, 'rights', 1000) as object[];
  }),
  'POST app/deploy': (call) => {
    for (const each of requiredList(call.params, 'apps', 300))
      managedApp(call, id(each as Params, 'app')).isDeploying = true;
    return {};
  },
  // Deploying takes kintone a while. Here it takes until somebody has asked how it is going.
  'GET app/deploy': (call) => ({
    apps: requiredList(call.params, 'apps', 300).map((appId) => {
      const app = managedApp(call, String(appId));
      const status = app.isDeploying ? 'PROCESSING' : 'SUCCESS';
      if (app.isDeploying) deploy(call.domain, app);
      app.isDeploying = false;
      return { app: app.id, status };
    }),
  }),
};

/** All that the REST client reads of a space, before it adds an app there. */
export const spaceRoutes: Routes = {
  'GET space': ({ params }) => ({ id: id(params, 'id'), defaultThread: id(params, 'id') }),
};
