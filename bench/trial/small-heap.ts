import { once } from 'node:events';
import { compileTemplate, Refusal } from '../../src/index.ts';
import { recordAt } from '../work/work.ts';

/** The filled file, or the code of the refusal. */
export interface Outcome {
  readonly time: number;
  readonly result: Uint8Array | string;
}

/** The whole life of a child process: one template in, filled once, as the command would. */
export async function fillOnce(): Promise<void> {
  const [template] = (await once(process, 'message')) as [Uint8Array];
  const start = performance.now();
  const result = await fill(template).catch((error: unknown) => {
    if (error instanceof Refusal) return error.cause.code;
    throw error;
  });
  const outcome: Outcome = { time: performance.now() - start, result };
  process.send?.(outcome, () => process.exit());
}

async function fill(template: Uint8Array): Promise<Uint8Array> {
  const data = { records: [recordAt(0)], now: new Date('2026-04-01T00:00:00Z') };
  return (await (await compileTemplate(template)).render(data)).bytes;
}
