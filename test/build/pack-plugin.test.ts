import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import JSZip from 'jszip';
import { openPlugin } from '../../demo/pages/plugin-package.ts';
import { ROOT } from '../support/built-plugin.ts';

const MANIFEST = {
  manifest_version: 1,
  version: 1,
  type: 'APP',
  name: { en: 'Tiny' },
  icon: 'icon.png',
};

let folder: string;
const at = (path: string) => join(folder, path);
const packed = () => readFileSync(at('dist/plugin.zip'));

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'sashikomi-'));
  mkdirSync(at('dist'));
  copyFileSync(join(ROOT, 'plugin/icon.png'), at('icon.png'));
  writeFileSync(at('manifest.json'), JSON.stringify(MANIFEST));
});
afterEach(() => rmSync(folder, { recursive: true }));

const pack = (key = '') =>
  spawnSync(process.execPath, [require.resolve('tsx/cli'), join(ROOT, 'scripts/pack-plugin.ts')], {
    cwd: folder,
    env: { ...process.env, SASHIKOMI_PLUGIN_KEY: key },
    encoding: 'utf8',
  });

test('the key is made once, and fixes the id wherever it is kept', async () => {
  const { stdout } = pack();
  const { id } = await openPlugin(packed());
  expect(stdout).toContain(id);
  expect(pack().stdout).toContain(id);

  renameSync(at('plugin.ppk'), at('release.ppk'));
  expect(pack('release.ppk').stdout).toContain(id);
  expect(existsSync(at('plugin.ppk'))).toBe(false);
});

test.each(['missing.ppk', 'manifest.json'])(
  '%s as the key is refused, and no other is made',
  (key) => {
    expect(pack(key)).toMatchObject({ status: 1, stderr: expect.stringContaining(key) });
    expect([key, 'plugin.ppk', 'dist/plugin.zip'].filter((path) => existsSync(at(path)))).toEqual(
      key === 'manifest.json' ? [key] : [],
    );
  },
);

test('a faulty manifest is refused, with the fault', () => {
  writeFileSync(at('manifest.json'), JSON.stringify({ ...MANIFEST, version: '1.0.0-beta' }));
  expect(pack()).toMatchObject({ status: 1, stderr: expect.stringContaining('version') });
});

test('the mock kintone refuses a plugin that was changed after signing', async () => {
  pack();
  const changed = (await JSZip.loadAsync(packed())).file('contents.zip', 'other');
  await expect(openPlugin(await changed.generateAsync({ type: 'uint8array' }))).rejects.toThrow(
    'signature',
  );
});
