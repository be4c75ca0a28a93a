import type { MockKintone } from '../support/mock-kintone.ts';
import { refusal, start } from './fixture.ts';

const save = (kintone: MockKintone) =>
  kintone
    .client()
    .record.updateRecord({ app: 1, id: 1, revision: 1, record: { price: { value: '1' } } });

test.each([
  ['too-many-requests', /\[429\] \[GAIA_TO04\]/, '9'],
  ['maintenance', /^503/, '9'],
  ['expired-login', /\[401\] \[CB_AU01\]/, '9'],
  ['stale-revision', /\[409\] \[GAIA_CO02\]/, '9'],
  ['locked', /\[400\] \[GAIA_DA02\]/, '9'],
  ['applied-then-503', /^503/, '1'],
  ['resent', /\[409\] \[GAIA_CO02\]/, '1'],
  ['drop', /socket hang up/, '9'],
  ['lost-reply', /socket hang up/, '1'],
] as const)('%s fails with %s, and leaves the price %s', async (fault, message, price) => {
  const kintone = await start();
  kintone.inject('PUT record', fault);
  await expect(save(kintone)).rejects.toThrow(message);
  expect(kintone.record(1, 1).price.value).toBe(price);
});

test('a fault meets only the requests that it is meant for', async () => {
  const kintone = await start();
  kintone.inject('GET app', 'too-many-requests', { skip: 1, times: 2 });
  await save(kintone);
  for (let turn = 0; turn < 4; turn++) await refusal(kintone.client().app.getApp({ id: 1 }));
  expect(kintone.requests().map(({ status }) => status)).toEqual([200, 200, 429, 429, 200]);
});

test('a held request takes effect when it is released', async () => {
  const kintone = await start();
  const held = kintone.hold('PUT record');
  const saving = refusal(save(kintone));
  await held.reached;
  kintone.editRecord(1, 1, { title: { value: 'changed' } });
  held.release();
  expect(await saving).toBe('409 GAIA_CO02');
});

test('the 101st request at once is refused', async () => {
  const kintone = await start();
  const holds = Array.from({ length: 100 }, () => kintone.hold('GET app'));
  const read = () => refusal(kintone.client().app.getApp({ id: 1 }));
  const waiting = holds.map(read);
  await Promise.all(holds.map(({ reached }) => reached));
  expect(await read()).toBe('429 GAIA_TO04');
  for (const { release } of holds) release();
  expect(new Set(await Promise.all(waiting))).toEqual(new Set(['accepted']));
});

test('what is deleted is gone', async () => {
  const kintone = await start();
  const { record, file } = kintone.client();
  const { fileKey } = kintone.files(1, 1, 'files')[0]!;
  kintone.deleteFile(1, 1, 'files', '見本.txt');
  kintone.deleteField(1, 'price');
  kintone.deleteRecord(1, 2);
  kintone.deleteApp(2);
  await expect(file.downloadFile({ fileKey })).rejects.toMatchObject({ status: 404 });
  expect(await refusal(record.getRecords({ app: 1, query: 'price > 1' }))).toBe('400 GAIA_IQ11');
  expect(await refusal(record.getRecord({ app: 1, id: 2 }))).toBe('404 GAIA_RE01');
  expect(await refusal(record.getRecords({ app: 2 }))).toBe('404 GAIA_AP01');
});
