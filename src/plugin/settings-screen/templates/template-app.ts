import type { KintoneRestAPIClient } from '@kintone/rest-api-client';
import type { Connection } from '../../../kintone/connection/connection.ts';
import { createFormLoader } from '../../../kintone/forms.ts';
import {
  appUnfinished,
  mayNotCreateApps,
  notDeployed,
  TEMPLATE_APP_NAME,
  TEMPLATE_APP_WORDS,
} from '../../../messages/settings-screen/templates.ts';
import type { Language } from '../../../problems/cause.ts';
import { isRefusal, Refusal } from '../../../problems/errors.ts';

/** A record is added to this app for each template, with the file in this Attachment field. */
export interface TemplatePlace {
  readonly appId: string;
  readonly field: string;
}

/** An app with a field of this code is recognised as one that the plugin made. */
export const TEMPLATE_FIELD = 'sashikomi_template';
const TITLE_FIELD = 'sashikomi_title';
const IN_EVERY_NAME = 'Sashikomi';
const MOST_POLLS = 60;

const MANAGES = {
  appEditable: true,
  recordViewable: true,
  recordAddable: true,
  recordEditable: true,
  recordDeletable: true,
};
const RIGHTS: Parameters<KintoneRestAPIClient['app']['updateAppAcl']>[0]['rights'] = [
  { entity: { type: 'CREATOR' }, ...MANAGES },
  { entity: { type: 'GROUP', code: 'Administrators' }, ...MANAGES },
  { entity: { type: 'GROUP', code: 'everyone' }, recordViewable: true },
];

/** A guest can open no app outside the guest space, so each such space has an app of its own. */
export async function findTemplateApp(
  connection: Connection,
  guestSpaceId: string | undefined,
): Promise<TemplatePlace | undefined> {
  const { apps } = await connection.request({}, ({ app }) => app.getApps({ name: IN_EVERY_NAME }));
  const loadForm = createFormLoader(connection);
  for (const { appId, spaceId } of apps) {
    if ((spaceId ?? undefined) !== guestSpaceId) continue;
    if ((await loadForm(appId))?.[TEMPLATE_FIELD]?.type === 'FILE')
      return { appId, field: TEMPLATE_FIELD };
  }
  return undefined;
}

export interface NewApp {
  readonly language: Language;
  readonly guestSpaceId: string | undefined;
  /** Holds the id of an app that was begun, until it is live. */
  readonly unfinished: { read(): string | undefined; write(appId: string | undefined): void };
}

/** The app is activated last, so nobody sees it before it has its fields and its permissions. */
export async function createTemplateApp(
  connection: Connection,
  newApp: NewApp,
): Promise<TemplatePlace> {
  const appId = (await findUnfinishedApp(connection, newApp)) ?? (await addApp(connection, newApp));
  newApp.unfinished.write(appId);
  try {
    await addFieldsAndPermissions(connection, appId, newApp.language);
    await deploy(connection, appId);
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(appUnfinished(appId, error.cause)) : error;
  }
  newApp.unfinished.write(undefined);
  return { appId, field: TEMPLATE_FIELD };
}

/**
 * Finds the app that an earlier attempt began. If it was renamed, somebody has put it to another
 * use.
 */
async function findUnfinishedApp(
  connection: Connection,
  { unfinished }: NewApp,
): Promise<string | undefined> {
  const appId = unfinished.read();
  if (appId === undefined) return undefined;
  try {
    const { name } = await connection.request({ appId }, ({ app }) =>
      app.getAppSettings({ app: appId, preview: true }),
    );
    // An earlier release wrote the Japanese name with a space.
    const isSame = (own: string): boolean => own.replaceAll(' ', '') === name.replaceAll(' ', '');
    return Object.values(TEMPLATE_APP_NAME).some(isSame) ? appId : undefined;
  } catch (error) {
    if (isRefusal(error, 'app-not-found', 'no-permission')) return undefined;
    throw error;
  }
}

async function addApp(connection: Connection, { language, guestSpaceId }: NewApp): Promise<string> {
  try {
    const added = await connection.request({ writing: true, unrepeatable: true }, ({ app }) =>
      app.addApp({ name: TEMPLATE_APP_NAME[language], space: guestSpaceId }),
    );
    return added.app;
  } catch (error) {
    throw isRefusal(error, 'no-permission') ? new Refusal(mayNotCreateApps) : error;
  }
}

/** Gives the app its fields and permissions. Every step is safe to repeat. */
async function addFieldsAndPermissions(
  connection: Connection,
  appId: string,
  language: Language,
): Promise<void> {
  const about = { appId, writing: true };
  const { properties } = await connection.request(about, ({ app }) =>
    app.getFormFields({ app: appId, preview: true }),
  );
  if (!(TEMPLATE_FIELD in properties)) {
    await connection.request({ ...about, unrepeatable: true }, ({ app }) =>
      app.addFormFields({
        app: appId,
        properties: {
          [TITLE_FIELD]: {
            type: 'SINGLE_LINE_TEXT',
            code: TITLE_FIELD,
            label: TEMPLATE_APP_WORDS.labels.title[language],
          },
          [TEMPLATE_FIELD]: {
            type: 'FILE',
            code: TEMPLATE_FIELD,
            label: TEMPLATE_APP_WORDS.labels.file[language],
          },
        },
      }),
    );
  }
  await connection.request(about, ({ app }) =>
    app.updateAppSettings({ app: appId, description: TEMPLATE_APP_WORDS.description[language] }),
  );
  await connection.request(about, ({ app }) => app.updateAppAcl({ app: appId, rights: RIGHTS }));
}

async function deploy(connection: Connection, appId: string): Promise<void> {
  await connection.request({ appId, writing: true }, ({ app }) =>
    app.deployApp({ apps: [{ app: appId }] }),
  );
  for (let polls = 1; ; polls++) {
    const { apps } = await connection.request({ appId }, ({ app }) =>
      app.getDeployStatus({ apps: [appId] }),
    );
    const status = apps[0]?.status ?? 'FAIL';
    if (status === 'SUCCESS') return;
    if (status !== 'PROCESSING' || polls === MOST_POLLS) throw new Refusal(notDeployed(status));
    await connection.backOff(polls < 4 ? 0 : 1);
  }
}
