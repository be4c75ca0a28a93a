import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';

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
buildSync({
  entryPoints: ['src/cli/main.ts', 'src/cli/worker-main.ts'],
  outdir: 'dist/lib/cli',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
});

const { bin } = JSON.parse(readFileSync('package.json', 'utf8'));
for (const path of Object.values(bin)) chmodSync(path, 0o755);
