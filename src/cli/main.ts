#!/usr/bin/env node
import { setMaxListeners } from 'node:events';
import { readFileSync } from 'node:fs';
import { runProgram } from './program.ts';
import { nodeWorkers } from './workers.ts';

// The built file lies one folder deeper than its source.
const root = import.meta.url.endsWith('.ts') ? '../../' : '../../../';
const manifest = readFileSync(new URL(`${root}package.json`, import.meta.url), 'utf8');
const { version } = JSON.parse(manifest) as { version: string };

// The first signal lets the run release its cursor and finish a save; a second one ends it.
const interruption = new AbortController();
// Each waiting request listens, and past ten Node would warn of a leak.
setMaxListeners(0, interruption.signal);
for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => interruption.abort());
// A reader such as `head` may close the pipe before everything has been written.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

const { env, stdout, stderr } = process;
const { signal } = interruption;
process.exitCode = await runProgram(process.argv.slice(2), {
  version,
  env,
  stdout,
  stderr,
  signal,
  workers: nodeWorkers(new URL('worker-main.js', import.meta.url)),
});
// A request cannot be aborted, and one that was given up would keep the process alive.
stderr.write('', () => setTimeout(() => process.exit(), 3000).unref());
