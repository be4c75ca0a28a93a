import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { toolNotices } from './licence-notices.js';

/** Every run loads these. They are plain JavaScript, and read no file that lies beside them. */
const BUNDLED = [
  ...['@borgar/fx', 'birpc', 'crc-32', 'decimal.js', 'dingbat-to-unicode', 'entities', 'fast-png'],
  ...['fastest-levenshtein', 'fflate', 'get-east-asian-width', 'htmlparser2', 'image-meta'],
  ...['japanese-holidays', 'numfmt', 'omggif', 'p-limit', 're2js'],
];

const { bin, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

// tsc leaves the output of deleted sources behind, and would have it published.
rmSync('dist/lib', { recursive: true, force: true });

// Types are checked by `npm run lint`, so tsconfig.build.json only has them written.
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const { status } = spawnSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], {
  stdio: 'inherit',
});
if (status !== 0) process.exit(status ?? 1);

// Node takes longer to find and load the tool's hundreds of modules than to fill an invoice, and
// each worker loads them again. What the tool imports lazily stays in chunks of its own.
const { metafile } = buildSync({
  entryPoints: ['src/cli/main.ts', 'src/cli/worker-main.ts'],
  outdir: 'dist/lib/cli',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  metafile: true,
});
const inputs = Object.keys(metafile.inputs).map((path) => resolve(path));
writeFileSync('dist/lib/cli/LICENCES.txt', `${toolNotices(inputs)}\n`);

for (const path of Object.values(bin)) chmodSync(path, 0o755);
