import { deploy } from '../domain/deploy.ts';
import { invalidInput, noRights, required, tokenNotAllowed } from '../domain/errors.ts';
import { findField } from '../domain/form.ts';
import { requireRight } from '../domain/rights.ts';
import { completeForm, plainLayout, type FormSeed } from '../domain/seed-form.ts';
import { createApp } from '../domain/seed.ts';
import type { App, AppSettings, Form, Property } from '../domain/types.ts';
import { appById, id, requiredList, type Call, type Params, type Routes } from './call.ts';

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

/** A table that is there already gets the new columns. */
function addFields(settings: AppSettings, { properties }: Params): void {
  const codes = Object.keys(properties ?? {});
  if (codes.length === 0) throw required('properties');
  const completed = completeForm(properties as FormSeed, false);
  const added = Object.values(completed).filter(({ code }) => codes.includes(code));
  const tableOf = ({ code, fields }: Property): Form | undefined =>
    fields && settings.properties[code]?.fields;
  const taken = added
    .flatMap((each) => [...(tableOf(each) ? [] : [each.code]), ...Object.keys(each.fields ?? {})])
    .find((code) => findField(settings.properties, code));
  if (taken) {
    throw invalidInput(
      `properties[${taken}].code`,
      'このフィールドコードは、すでに使われています。',
      'Another field has this code.',
    );
  }
  for (const property of added) {
    const { code, fields } = property;
    const [row] = plainLayout({ [code]: property });
    const table = tableOf(property);
    if (table) {
      Object.assign(table, fields);
      settings.layout.find((each) => each.code === code)?.fields?.push(...(row?.fields ?? []));
    } else {
      settings.properties[code] = property;
      if (row) settings.layout.push(row);
    }
  }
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
