import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { buildSync } from 'esbuild';
import { SHIPPED_FACES } from '../../src/print/fonts/shipped-faces.ts';
import { ROOT } from '../support/built-plugin.ts';

const readJson = (path: string) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));

test('the library and the command import exactly the declared dependencies', () => {
  const { metafile } = buildSync({
    absWorkingDir: ROOT,
    entryPoints: readJson('tsconfig.build.json').files,
    bundle: true,
    packages: 'external',
    format: 'esm',
    outdir: 'unused',
    write: false,
    metafile: true,
  });
  const imported = Object.values(metafile.outputs)
    .flatMap(({ imports }) => imports.map(({ path }) => path))
    .concat(Object.values(SHIPPED_FACES))
    .filter((path) => !isBuiltin(path))
    .map((path) => /^(@[^/]+\/)?[^/]+/.exec(path)![0]);
  expect([...new Set(imported)].sort()).toEqual(
    Object.keys(readJson('package.json').dependencies).sort(),
  );
});

test('the lock file names no registry, and lists the optional packages of every platform', () => {
  const packages: Record<string, any> = readJson('package-lock.json').packages;
  const names = new Set(Object.keys(packages).map((path) => path.split('node_modules/').at(-1)));
  const optional = Object.values(packages).flatMap((each) =>
    Object.keys(each.optionalDependencies ?? {}),
  );
  expect(optional.filter((name) => !names.has(name))).toEqual([]);
  expect(Object.keys(packages).filter((path) => packages[path].resolved)).toEqual([]);
});

// npm is replaced by a shell script that only reports its arguments.
(process.platform === 'win32' ? describe.skip : describe)('scripts/install.js', () => {
  let folder: string;
  const write = (path: string, text: string) => {
    mkdirSync(join(folder, path, '..'), { recursive: true });
    writeFileSync(join(folder, path), text, { mode: 0o755 });
  };
  const install = () =>
    spawnSync(process.execPath, [join(ROOT, 'scripts/install.js')], {
      cwd: folder,
      env: { PATH: [join(folder, 'bin'), process.env.PATH].join(delimiter) },
      encoding: 'utf8',
    });

  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'sashikomi-'));
    write('bin/npm', '#!/bin/sh\necho "npm $*"');
    const packages = {
      '': {},
      'node_modules/a': { version: '2.0.0' },
      'node_modules/b': { optional: true },
    };
    write('package-lock.json', JSON.stringify({ packages }));
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  test('installs when a package is missing or of another version, and only then', () => {
    expect(install().stdout).toContain('npm ci');
    write('node_modules/a/package.json', '{"version":"1.0.0"}');
    expect(install().stdout).toContain('npm ci');
    write('node_modules/a/package.json', '{"version":"2.0.0"}');
    expect(install()).toMatchObject({ status: 0, stdout: '' });
  });

  test('never empties a node_modules that is a link', () => {
    symlinkSync(join(folder, 'bin'), join(folder, 'node_modules'));
    expect(install()).toMatchObject({ status: 1, stdout: '' });
  });
});
