import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { BUILD_TIMEOUT_MS, builtPlugin, ROOT } from '../support/built-plugin.ts';

let files: ReadonlyMap<string, Buffer>;
beforeAll(async () => ({ files } = await builtPlugin()), BUILD_TIMEOUT_MS);

const script = (name: string) => String(files.get(`dist/plugin/${name}.js`));
const notices = (name: string) => script(name).split('/*!\nLicences of this ')[1];

test("the plugin has the package's version", () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(JSON.parse(String(files.get('manifest.json'))).version).toBe(version);
});

test.each(['desktop', 'mobile'])('%s.js is at most 700 KB gzipped, and has no exceljs', (name) => {
  expect(gzipSync(script(name)).length).toBeLessThanOrEqual(700_000);
  expect(notices(name)).not.toMatch(/^exceljs /m);
  expect(notices('config')).toMatch(/^exceljs /m);
});

const textOf = (path: string) => readFileSync(join(ROOT, path), 'utf8').trim();

test('config.js ends with the whole licences of all three scripts', () => {
  for (const path of [
    'LICENSE',
    'NOTICE',
    'node_modules/decimal.js/LICENCE.md',
    'node_modules/jszip/LICENSE.markdown',
    'node_modules/file-saver/LICENSE.md',
  ]) {
    expect(notices('config')).toContain(textOf(path));
  }
  // omggif has no licence file.
  expect(notices('config')).toMatch(/^omggif .*\n\nCopyright .*\n\nPermission is hereby granted/m);
  // exceljs comes with pako already bundled in.
  expect(notices('config')).toMatch(/^pako /m);
});

test.each(['desktop', 'mobile'])('%s.js credits its packages, and points to config.js', (name) => {
  expect(notices(name)).toContain(textOf('LICENSE'));
  expect(notices(name)).toContain(textOf('NOTICE'));
  expect(notices(name)).toMatch(/^decimal\.js .*\nCopyright .* Michael Mclaughlin$/m);
  expect(notices(name)).toMatch(/^axios .*\nCopyright .* Matt Zabriskie/m);
  expect(notices(name)).toContain("in full at the end of this plugin's config.js");
  const titles = notices(name).match(/^\S+ \d+\.\d+\.\d+ \(.*\)$/gm)!;
  expect(titles.length).toBeGreaterThan(30);
  expect(titles.filter((title) => !notices('config').includes(`\n${title}\n\n`))).toEqual([]);
});

test.each([
  ['saxes', 'Permission to use, copy'],
  ['@lit-labs/ssr-dom-shim', 'Redistribution and use'],
])('%s, which has no licence file, gets its own credit and the standard terms', (name, terms) => {
  expect(notices('config')).toMatch(new RegExp(`^${name} .*\n\nCopyright .*\n\n${terms}`, 'm'));
});

test('nothing of the mock kintone, and no path of the machine that built it, is in the plugin', () => {
  const tainted = [...files].filter(([, bytes]) =>
    ['/mock/', ROOT].some((text) => bytes.includes(text)),
  );
  expect(tainted.map(([path]) => path)).toEqual([]);
});

test('only the settings screen carries the fonts, and their licences with them', () => {
  const ZIP_IN_BASE_64 = '"UEsDB';
  const carriers = ['desktop', 'mobile', 'config'].filter((name) =>
    script(name).includes(ZIP_IN_BASE_64),
  );
  expect(carriers).toEqual(['config']);
  expect(notices('config')).toMatch(/The BIZ UDMincho Project Authors[^]*SIL OPEN FONT LICENSE/);
  // kintone takes no larger file in a plugin.
  expect(files.get('dist/plugin/config.js')!.length).toBeLessThan(20_000_000);
});
