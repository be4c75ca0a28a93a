import { unzipSync, zipSync } from 'fflate';
import {
  type Bundle,
  fileKeyOf,
  readBundle,
  writeBundle,
} from '../../../src/plugin/settings-screen/transfer/bundle.ts';
import {
  findCounterparts,
  relocate,
} from '../../../src/plugin/settings-screen/transfer/relocate.ts';
import { completeSettings } from '../../../src/plugin/settings/parse.ts';

const template = {
  kind: 'attachment',
  appId: '8',
  recordId: '1',
  field: 'file',
  fileName: '請求書.xlsx',
} as const;
const handOver = (targetAppId: string) => ({ id: targetAppId, label: 'Next', targetAppId });
const bundle: Bundle = {
  settings: completeSettings({
    reportButtons: [
      { id: 'a', label: 'A', template, views: ['101', '102', '20'] },
      { id: 'b', label: 'B', template },
    ],
    handOverButtons: ['1', '2', '3'].map(handOver),
    fontPack: { ...template, fileName: 'sashikomi-fonts.zip' },
  }),
  origin: { host: 'old.example', appId: '1' },
  apps: { 1: '見積', 2: '請求書 ２０２６', 3: '顧客' },
  views: { 101: '未処理', 102: '完了' },
  embedsFonts: true,
  files: new Map([
    [fileKeyOf(template), { name: '請求書.xlsx', bytes: new Uint8Array([1, 2, 3]) }],
  ]),
};
const read = (zip: Uint8Array) => readBundle(new Blob([zip as BlobPart]));
const repacked = (change: (entries: [string, Uint8Array][]) => [string, Uint8Array][]) =>
  zipSync(Object.fromEntries(change(Object.entries(unzipSync(writeBundle(bundle))))));

test('an export comes back whole, also when packed again in its folder with spoilt names', async () => {
  expect(await read(writeBundle(bundle))).toEqual(bundle);
  const again = repacked((entries) =>
    entries.flatMap(([path, bytes]) => [
      [`__MACOSX/export/${path}`, new Uint8Array(1)],
      [`export/${path.replace('請求書', '???')}`, bytes],
    ]),
  );
  expect(await read(again)).toEqual(bundle);
});

test('a zip that is cut short, lacks a file or is newer is refused; another file is passed on', async () => {
  await expect(read(writeBundle(bundle).slice(0, 200))).rejects.toThrow('cut short');
  await expect(read(repacked((entries) => entries.slice(0, 2)))).rejects.toThrow('"files/1/"');
  const newer = new TextEncoder().encode('{"version":2}');
  await expect(read(zipSync({ 'sashikomi.json': newer }))).rejects.toThrow('newer release');
  expect(await read(zipSync({ 'xl/workbook.xml': newer }))).toBeUndefined();
  expect(await read(newer)).toBeUndefined();
});

describe('apps and views', () => {
  const named = (names: Record<string, string>) =>
    Object.entries(names).map(([id, name]) => ({ id, name }));
  const here = {
    app: { id: '50', views: named({ 501: '未処理', 102: 'ほかの一覧' }) },
    apps: named({ 2: '日報', 3: '顧客', 51: '請求書2026', 52: '顧客' }),
  };

  test('are found by name in another domain, and no old id stays', () => {
    const counterparts = findCounterparts(bundle, { ...here, host: 'new.example' });
    const open = counterparts.filter(({ id }) => id === undefined);
    expect(open.map(({ name }) => name)).toEqual(['顧客', '完了']);
    const stored = { ...template, appId: '60', recordId: '9' };
    const settings = relocate(bundle, counterparts, new Map([[fileKeyOf(template), stored]]));
    expect(settings.handOverButtons.map((each) => each.targetAppId)).toEqual(['50', '51', '']);
    expect(settings.reportButtons).toMatchObject([
      { template: stored, views: ['501', '20'] },
      { template: stored },
    ]);
    expect(settings.fontPack).toMatchObject({ appId: '', recordId: '' });
  });

  test('keep their ids in the same domain, whatever they are called now', () => {
    const counterparts = findCounterparts(bundle, { ...here, host: 'old.example' });
    expect(counterparts.map(({ id }) => id)).toEqual(['50', '2', '3', '501', '102', '20']);
  });
});
