import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { createDomain } from './domain/seed.ts';
import { exampleDomain } from './example-domain.ts';
import { openPlugin } from './pages/plugin-package.ts';
import { pageServer } from './pages/serve-page.ts';
import { startServer } from './server/server.ts';

const USUAL_PORT = 4510;
const SAMPLE = 'out/invoice.xlsx';

mkdirSync('out', { recursive: true });
const render = ['render', 'examples/invoice.xlsx', '--data', 'examples/invoice.json', '-o', SAMPLE];
execFileSync(process.execPath, ['dist/lib/cli/main.js', ...render], { stdio: 'inherit' });

const domain = createDomain(await exampleDomain());
const servePage = pageServer(domain, await openPlugin(readFileSync('dist/plugin.zip')));
const { url } = await startServer(domain, {
  port: Number(process.env.PORT ?? USUAL_PORT),
  servePage,
}).catch((error: NodeJS.ErrnoException) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  return startServer(domain, { servePage });
});

console.log(`
Sample invoice / 請求書の見本:  ${SAMPLE}
Plugin / プラグイン:            dist/plugin.zip
Demo / デモ:                    ${url}/

Ctrl+C stops the demo. / Ctrl+Cで終了します。`);
