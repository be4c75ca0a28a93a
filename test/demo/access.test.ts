import { KintoneRestAPIClient } from '@kintone/rest-api-client';
import { LOGIN_COOKIE, logIn } from '../../demo/rest/authenticate.ts';
import { customers, orders, refusal, start } from './fixture.ts';

async function startLoggedIn() {
  const kintone = await start();
  const key = logIn(kintone.domain, kintone.user());
  const send = async (path: string, init: RequestInit = {}, xhr = true) => {
    const headers = {
      cookie: `${LOGIN_COOKIE}=${key}`,
      'content-type': 'application/json',
      ...(xhr && { 'x-requested-with': 'XMLHttpRequest' }),
    };
    const response = await fetch(kintone.url + path, { ...init, headers });
    return response.status === 414 ? { code: 414 } : response.json();
  };
  return { kintone, send, token: kintone.domain.logins.get(key)!.requestToken };
}

describe('a cookie login', () => {
  test('needs X-Requested-With, and ends', async () => {
    const { kintone, send } = await startLoggedIn();
    expect(await send('/k/v1/app.json?id=1')).toMatchObject({ name: '注文' });
    expect(await send('/k/v1/app.json?id=1', {}, false)).toMatchObject({ code: 'CB_JH01' });
    kintone.expireLogins();
    expect(await send('/k/v1/app.json?id=1')).toMatchObject({ code: 'CB_AU01' });
  });

  test('needs the request token to write', async () => {
    const { send, token } = await startLoggedIn();
    const put = (extra: object) =>
      send('/k/v1/record.json', {
        method: 'PUT',
        body: JSON.stringify({ app: 1, id: 1, ...extra }),
      });
    expect(await put({})).toMatchObject({ code: 'CB_CS01' });
    expect(await put({ __REQUEST_TOKEN__: token })).toEqual({ revision: '2' });
  });

  test('cannot send a URL of over 8 KB', async () => {
    const { send } = await startLoggedIn();
    expect(await send(`/k/v1/apps.json?name=${'a'.repeat(8200)}`)).toEqual({ code: 414 });
  });

  test('reads the User API', async () => {
    const { send } = await startLoggedIn();
    expect(await send('/v1/users.json?size=1&offset=1')).toMatchObject({
      users: [{ code: 'clerk' }],
    });
    expect(await send('/v1/groups.json?size=101')).toMatchObject({ code: 'CB_VA01' });
    expect(await send('/v1/user/groups.json?code=clerk')).toMatchObject({
      groups: [{ code: 'everyone' }, { code: 'accounting' }],
    });
    expect(await send('/v1/user/organizations.json?code=clerk')).toMatchObject({
      organizationTitles: [{ organization: { code: 'sales-east', parentCode: 'sales' } }],
    });
  });
});

test('a password must be right, and an API token has its own rights to its own app', async () => {
  const { url: baseUrl } = await start();
  const stranger = new KintoneRestAPIClient({
    baseUrl,
    auth: { username: 'admin', password: 'x' },
  });
  const { record, app } = new KintoneRestAPIClient({ baseUrl, auth: { apiToken: 'view-only' } });
  expect(await refusal(stranger.app.getApp({ id: 1 }))).toBe('401 CB_WA01');
  expect(await refusal(record.getRecords({ app: 1 }))).toBe('accepted');
  expect(await refusal(record.getRecords({ app: 2 }))).toBe('403 GAIA_AP15');
  expect(await refusal(record.updateRecord({ app: 1, id: 1 }))).toBe('403 GAIA_NO01');
  expect(await refusal(app.getApps({}))).toBe('403 GAIA_NO01');
});

test('an app answers only on the path of its own space', async () => {
  const kintone = await start({ apps: [{ ...orders, guestSpaceId: 7 }, customers] });
  const read = (app: number, guestSpaceId?: number) =>
    refusal(kintone.client({ guestSpaceId }).record.getRecords({ app }));
  expect([await read(1, 7), await read(1), await read(2, 7), await read(9)]).toEqual([
    'accepted',
    '400 GAIA_IL23',
    '403 CB_NO02',
    '404 GAIA_AP01',
  ]);
});

test('previews, customisations, plugins and permissions are for administrators', async () => {
  const kintone = await start();
  const read = (user: string) => {
    const { app } = kintone.client({ user });
    return Promise.all(
      [
        app.getViews({ app: 1 }),
        app.getFormFields({ app: 1, preview: true }),
        app.getAppCustomize({ app: 1 }),
        app.getPlugins({ app: 1 }),
        app.getAppAcl({ app: 1 }),
        app.getRecordAcl({ app: 1 }),
        app.getFieldAcl({ app: 1 }),
      ].map(refusal),
    );
  };
  expect(await read('admin')).toEqual(Array(7).fill('accepted'));
  expect(await read('clerk')).toEqual(['accepted', ...Array(6).fill('403 CB_NO02')]);
});

test('apps come 100 at a time', async () => {
  const apps = Array.from({ length: 105 }, (_, index) => ({ id: index + 1, properties: {} }));
  const { app } = (await start({ apps })).client();
  expect((await app.getApps({})).apps).toHaveLength(100);
  expect((await app.getApps({ offset: 100 })).apps).toHaveLength(5);
  expect(await refusal(app.getApps({ limit: 101 }))).toBe('400 CB_VA01');
});

describe('missing rights', () => {
  test('to an app refuse its records, and blank the lookups into it', async () => {
    const kintone = await start();
    kintone.deny(2, { user: 'clerk', app: ['view', 'add'] });
    const { record, app } = kintone.client({ user: 'clerk' });
    expect(await refusal(record.getRecords({ app: 2 }))).toBe('403 CB_NO02');
    expect((await app.getFormFields({ app: 1 })).properties.customer).toMatchObject({
      lookup: null,
    });
    expect(await refusal(kintone.client().record.getRecords({ app: 2 }))).toBe('accepted');
  });

  test('to a record leave it out of searches, and refuse it', async () => {
    const kintone = await start();
    kintone.deny(1, { viewRecords: ['1'], editRecords: ['2'] });
    const { record, app } = kintone.client();
    expect((await record.getRecords({ app: 1 })).records).toHaveLength(2);
    expect(await refusal(record.getRecord({ app: 1, id: 1 }))).toBe('403 CB_NO02');
    expect(await refusal(record.updateRecord({ app: 1, id: 2 }))).toBe('403 CB_NO02');
    const { rights } = await app.evaluateRecordsAcl({ app: 1, ids: [2, 3] });
    expect(rights.map((each) => each.record.editable)).toEqual([false, true]);
  });

  test('to a field hide it and its files, and skip writes to it', async () => {
    const kintone = await start();
    kintone.deny(1, { viewFields: ['files'], editFields: ['price'] });
    const { record, file } = kintone.client();
    expect((await record.getRecord({ app: 1, id: 1 })).record).not.toHaveProperty('files');
    const { fileKey } = kintone.files(1, 1, 'files')[0]!;
    await expect(file.downloadFile({ fileKey })).rejects.toMatchObject({ status: 403 });
    await record.updateRecord({ app: 1, id: 1, record: { price: { value: 1 } } });
    expect(kintone.record(1, 1).price.value).toBe('9');
  });
});
