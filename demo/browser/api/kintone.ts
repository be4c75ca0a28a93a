import { SYSTEM_FIELDS } from '../../domain/form.ts';
import type { Entity, Form } from '../../domain/types.ts';
import { createPath, detailPath, listPath } from '../../pages/addresses.ts';
import { applyChanges } from '../form/form.ts';
import type { FormFields } from '../form/model.ts';
import { slots } from '../frame.ts';
import { app, current, data } from '../page.ts';
import { callApp, request } from '../requests.ts';
import { events, isFiring } from './events.ts';
import { ignoreDownloads, isInMobileApp } from './mobile-app.ts';
import { pluginApp } from './plugin-config.ts';

type Screens = (typeof current.screen)[];

const RECORD_SCREENS: Screens = ['list', 'detail', 'create', 'edit'];

/** An asynchronous API, which rejects on the screens that lack it. */
const onlyOn =
  <Value>(screens: Screens, read: () => Value) =>
  async (): Promise<Awaited<Value>> => {
    if (!screens.includes(current.screen))
      throw new Error(`This API is not on the ${current.screen} screen`);
    return structuredClone(await read());
  };

/** The getters of one device. They give null on the other, and on screens that lack them. */
function deviceGetters(mobile: boolean) {
  const getter =
    <Value>(screens: Screens, read: () => Value | undefined) =>
    (): Value | null =>
      Boolean(app.mobile) === mobile && screens.includes(current.screen) ? (read() ?? null) : null;
  const shared = {
    getId: getter([...RECORD_SCREENS, 'plugin-settings'], () => Number(app.appId)),
    getQuery: getter(['list'], () => current.list?.query),
    getQueryCondition: getter(['list'], () => current.list?.condition),
    getHeaderSpaceElement: getter(mobile ? RECORD_SCREENS : ['list'], () => slots.below),
  };
  const readForm = getter(['create', 'edit'], () =>
    current.isDrawn && !isFiring() ? current.record : undefined,
  );
  const form = {
    getId: getter(['detail', 'edit'], () => Number(current.record?.$id?.value)),
    get(): { record: FormFields } | null {
      const record = readForm();
      return record && { record: structuredClone(record) };
    },
    set(changed: { record: FormFields }): void {
      const record = readForm();
      if (!record) throw new Error('record.set needs an open form, and no handler running');
      void applyChanges(record, structuredClone(changed.record));
    },
  };
  return { getter, shared, form };
}

function url(path: string, detectGuestSpace = false): string {
  const space = detectGuestSpace && app.guestSpaceId ? `/k/guest/${app.guestSpaceId}/` : '/k/';
  return `${location.origin}${path.replace(/^\/k\//, space).replace(/(\.json)?$/, '.json')}`;
}

function api(
  path: string,
  method: string,
  params: object,
  onSuccess?: () => void,
  onFailure?: () => void,
): unknown {
  if (path.includes('/v1/file')) throw new Error('kintone.api cannot send or fetch files');
  const reply = request(path.startsWith('/') ? url(path) : path, method, params);
  return onSuccess ? void reply.then(onSuccess, onFailure) : reply;
}

/** kintone allows 50 fetches a minute, and does not say which calls its cache spares. */
const MOST_PAGE_URLS = 50;
let pageUrls = 0;

async function buildPageUrl(
  page: string,
  { appId, recordId }: { appId?: string; recordId?: string },
): Promise<string> {
  if (current.screen === 'plugin-settings')
    throw new Error('This API is not on the plugin-settings screen');
  if (++pageUrls > MOST_PAGE_URLS) throw new Error('buildPageUrl: too many requests');
  const [, screen, mobile] = /^APP_(INDEX|CREATE|DETAIL)(_MOBILE)?$/.exec(page) ?? [];
  if (!screen || !appId || (screen === 'DETAIL' && !recordId))
    throw new Error(`buildPageUrl: bad arguments for ${page}`);
  const { guestSpaceId } = data.apps.find((each) => each.appId === String(appId)) ?? {};
  const address = { appId, guestSpaceId, mobile: Boolean(mobile) };
  if (screen === 'DETAIL') return location.origin + detailPath(address, String(recordId));
  return location.origin + (screen === 'INDEX' ? listPath(address) : createPath(address));
}

function getLoginUser(): object {
  const { id, code, name, email, timezone, isGuest, language } = data.user;
  const blanks = { url: '', employeeNumber: '', phone: '', mobilePhone: '', extensionNumber: '' };
  return { id, code, name, email, timezone, isGuest, language, ...blanks };
}

const brief = ({ id, code, name }: Entity & { id: string }): object => ({ id, code, name });

const user = {
  getGroups: onlyOn(RECORD_SCREENS, () =>
    data.groups
      .filter(({ code }) => !app.guestSpaceId || ['everyone', 'Administrators'].includes(code))
      .map(brief),
  ),
  getOrganizations: onlyOn(RECORD_SCREENS, () =>
    data.organizations.map((each, index) => ({
      organization: { ...brief(each), primary: index === 0 },
      title: null,
    })),
  ),
};

async function getStatusHistory(offset = 0, limit = 100): Promise<unknown> {
  const id = await onlyOn(['detail', 'edit'], () => current.record?.$id?.value)();
  const params = { id, offset, limit };
  return (await callApp<{ history: unknown }>(app.appId, 'GET', 'record/history', params)).history;
}

function fieldPermissions(form: Form): Record<string, object> {
  const fields = Object.values(form).flatMap((field) => Object.values(field.fields ?? [field]));
  return Object.fromEntries(
    fields
      .filter(({ type }) => !(type in SYSTEM_FIELDS))
      .map(({ code }) => [
        code,
        {
          readField: !app.hiddenFields.includes(code),
          editField: !app.readOnlyFields.includes(code),
        },
      ]),
  );
}

/** The part of kintone's JavaScript API that the plugin and its REST client call. */
export function createKintone(): { $PLUGIN_ID: string } {
  const desktop = deviceGetters(false);
  const mobile = deviceGetters(true);
  if (isInMobileApp()) ignoreDownloads();
  const kintone = {
    $PLUGIN_ID: data.plugin.id,
    events,
    user,
    getLoginUser,
    isMobileApp: async () => isInMobileApp(),
    getRequestToken: () => data.requestToken,
    buildPageUrl,
    api: Object.assign(api, { url }),
    plugin: { app: pluginApp },
    app: {
      ...desktop.shared,
      getHeaderMenuSpaceElement: desktop.getter(['list'], () => slots.menu),
      getFormFields: onlyOn([...RECORD_SCREENS, 'plugin-settings'], () => app.properties),
      getFormLayout: onlyOn([...RECORD_SCREENS, 'plugin-settings'], () => app.layout),
      getView: onlyOn(['list'], () => current.list?.view),
      isTestEnvironment: onlyOn(RECORD_SCREENS, () => Boolean(app.test)),
      record: {
        ...desktop.form,
        getStatusHistory,
        getHeaderMenuSpaceElement: desktop.getter(['detail', 'create', 'edit'], () => slots.menu),
        getFieldPermissions: onlyOn(['detail', 'create', 'edit'], () =>
          fieldPermissions(app.properties),
        ),
      },
    },
    mobile: { app: { ...mobile.shared, record: mobile.form } },
  };
  return kintone;
}
