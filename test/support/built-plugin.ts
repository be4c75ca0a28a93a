import { execSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { openPlugin, type PluginPackage } from '../../demo/pages/plugin-package.ts';

export const ROOT = join(__dirname, '../..');

const ZIP = join(ROOT, 'dist/plugin.zip');
const LOCK = join(ROOT, 'dist/build.lock');

export const BUILD_TIMEOUT_MS = 600_000;

const changedAt = (path: string) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function isFresh(): boolean {
  const folders = ['src', 'plugin', 'scripts'].flatMap((folder) =>
    ['.', ...readdirSync(join(ROOT, folder), { recursive: true })].map((path) =>
      join(folder, String(path)),
    ),
  );
  const sources = [...folders, 'manifest.json', 'NOTICE', 'webpack.config.js', 'package-lock.json'];
  return sources.every((path) => changedAt(join(ROOT, path)) < changedAt(ZIP));
}

/** The lock holds the id of its process, so that one left by an interrupted run is seen as stale. */
function tryLock(): boolean {
  mkdirSync(dirname(LOCK), { recursive: true });
  try {
    writeFileSync(LOCK, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error: any) {
    if (error.code !== 'EEXIST') throw error;
    if (isLockStale()) rmSync(LOCK, { force: true });
    return false;
  }
}

function isLockStale(): boolean {
  try {
    process.kill(Number(readFileSync(LOCK, 'utf8')) || process.pid, 0);
    return false;
  } catch (error: any) {
    return error.code === 'ESRCH';
  }
}

/** dist/plugin.zip, opened. It is built only if a source is newer, and by one test process at a time. */
export async function builtPlugin(): Promise<PluginPackage> {
  while (!tryLock()) await delay(200);
  try {
    if (!isFresh()) execSync('npm run --silent build:plugin 1>&2', { cwd: ROOT, stdio: 'pipe' });
    return await openPlugin(readFileSync(ZIP));
  } finally {
    rmSync(LOCK, { force: true });
  }
}

/** The plugin with a script that runs before its own, on every screen. */
export function precededBy(script: string, plugin: PluginPackage): PluginPackage {
  const manifest = { ...plugin.manifest };
  for (const screen of ['desktop', 'mobile', 'config'] as const) {
    manifest[screen] = { ...manifest[screen], js: ['first.js', ...manifest[screen]!.js!] };
  }
  const files = new Map([...plugin.files, ['first.js', Buffer.from(script)]]);
  return { ...plugin, manifest, files };
}
