import { setMaxListeners } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { connect } from '../../src/kintone/connection/connection.ts';
import { explainFailure } from '../../src/kintone/connection/failures.ts';
import { fetchRecord, fetchRecords } from '../../src/kintone/fetching/records.ts';
import { attachmentsOf, downloadFile } from '../../src/kintone/files.ts';
import { fetchForm } from '../../src/kintone/forms.ts';
import { bytesOf, causeOf, fields, FILE, start, TEXT, times } from './support.ts';

const app = (id: number, more = {}) => ({
  id,
  properties: { 件名: TEXT, 添付: FILE },
  records: [fields({ 件名: `app ${id}`, 添付: [{ name: 'a.txt', data: bytesOf(`file ${id}`) }] })],
  ...more,
});

describe('under load', () => {
  test('sends five requests at a time', async () => {
    const { kintone, connection } = await start({ apps: [app(1)] });
    kintone.inject('*', { delayMs: 30 }, { times: Infinity });
    await Promise.all(times(16, () => fetchRecord(connection, '1', '1')));
    expect(kintone.mostRequestsAtOnce()).toBe(5);
  });

  test.each([
    ['too-many-requests', 5, 'busy'],
    ['maintenance', 5, 'busy'],
    ['drop', 2, 'network'],
  ] as const)('outlasts %s %i times, and then says so', async (fault, count, code) => {
    const { kintone, connection } = await start({ apps: [app(1)] });
    kintone.inject('*', fault, { times: count });
    expect((await fetchRecord(connection, '1', '1')).件名?.value).toBe('app 1');
    kintone.inject('*', fault, { times: count + 1 });
    expect((await causeOf(fetchRecord(connection, '1', '1'))).code).toBe(code);
    expect(kintone.requests()).toHaveLength(2 * (count + 1));
  });

  test('waits twice as long before each retry', async () => {
    const timers = jest
      .spyOn(globalThis, 'setTimeout')
      .mockImplementation(((run: any) => run()) as any);
    const random = jest.spyOn(Math, 'random').mockReturnValue(0.5);
    const busy = connect({ baseUrl: 'http://localhost', auth: { apiToken: 'x' } }).request({}, () =>
      Promise.reject(new Error('503: Service Unavailable')),
    );
    await causeOf(busy);
    const waits = timers.mock.calls.map(([, ms]) => ms);
    [timers, random].forEach((spy) => spy.mockRestore());
    expect(waits).toEqual([500, 1000, 2000, 4000, 8000]);
  });
});

test('a wrong password is sent once, however many requests wait or follow', async () => {
  const { kintone, open } = await start({ apps: [app(1)] });
  const wrong = open({ auth: { username: 'admin', password: 'wrong' } });
  const causes = await Promise.all(times(8, () => causeOf(fetchForm(wrong, '1'))));
  causes.push(await causeOf(fetchRecord(wrong, '1', '1')));
  expect(new Set(causes.map(({ code }) => code))).toEqual(new Set(['login-refused']));
  expect(kintone.requests().map(({ status }) => status)).toEqual([401]);
});

describe('a cancel', () => {
  test('answers while a request hangs, and sends none of those that wait', async () => {
    const { kintone, connection } = await start({ apps: [app(1)] });
    // Requests go singly until the password has worked.
    await fetchForm(connection, '1');
    const holds = times(5, () => kintone.hold('*'));
    const stop = new AbortController();
    setMaxListeners(0, stop.signal);
    const all = times(7, () =>
      fetchRecord(connection.withSignal(stop.signal), '1', '1').catch((e) => e),
    );
    await Promise.all(holds.map(({ reached }) => reached));
    stop.abort('stop');
    expect(new Set(await Promise.all(all))).toEqual(new Set(['stop']));
    holds.forEach(({ release }) => release());
    await fetchForm(connection, '1');
    expect(kintone.requests('record')).toHaveLength(5);
  });

  test('ends the wait before a retry', async () => {
    const { kintone, connection } = await start({ apps: [app(1)] }, { retryDelayMs: 3_600_000 });
    kintone.inject('*', 'too-many-requests');
    const signal = AbortSignal.timeout(100);
    await expect(fetchForm(connection.withSignal(signal), '1')).rejects.toMatchObject({
      name: 'TimeoutError',
    });
  });
});

describe('a failure is put into words', () => {
  test('what is deleted', async () => {
    const { kintone, connection } = await start({ apps: [app(1)] });
    const [file] = attachmentsOf(await fetchRecord(connection, '1', '1'), '添付')!;
    kintone.domain.attachments.clear();
    const causes = await Promise.all(
      [
        fetchForm(connection, '9'),
        fetchRecord(connection, '1', '7'),
        downloadFile(connection, '1', file!),
      ].map(causeOf),
    );
    expect(causes.map(({ reason }) => reason.ja)).toEqual([
      'アプリ（ID: 9）が見つかりません。削除された可能性があります。',
      'アプリ（ID: 1）のレコード7が見つかりません。削除された可能性があります。',
      'ファイル「a.txt」が見つかりません。削除された可能性があります。',
    ]);
  });

  test('missing rights, a wrong password and a token of another app', async () => {
    const apps = [
      app(1, { denials: [{ viewRecords: ['1'] }] }),
      app(2, { apiTokens: { two: ['view'] } }),
    ];
    const { connection, open } = await start({ apps });
    expect((await causeOf(fetchRecord(connection, '1', '1'))).reason.en).toBe(
      'You have no permission to view record 1 of app 1.',
    );
    const wrong = open({ auth: { username: 'admin', password: 'wrong' } });
    expect((await causeOf(fetchForm(wrong, '1'))).code).toBe('login-refused');
    expect((await causeOf(fetchForm(open({ auth: { apiToken: 'two' } }), '1'))).reason.en).toBe(
      'The API token does not let you view app 1.',
    );
  });

  test.each(['CB_AU01', 'CB_CS01'])('%s on a page is an expired login', (code) => {
    expect(explainFailure({ status: 520, code, said: '' }, {}, true).code).toBe('login-expired');
  });

  test.each(['GAIA_DA02', 'GAIA_RE18'])('%s, a locked record, is a conflict', (code) => {
    expect(explainFailure({ status: 400, code, said: '' }, {}, true).code).toBe('conflict');
  });

  test.each(['消えた = "x"', '件名 = '])('the query %s', async (query) => {
    const { connection } = await start({ apps: [app(1)] });
    const cause = await causeOf(fetchRecords(connection, { appId: '1', selection: { query } }));
    expect(cause.code).toBe('bad-query');
  });

  test.each([
    [
      'search-aborted',
      { 'X-Cybozu-Warning': 'Filter aborted because of too many search results.' },
      '{"records":[]}',
    ],
    ['unexpected-reply', { 'Content-Type': 'text/html' }, '<h1>Log in</h1>'],
  ])('a reply that looks like success: %s', async (code, headers, body) => {
    const server = createServer((_, response) => response.writeHead(200, headers).end(body));
    await new Promise<void>((resolve) => server.listen(0, 'localhost', resolve));
    const baseUrl = `http://localhost:${(server.address() as AddressInfo).port}`;
    const connection = connect({ baseUrl, auth: { apiToken: 'x' }, proxy: false });
    const file = { fileKey: 'k', name: 'a.png', contentType: '', size: '999' };
    try {
      expect(
        (await causeOf(fetchRecords(connection, { appId: '1', selection: { query: '' } }))).code,
      ).toBe(code);
      expect((await causeOf(downloadFile(connection, '1', file))).code).toBe(code);
    } finally {
      server.closeAllConnections();
      server.close();
    }
  });
});

describe('guest spaces', () => {
  const apps = [app(1), app(2, { guestSpaceId: 5 }), app(3, { guestSpaceId: 6 })];

  test.each([undefined, '5'])(
    'from space %s, reads the records and files of any app',
    async (guestSpaceId) => {
      const { connection } = await start({ apps }, { guestSpaceId });
      for (const id of ['1', '2', '3']) {
        const [file] = attachmentsOf(await fetchRecord(connection, id, '1'), '添付')!;
        expect(await downloadFile(connection, id, file!)).toEqual(bytesOf(`file ${id}`));
      }
    },
  );

  test("asks the space's own app at once, and another only once for its address", async () => {
    const { kintone, connection } = await start({ apps }, { guestSpaceId: '5' });
    for (const id of ['2', '1', '1']) await fetchRecord(connection, id, '1');
    expect(kintone.requests().map(({ guestSpaceId }) => guestSpaceId)).toEqual([
      '5',
      '5',
      undefined,
      undefined,
    ]);
  });

  test('missing rights there are not taken for a wrong address', async () => {
    const { kintone, connection } = await start({ apps }, { guestSpaceId: '5' });
    kintone.deny(2, { app: ['view'] });
    expect((await causeOf(fetchRecord(connection, '2', '1'))).code).toBe('no-permission');
  });
});

test('an answer that breaks off halfway is a failure of the network, and is asked for again', async () => {
  const files = [{ name: 'a.txt', data: bytesOf('whole') }];
  const { kintone, connection } = await start({
    apps: [{ id: 1, properties: { files: FILE }, records: [fields({ files })] }],
  });
  kintone.inject('GET file', 'cut-off');
  expect(await downloadFile(connection, '1', kintone.files(1, 1, 'files')[0]!)).toEqual(
    bytesOf('whole'),
  );
  kintone.inject('GET record', 'cut-off', { times: Infinity });
  expect((await causeOf(fetchRecord(connection, '1', '1'))).code).toBe('network');
});
